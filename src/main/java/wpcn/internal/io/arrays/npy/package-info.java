/** Reads NumPy's {@code .npy} and {@code .npz} files. */
package wpcn.internal.io.arrays.npy;
