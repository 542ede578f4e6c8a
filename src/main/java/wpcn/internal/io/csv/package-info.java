/** Writes CSV. */
package wpcn.internal.io.csv;
