package wpcn.internal.io.arrays;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;

/** What a file holds under one name. Safe to read from several threads. */
public sealed interface Variable {
  /** {@return the length of each axis, as the program that wrote the file shows it} */
  List<Integer> shape();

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
        : shape().stream().map(String::valueOf).collect(Collectors.joining("×"));
  }

  /**
   * A real or complex array.
   *
   * @param columnMajor whether the first axis varies fastest in storage
   * @param re the real part at a position in storage
   * @param im the imaginary part at a position in storage
   */
  record Numbers(
      List<Integer> shape, boolean columnMajor, IntToDoubleFunction re, IntToDoubleFunction im)
      implements Variable {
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
