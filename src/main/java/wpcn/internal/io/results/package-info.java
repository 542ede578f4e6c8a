/** Writes results as JSON, CSV, MAT and NumPy files. */
package wpcn.internal.io.results;
