/** The binding to MKL, and the loader that finds, unpacks and checks its libraries. */
package wpcn.internal.linalg.mkl;
