package wpcn.internal.io.arrays.tree;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A value in an open file. Fields and cells are read when they are asked for, and one that is none
 * of these three kinds is refused then.
 */
public sealed interface Stored {
  /** The name of the only field of an element that is one real number. */
  String WHOLE = "";

  /** An entry that the file marks as missing: a NaN that no arithmetic gives. */
  long MISSING_BITS = 0x7ff8_0000_4d49_5353L;

  /**
   * {@return an array of elements with these fields} It holds real or complex numbers if the fields
   * are {@link #WHOLE} or {@link PartNames}, and is else a struct with an array for each field.
   */
  static Stored of(
      List<Integer> shape,
      List<String> dimensions,
      boolean columnMajor,
      byte[] data,
      int elementBytes,
      Map<String, NumberCoding> fields) {
    Function<String, IntToDoubleFunction> numbers =
        name -> {
          NumberCoding coding = Objects.requireNonNull(fields.get(name));
          return i -> coding.read(data, i * elementBytes);
        };
    Function<String, Stored> field =
        name -> new Dense(shape, columnMajor, numbers.apply(name), i -> 0, dimensions);
    if (fields.size() == 1 && fields.containsKey(WHOLE)) {
      return field.apply(WHOLE);
    }
    PartNames parts = fields.size() == 2 ? PartNames.among(fields.keySet()) : null;
    return parts == null
        ? new Struct(List.copyOf(fields.keySet()), field)
        : new Dense(
            shape,
            columnMajor,
            numbers.apply(parts.real()),
            numbers.apply(parts.imaginary()),
            dimensions);
  }

  /**
   * Real or complex numbers, by their position in storage. They outlive the open file.
   *
   * @param dimensions the file's name for each axis, or none
   */
  record Dense(
      List<Integer> shape,
      boolean columnMajor,
      IntToDoubleFunction re,
      IntToDoubleFunction im,
      List<String> dimensions)
      implements Stored {
    public Dense(
        List<Integer> shape, boolean columnMajor, IntToDoubleFunction re, IntToDoubleFunction im) {
      this(shape, columnMajor, re, im, List.of());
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
