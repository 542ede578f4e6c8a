/** Branch and bound. */
package wpcn.internal.search.tree;
