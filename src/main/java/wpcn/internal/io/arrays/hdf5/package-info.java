/**
 * Reads HDF5 files, MAT files of version 7.3 and Octave's HDF5 files.
 *
 * <p>Structures are named as in the HDF5 File Format Specification. The one HDF5 library in pure
 * Java, jHDF, is not used: version 0.13 misplaces chunks, ignores filter masks, and cannot open a
 * group that holds an array of HDF5 2.0. {@code .ci/hdf5} compares this reader with h5py.
 */
package wpcn.internal.io.arrays.hdf5;
