package wpcn.internal.io.arrays;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.internal.io.text.Names;

/** What a file holds under one name. Safe to read from several threads. */
public sealed interface Variable {
  /** {@return the length of each axis, as the program that wrote the file shows it} */
  List<Integer> shape();

  /** {@return the file's name for each axis, as NetCDF has them, or none} */
  default List<String> dimensions() {
    return List.of();
  }

  /** {@return the length of an axis; as in MATLAB, every axis past the last has length 1} */
  default int length(int axis) {
    return axis < shape().size() ? shape().get(axis) : 1;
  }

  /** {@return the number of axes, without those of length 1 at the end} */
  default int usedAxes() {
    int axes = shape().size();
    while (axes > 0 && shape().get(axes - 1) == 1) {
      axes--;
    }
    return axes;
  }

  /** {@return the shape for a message, such as "4×2×3"} */
  default String describe() {
    return shape().isEmpty()
        ? "a scalar"
        : shape().stream().map(String::valueOf).collect(Collectors.joining("×"))
            + describeDimensions();
  }

  /** {@return the names of the dimensions in brackets, to follow a shape, or nothing} */
  default String describeDimensions() {
    return dimensions().isEmpty()
        ? ""
        : dimensions().stream()
            .map(Names::quote)
            .collect(Collectors.joining(", ", " (dimensions ", ")"));
  }

  /**
   * A real or complex array.
   *
   * @param columnMajor whether the first axis varies fastest in storage
   * @param re the real part at a position in storage
   * @param im the imaginary part at a position in storage
   */
  record Numbers(
      List<Integer> shape,
      boolean columnMajor,
      IntToDoubleFunction re,
      IntToDoubleFunction im,
      List<String> dimensions)
      implements Variable {
    public Numbers(
        List<Integer> shape, boolean columnMajor, IntToDoubleFunction re, IntToDoubleFunction im) {
      this(shape, columnMajor, re, im, List.of());
    }

    public int count() {
      return shape.stream().reduce(1, (a, b) -> a * b);
    }

    /** {@return whether no entry has an imaginary part; one that is NaN does not count} */
    public boolean isReal() {
      return IntStream.range(0, count()).noneMatch(i -> Math.abs(im.applyAsDouble(i)) > 0);
    }

    /** {@return the indices of the entry at a position in storage} */
    public int[] index(int position) {
      int[] index = new int[shape.size()];
      int rest = position;
      for (int step = 0; step < index.length; step++) {
        int axis = columnMajor ? step : index.length - 1 - step;
        index[axis] = rest % shape.get(axis);
        rest /= shape.get(axis);
      }
      return index;
    }

    /**
     * {@return the position in storage of an entry} Indices left off, or past the last axis, are 0.
     */
    public int position(int... index) {
      int position = 0;
      for (int step = 0; step < shape.size(); step++) {
        int axis = columnMajor ? shape.size() - 1 - step : step;
        position = position * shape.get(axis) + (axis < index.length ? index[axis] : 0);
      }
      return position;
    }
  }

  /** A MATLAB cell array of numeric arrays, with its cells in column-major order. */
  record Cells(List<Integer> shape, List<Numbers> cells) implements Variable {
    @Override
    public String describe() {
      String first = cells.isEmpty() ? "" : " whose first is " + cells.get(0).describe();
      return Variable.super.describe() + " cells" + first;
    }
  }
}
