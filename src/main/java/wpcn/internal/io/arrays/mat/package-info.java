/** Reads MAT files of versions 6 and 7. Those of version 7.3 are HDF5 files. */
package wpcn.internal.io.arrays.mat;
