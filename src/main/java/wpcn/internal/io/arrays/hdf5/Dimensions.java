package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.arrays.tree.Stored.Dense;
import wpcn.internal.io.arrays.tree.Stored.Struct;

/**
 * What a dataset's attributes say of its axes. An axis may have a label, and may refer to another
 * dataset, its dimension scale; that is how NetCDF-4 stores a dimension.
 *
 * @param names one for each of the dataset's own axes, or none
 * @param netCdf whether NetCDF wrote them
 * @param lengths of NetCDF's unlimited dimensions by axis, and 0 for its fixed ones
 */
record Dimensions(List<String> names, boolean netCdf, Map<Integer, Long> lengths) {
  static final Dimensions NONE = new Dimensions(List.of(), false, Map.of());

  private static final String UNNAMED = "?";

  /** {@code linkNames} has the names of the objects in the groups above the dataset, by address. */
  static Dimensions of(
      Hdf5File file, Hdf5Attributes attributes, int rank, Map<Long, String> linkNames) {
    try {
      List<Hdf5Block> labels = attributes.sequences("DIMENSION_LABELS", rank);
      List<Hdf5Block> scales = attributes.sequences("DIMENSION_LIST", rank);
      List<String> names = new ArrayList<>();
      Map<Integer, Long> lengths = new HashMap<>();
      boolean netCdf = false;
      for (int axis = 0; axis < rank; axis++) {
        String name = axis < labels.size() ? labels.get(axis).text() : "";
        if (axis < scales.size() && scales.get(axis).remaining() > 0) {
          long address = scales.get(axis).address();
          ObjectHeader header = ObjectHeader.read(file, address);
          Hdf5Attributes scale = new Hdf5Attributes(header);
          if (scale.has("_Netcdf4Dimid") || isBare(scale)) {
            netCdf = true;
            lengths.put(axis, unlimitedLength(header, scale));
          }
          name = name.isEmpty() ? linkNames.getOrDefault(address, "") : name;
        }
        names.add(name.isEmpty() ? UNNAMED : name);
      }
      return new Dimensions(
          names.stream().allMatch(UNNAMED::equals) ? List.of() : names, netCdf, lengths);
    } catch (InputException dangling) {
      // Deleting a scale leaves references to it behind, and the numbers are none the worse.
      return NONE;
    }
  }

  /** An unlimited dimension is as long as the longest of the variables that have it. */
  private static long unlimitedLength(ObjectHeader header, Hdf5Attributes scale) {
    Dataspace own = Dataspace.read(header.get(ObjectHeader.DATASPACE));
    if (own.shape().isEmpty() || own.maxShape().get(0).equals(own.shape().get(0))) {
      return 0;
    }
    long length = isBare(scale) ? 0 : own.shape().get(0);
    for (Hdf5Block user : scale.elements("REFERENCE_LIST")) {
      try {
        ObjectHeader variable = ObjectHeader.read(header.file(), user.fromStart().address());
        List<Long> shape = Dataspace.read(variable.get(ObjectHeader.DATASPACE)).shape();
        long axis = user.fromStart().skip(Long.BYTES).u32();
        length = Math.max(length, axis < shape.size() ? shape.get((int) axis) : 0);
      } catch (InputException deleted) {
        // h5py can delete a variable and leave it in this list.
      }
    }
    return length;
  }

  /**
   * {@return a row-major array as long as its dimensions} A dataset ends where it was last written,
   * and the entries from there on are missing.
   */
  Stored extend(Stored array) {
    if (array instanceof Struct record) {
      return new Struct(record.names(), name -> extend(record.field().apply(name)));
    }
    Dense numbers = (Dense) array;
    List<Long> full = new ArrayList<>();
    for (int length : numbers.shape()) {
      full.add(Math.max(length, lengths.getOrDefault(full.size(), 0L)));
    }
    ArrayLimits.count(full, ArrayLimits.MAX_ENTRIES);
    List<Integer> shape = full.stream().map(Long::intValue).toList();
    return shape.equals(numbers.shape())
        ? numbers
        : new Dense(
            shape,
            false,
            extend(
                numbers.re(), numbers.shape(), shape, Double.longBitsToDouble(Stored.MISSING_BITS)),
            extend(numbers.im(), numbers.shape(), shape, 0),
            names);
  }

  private static IntToDoubleFunction extend(
      IntToDoubleFunction part, List<Integer> stored, List<Integer> shape, double beyond) {
    return position -> {
      int from = 0;
      for (int axis = shape.size() - 1, rest = position, stride = 1; axis >= 0; axis--) {
        int index = rest % shape.get(axis);
        if (index >= stored.get(axis)) {
          return beyond;
        }
        from += index * stride;
        stride *= stored.get(axis);
        rest /= shape.get(axis);
      }
      return part.applyAsDouble(from);
    };
  }

  /** {@return whether a dataset only stands for a NetCDF dimension, and holds no values} */
  static boolean isBare(Hdf5Attributes attributes) {
    return attributes.has("CLASS")
        && attributes.text("NAME").startsWith("This is a netCDF dimension but not");
  }
}
