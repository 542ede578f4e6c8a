/** The binding to MKL and OpenBLAS, and the loaders that find, unpack and check their files. */
package wpcn.internal.linalg.lapack;
