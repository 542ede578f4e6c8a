/** Local optima on the true curves, and the certificate that makes a max-min one global. */
package wpcn.internal.search.local;
