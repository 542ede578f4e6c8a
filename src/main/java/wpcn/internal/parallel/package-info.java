/** Runs independent work on all cores and keeps its order. */
package wpcn.internal.parallel;
