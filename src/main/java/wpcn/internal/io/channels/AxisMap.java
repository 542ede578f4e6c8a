package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.DRAW;
import static wpcn.internal.io.channels.AxisName.FIRST_SLICE;
import static wpcn.internal.io.channels.AxisName.USER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/**
 * A name for each axis of a variable: first the axes of its cell array, if it is one, and then
 * those of the numbers. Last axes of length 1 may have no name, or a name though they are not
 * stored.
 *
 * @param cellLengths the lengths of the cell array's named axes, the first of which varies fastest
 */
record AxisMap(List<Integer> cellLengths, List<AxisName> names) {
  /** {@return the axes as the layout names them, or else as the default layout has them} */
  static AxisMap of(NamedArray array, Direction direction, ChannelLayout layout, boolean matlab)
      throws Misfit {
    String text = layout.axes(direction);
    List<AxisName> names = text == null ? null : AxisName.parse(text, direction);
    if (array.values().shape().contains(0)) {
      throw new Misfit(array.name() + " is empty");
    }
    if (names != null) {
      return named(array, names, direction, matlab);
    }
    List<AxisName> matrix = direction.matrixAxes(layout.receiveByTransmit());
    AxisMap map =
        array.values() instanceof Cells cells
            ? defaultForCells(cells, matrix, matlab)
            : defaultForNumbers(array.values(), matrix, matlab);
    if (!map.covers(array.values(), matlab)) {
      throw new Misfit(array.name() + " has the wrong number of axes");
    }
    return map;
  }

  /** {@return the arrays of numbers in a variable} */
  static List<Numbers> parts(Variable values) {
    return values instanceof Cells cells ? cells.cells() : List.of((Numbers) values);
  }

  /** {@return the greatest length of each axis of a variable's numbers, over all its cells} */
  static List<Integer> innerShape(Variable values) {
    List<Numbers> parts = parts(values);
    int axes = parts.stream().mapToInt(part -> part.shape().size()).max().orElse(0);
    return IntStream.range(0, axes)
        .mapToObj(axis -> parts.stream().mapToInt(part -> part.length(axis)).max().orElse(1))
        .toList();
  }

  /** {@return the lengths of a cell array's axes, where a row or a column has one axis} */
  static List<Integer> outerShape(Variable values) {
    if (values instanceof Numbers) {
      return List.of();
    }
    List<Integer> lengths = values.shape().stream().filter(length -> length > 1).toList();
    return lengths.isEmpty() ? List.of(1) : lengths;
  }

  private static AxisMap defaultForNumbers(Variable values, List<AxisName> matrix, boolean matlab) {
    if (matlab) {
      return new AxisMap(
          List.of(), concat(matrix, values.length(3) > 1 ? List.of(USER, DRAW) : List.of(USER)));
    }
    return new AxisMap(
        List.of(), concat(values.shape().size() > 3 ? List.of(DRAW, USER) : List.of(USER), matrix));
  }

  private static AxisMap defaultForCells(Cells cells, List<AxisName> matrix, boolean matlab) {
    if (!matlab && cells.shape().size() == 2) {
      return new AxisMap(cells.shape(), concat(List.of(USER, DRAW), matrix));
    }
    // num2cell leaves the matrices' two axes in place, with length 1. The users come first after
    // those, or after the first axis of a row, and the draws follow them.
    int userAxis = cells.length(0) > 1 ? 0 : cells.length(1) > 1 ? 1 : 2;
    int drawAxis = userAxis == 0 && cells.length(1) == 1 ? 2 : userAxis + 1;
    int users = cells.length(userAxis);
    int draws = cells.length(drawAxis);
    Numbers first = cells.cells().get(0);
    if (draws == 1) {
      List<AxisName> rest =
          first.length(2) > 1
              ? List.of(DRAW)
              : first.length(3) > 1 ? List.of(FIRST_SLICE, DRAW) : List.of();
      return new AxisMap(List.of(users), concat(List.of(USER), concat(matrix, rest)));
    }
    return users == 1
        ? new AxisMap(List.of(draws), concat(List.of(DRAW), concat(matrix, List.of(USER))))
        : new AxisMap(List.of(users, draws), concat(List.of(USER, DRAW), matrix));
  }

  private static AxisMap named(
      NamedArray array, List<AxisName> names, Direction direction, boolean matlab) throws Misfit {
    Variable values = array.values();
    int inner = innerShape(values).size();
    List<AxisMap> readings = new ArrayList<>(List.of(new AxisMap(outerShape(values), names)));
    if (values instanceof Cells) {
      AxisMap everyAxis = new AxisMap(values.shape(), names);
      readings.add(names.size() == values.shape().size() + inner ? 0 : 1, everyAxis);
      if (names.get(0).countsAntennas() && outerShape(values).size() == 1) {
        // Only the axes within a cell are named.
        List<AxisName> outer = List.of(names.contains(USER) ? DRAW : USER);
        readings.add(new AxisMap(outerShape(values), concat(outer, names)));
      }
    }
    for (AxisMap reading : readings) {
      if (reading.covers(values, matlab)) {
        return reading;
      }
    }
    String given =
        direction.flag("axes") + " names " + ChannelSummary.count(names.size(), "axis", "axes");
    throw new Misfit(
        values instanceof Cells
            ? given
                + ", but "
                + array.name()
                + " needs "
                + outerShape(values).size()
                + " for its cells (user, draw or an index) and then "
                + inner
                + " for the numbers in each"
            : given + ", but " + array.name() + " has " + inner);
  }

  /** {@return whether every axis that matters has a name, and the cells split no matrix} */
  private boolean covers(Variable values, boolean matlab) {
    int outer = cellLengths.size();
    if (names.size() < outer
        || names.stream().limit(outer).anyMatch(AxisName::countsAntennas)
        || cellLengths.stream().reduce(1, (a, b) -> a * b) != parts(values).size()) {
      return false;
    }
    List<Integer> inner = innerShape(values);
    return matlab
        ? inner.stream().skip(names.size() - outer).allMatch(length -> length == 1)
        : inner.size() == names.size() - outer;
  }

  private static List<AxisName> concat(List<AxisName> first, List<AxisName> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
