package wpcn.internal.io.arrays.tree;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value in an open file. Fields and cells are read when they are asked for, and one that is none
 * of these three kinds is refused then.
 */
public sealed interface Stored {
  /** Real or complex numbers, by their position in storage. They outlive the open file. */
  record Dense(
      List<Integer> shape, boolean columnMajor, IntToDoubleFunction re, IntToDoubleFunction im)
      implements Stored {
    /** {@return the numbers in {@code data}, which are real if {@code im} is null} */
    public static Dense of(
        List<Integer> shape,
        boolean columnMajor,
        byte[] data,
        int numberBytes,
        NumberCoding re,
        @Nullable NumberCoding im) {
      return new Dense(
          shape,
          columnMajor,
          i -> re.read(data, i * numberBytes),
          im == null ? i -> 0 : i -> im.read(data, i * numberBytes));
    }

    public int count() {
      return shape.stream().reduce(1, (a, b) -> a * b);
    }
  }

  /** A struct, a group, or a file's variables. A field of a struct array is a cell array. */
  record Struct(List<String> names, Function<String, Stored> field) implements Stored {}

  /** Cells by their position in column-major order. */
  record CellArray(List<Integer> shape, IntFunction<Stored> cell) implements Stored {}
}
