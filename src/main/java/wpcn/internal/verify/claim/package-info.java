/** Reads results that are to be checked, whoever wrote them. */
package wpcn.internal.verify.claim;
