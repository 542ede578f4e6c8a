/** From the best plan to a result. */
package wpcn.internal.search.finish;
