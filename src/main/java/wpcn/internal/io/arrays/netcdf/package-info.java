/** The classic NetCDF formats. NetCDF-4 is HDF5, and is read as such. */
package wpcn.internal.io.arrays.netcdf;
