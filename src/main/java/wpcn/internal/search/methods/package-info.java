/** The methods fast, certified and paper, put together from the other parts. */
package wpcn.internal.search.methods;
