package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import wpcn.internal.io.InputException;

/**
 * What a dataset's attributes say of its axes. An axis may have a label, and may refer to another
 * dataset, its dimension scale; that is how NetCDF-4 stores a dimension.
 *
 * @param names one for each of the dataset's own axes, or none
 * @param netCdf whether NetCDF wrote them
 */
record Dimensions(List<String> names, boolean netCdf) {
  static final Dimensions NONE = new Dimensions(List.of(), false);

  private static final String UNNAMED = "?";

  /** {@code linkNames} has the names of the objects in the groups above the dataset, by address. */
  static Dimensions of(
      Hdf5File file, Hdf5Attributes attributes, int rank, Map<Long, String> linkNames) {
    try {
      List<Hdf5Block> labels = attributes.sequences("DIMENSION_LABELS", rank);
      List<Hdf5Block> scales = attributes.sequences("DIMENSION_LIST", rank);
      List<String> names = new ArrayList<>();
      boolean netCdf = false;
      for (int axis = 0; axis < rank; axis++) {
        String name = axis < labels.size() ? labels.get(axis).text() : "";
        if (axis < scales.size() && scales.get(axis).remaining() > 0) {
          long address = scales.get(axis).address();
          Hdf5Attributes scale = new Hdf5Attributes(ObjectHeader.read(file, address));
          netCdf |= scale.has("_Netcdf4Dimid") || isBare(scale);
          name = name.isEmpty() ? linkNames.getOrDefault(address, "") : name;
        }
        names.add(name.isEmpty() ? UNNAMED : name);
      }
      return new Dimensions(names.stream().allMatch(UNNAMED::equals) ? List.of() : names, netCdf);
    } catch (InputException dangling) {
      // Deleting a scale leaves references to it behind, and the numbers are none the worse.
      return NONE;
    }
  }

  /** {@return whether a dataset only stands for a NetCDF dimension, and holds no values} */
  static boolean isBare(Hdf5Attributes attributes) {
    return attributes.has("CLASS")
        && attributes.text("NAME").startsWith("This is a netCDF dimension but not");
  }
}
