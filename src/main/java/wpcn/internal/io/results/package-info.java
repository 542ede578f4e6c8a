/** Writes results as JSON, CSV, MAT and NumPy files, and their proofs. */
package wpcn.internal.io.results;
