package wpcn.internal.io.channels;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;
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

  /** By role: the last axis that has it. */
  private final Map<Role, Integer> axisOf = new EnumMap<>(Role.class);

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
      axisOf.put(names.get(axis).role(), axis);
    }
    this.users = product(Role.USER);
    this.draws = product(Role.DRAW);
    for (int cell = 0; cell < parts.size(); cell++) {
      checkCell(cell);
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
    int axis = axisOf.getOrDefault(kind.role(), -1);
    if (axis < 0) {
      return 1;
    }
    return isUniform() ? lengths[axis] : parts.get(cell(index(user, draw))).length(axis - cellAxes);
  }

  /**
   * {@return the interleaved entries of a matrix, as they are stored}
   *
   * @throws InputException naming an entry that cannot be of this content
   */
  double[] entries(AxisName rowKind, AxisName columnKind, int user, int draw, Content content) {
    int[] index = index(user, draw);
    Numbers part = parts.get(cell(index));
    int rowAxis = axisOf.getOrDefault(rowKind.role(), -1);
    int columnAxis = axisOf.getOrDefault(columnKind.role(), -1);
    int rows = rowAxis < 0 ? 1 : part.length(rowAxis - cellAxes);
    int columns = columnAxis < 0 ? 1 : part.length(columnAxis - cellAxes);
    int start = 0;
    int rowStride = 0;
    int columnStride = 0;
    int stride = 1;
    for (int step = cellAxes; step < index.length; step++) {
      int axis = part.columnMajor() ? step : index.length - 1 - (step - cellAxes);
      start += stride * index[axis];
      rowStride = axis == rowAxis ? stride : rowStride;
      columnStride = axis == columnAxis ? stride : columnStride;
      stride *= part.length(axis - cellAxes);
    }
    double[] entries = new double[2 * rows * columns];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        int position = start + i * rowStride + j * columnStride;
        double re = part.re().applyAsDouble(position);
        double im = part.im().applyAsDouble(position);
        if (!Double.isFinite(re)
            || !Double.isFinite(im)
            || (content == Content.POWER_GAIN && (re < 0 || im != 0))) {
          throw new InputException(entryName(index, rowAxis, i, columnAxis, j), fault(re, im));
        }
        entries[2 * (i + j * rows)] = re;
        entries[2 * (i + j * rows) + 1] = im;
      }
    }
    return entries;
  }

  private static String fault(double re, double im) {
    if (!Double.isFinite(re) || !Double.isFinite(im)) {
      return "must be a finite number, but is " + (Double.isFinite(re) ? im : re);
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
  private String entryName(int[] first, int rowAxis, int row, int columnAxis, int column) {
    int cell = cell(first);
    String index =
        IntStream.range(cellAxes, cellAxes + parts.get(cell).shape().size())
            .map(
                axis ->
                    axis == rowAxis
                        ? row
                        : axis == columnAxis ? column : axis < first.length ? first[axis] : 0)
            .mapToObj(at -> Integer.toString(matlab ? at + 1 : at))
            .collect(Collectors.joining(","));
    return cellName(cell) + (index.isEmpty() ? "" : matlab ? "(" + index + ")" : "[" + index + "]");
  }
}
