/** Writes the proof of a bound while the search finds it. */
package wpcn.internal.search.proof;
