/** Reads numeric arrays from MATLAB, NumPy and HDF5 files; knows nothing of channels. */
package wpcn.internal.io.arrays;
