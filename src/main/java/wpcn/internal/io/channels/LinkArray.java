package wpcn.internal.io.channels;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.channels.AxisName.Role;

/** A variable with named axes, seen as a matrix for each user in each draw. It copies nothing. */
final class LinkArray {
  private final NamedArray array;
  private final List<Numbers> parts;
  private final List<AxisName> names;
  private final int cellAxes;
  private final boolean matlab;

  /** By axis; within the cells, these are the first cell's. */
  private final int[] lengths;

  /** The axis of the real and imaginary parts, or −1. */
  private final int partAxis;

  private final int users;
  private final int draws;

  /** What an entry may be. */
  enum Content {
    AMPLITUDE,
    POWER_GAIN
  }

  LinkArray(NamedArray array, AxisMap map, boolean matlab) throws Misfit {
    this.array = array;
    this.parts = AxisMap.parts(array.values());
    this.names = map.names();
    this.cellAxes = map.cellLengths().size();
    this.matlab = matlab;
    this.lengths = new int[names.size()];
    for (int axis = 0; axis < lengths.length; axis++) {
      lengths[axis] =
          axis < cellAxes ? map.cellLengths().get(axis) : parts.get(0).length(axis - cellAxes);
    }
    this.partAxis = names.indexOf(AxisName.PART);
    this.users = product(Role.USER);
    this.draws = product(Role.DRAW);
    for (int cell = 0; cell < parts.size(); cell++) {
      checkCell(cell);
    }
    for (int cell = 0; partAxis >= 0 && partAxis < cellAxes && cell < parts.size(); cell++) {
      checkPair(cell);
    }
  }

  private int product(Role role) {
    int product = 1;
    for (int axis = 0; axis < lengths.length; axis++) {
      product *= names.get(axis).role() == role ? lengths[axis] : 1;
    }
    return product;
  }

  private void checkCell(int cell) throws Misfit {
    Numbers part = parts.get(cell);
    if (part.shape().contains(0)) {
      throw new Misfit(cellName(cell) + " is empty");
    }
    for (int axis = 0; axis < lengths.length; axis++) {
      AxisName name = names.get(axis);
      int length = axis < cellAxes ? lengths[axis] : part.length(axis - cellAxes);
      if (name.slice() >= length) {
        throw new Misfit(
            "the index "
                + name
                + " is past the end of an axis of length "
                + length
                + " in "
                + (axis < cellAxes ? array.name() : cellName(cell))
                + "; indices count from 0");
      }
      if (axis == partAxis && length != 2) {
        throw new Misfit(
            "the axis part holds a real and an imaginary part, but has length "
                + length
                + " in "
                + (axis < cellAxes ? array.name() : cellName(cell)));
      }
      if (length != lengths[axis] && (name.role() == Role.USER || name.role() == Role.DRAW)) {
        throw new Misfit(
            "the cells differ in their "
                + name
                + "s ("
                + describe(0)
                + ", "
                + describe(cell)
                + ")");
      }
    }
  }

  /** The cell of a real part must have the shape of its imaginary part's. */
  private void checkPair(int cell) throws Misfit {
    int step = cellsBetweenParts();
    if (cell / step % 2 == 0 && !parts.get(cell).shape().equals(parts.get(cell + step).shape())) {
      throw new Misfit(
          "the parts differ in shape (" + describe(cell) + ", " + describe(cell + step) + ")");
    }
  }

  NamedArray array() {
    return array;
  }

  /** {@return whether an index picks from an axis of length 2, which might be that of the parts} */
  boolean slicesAPair() {
    return partAxis < 0
        && IntStream.range(0, lengths.length)
            .anyMatch(axis -> lengths[axis] == 2 && names.get(axis).role() == Role.SLICE);
  }

  String name() {
    return array.name();
  }

  List<AxisName> axes() {
    return names;
  }

  /** {@return the length of an axis, which for antennas is that in the first cell} */
  int length(int axis) {
    return lengths[axis];
  }

  int users() {
    return users;
  }

  int draws() {
    return draws;
  }

  /** {@return the lengths above 1 of the axes of draws} */
  List<Integer> drawLengths() {
    return IntStream.range(0, lengths.length)
        .filter(axis -> names.get(axis).role() == Role.DRAW && lengths[axis] > 1)
        .mapToObj(axis -> lengths[axis])
        .toList();
  }

  /** {@return whether every user's matrix has one shape in every draw, as a plain array's has} */
  boolean isUniform() {
    return !(array.values() instanceof Cells);
  }

  /** {@return how many antennas of one kind a user's matrix has: 1 if they have no axis} */
  int antennas(AxisName kind, int user, int draw) {
    return antennas(kind, parts.get(isUniform() ? 0 : cell(index(user, draw))));
  }

  private int antennas(AxisName kind, Numbers cell) {
    int count = 1;
    for (int axis = cellAxes; axis < lengths.length; axis++) {
      count *= names.get(axis).role() == kind.role() ? cell.length(axis - cellAxes) : 1;
    }
    return count;
  }

  /**
   * {@return the interleaved entries of a matrix, as they are stored}
   *
   * @throws InputException naming an entry that cannot be of this content
   */
  double[] entries(AxisName rowKind, AxisName columnKind, int user, int draw, Content content) {
    int[] index = index(user, draw);
    int cell = cell(index);
    Numbers real = parts.get(cell);
    int[] strides = strides(real);
    int[] rows = offsets(rowKind, real, strides);
    int[] columns = offsets(columnKind, real, strides);
    int start = 0;
    for (int axis = cellAxes; axis < index.length; axis++) {
      start += strides[axis] * index[axis];
    }
    boolean split = partAxis >= 0;
    int imaginaryCell = split && partAxis < cellAxes ? cell + cellsBetweenParts() : cell;
    IntToDoubleFunction imaginaryPart = split ? parts.get(imaginaryCell).re() : real.im();
    int shift = split ? strides[partAxis] : 0;
    double[] entries = new double[2 * rows.length * columns.length];
    int next = 0;
    for (int column : columns) {
      for (int row : rows) {
        int position = start + row + column;
        double re = real.re().applyAsDouble(position);
        double im = imaginaryPart.applyAsDouble(position + shift);
        if (split) {
          requireRealPart(cell, position);
          requireRealPart(imaginaryCell, position + shift);
        }
        if (!Double.isFinite(re)
            || !Double.isFinite(im)
            || (content == Content.POWER_GAIN && (re < 0 || im != 0))) {
          throw new InputException(entryName(cell, position), fault(re, im));
        }
        entries[next++] = re;
        entries[next++] = im;
      }
    }
    return entries;
  }

  /**
   * {@return by axis, the step in a cell's storage from one index to the next; 0 for the cells'}
   */
  private int[] strides(Numbers cell) {
    int[] strides = new int[lengths.length];
    int stride = 1;
    for (int step = cellAxes; step < strides.length; step++) {
      int axis = cell.columnMajor() ? step : strides.length - 1 - (step - cellAxes);
      strides[axis] = stride;
      stride *= cell.length(axis - cellAxes);
    }
    return strides;
  }

  /**
   * {@return each antenna's offset in storage; of several axes of one kind, the last is fastest}
   */
  private int[] offsets(AxisName kind, Numbers cell, int[] strides) {
    int[] offsets = new int[antennas(kind, cell)];
    int done = 1;
    for (int axis = lengths.length - 1; axis >= cellAxes; axis--) {
      if (names.get(axis).role() == kind.role()) {
        int end = done * cell.length(axis - cellAxes);
        for (int i = done; i < end; i++) {
          offsets[i] = offsets[i - done] + strides[axis];
        }
        done = end;
      }
    }
    return offsets;
  }

  private int cellsBetweenParts() {
    return Arrays.stream(lengths, 0, partAxis).reduce(1, (a, b) -> a * b);
  }

  private void requireRealPart(int cell, int position) {
    double re = parts.get(cell).re().applyAsDouble(position);
    if (!Double.isFinite(re)) {
      throw new InputException(entryName(cell, position), fault(re, 0));
    }
    if (parts.get(cell).im().applyAsDouble(position) != 0) {
      throw new InputException(
          entryName(cell, position), "must be real, since an axis is named part, but is complex");
    }
  }

  private static String fault(double re, double im) {
    if (!Double.isFinite(re) || !Double.isFinite(im)) {
      double faulty = Double.isFinite(re) ? im : re;
      return Double.doubleToRawLongBits(faulty) == Stored.MISSING_BITS
          ? "is missing: it was never written, holds the file's fill or missing value, or is out of the valid range"
          : "must be a finite number, but is " + faulty;
    }
    return im != 0
        ? "must be a power gain, which is real, but is complex"
        : "must be a power gain, which is not negative, but is "
            + re
            + "; convert a level in dB with 10^(x/10)";
  }

  /** {@return the shape of one user's matrix for a message, such as "G{2} is 4×3"} */
  String describe(int user, int draw) {
    return describe(cell(index(user, draw)));
  }

  private String describe(int cell) {
    return cellName(cell) + " is " + parts.get(cell).describe();
  }

  /**
   * {@return the index on each axis of a matrix's first entry; the last axis of draws is fastest}
   */
  private int[] index(int user, int draw) {
    int[] index = new int[lengths.length];
    int rest = draw;
    for (int axis = index.length - 1; axis >= 0; axis--) {
      AxisName name = names.get(axis);
      if (name.role() == Role.DRAW) {
        index[axis] = rest % lengths[axis];
        rest /= lengths[axis];
      } else {
        index[axis] = name.role() == Role.USER ? user : name.slice();
      }
    }
    return index;
  }

  private int cell(int[] index) {
    int cell = 0;
    for (int axis = cellAxes - 1; axis >= 0; axis--) {
      cell = cell * lengths[axis] + index[axis];
    }
    return cell;
  }

  private String cellName(int cell) {
    if (isUniform()) {
      return array.name();
    }
    if (matlab) {
      return array.name() + "{" + (cell + 1) + "}";
    }
    // Python's lists hold the draws outermost, and each draw is a list of users.
    return array.name()
        + (cellAxes > 1 ? "[" + cell / lengths[0] + "]" : "")
        + ("[" + cell % lengths[0] + "]");
  }

  /** {@return an entry as its owner would type it: G[0,1,2] in NumPy, G(2,3,1) in MATLAB} */
  private String entryName(int cell, int position) {
    String index =
        Arrays.stream(parts.get(cell).index(position))
            .mapToObj(at -> Integer.toString(matlab ? at + 1 : at))
            .collect(Collectors.joining(","));
    return cellName(cell) + (index.isEmpty() ? "" : matlab ? "(" + index + ")" : "[" + index + "]");
  }
}
