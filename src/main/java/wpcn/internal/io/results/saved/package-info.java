/** Reads back the result files that wpcn writes. */
package wpcn.internal.io.results.saved;
