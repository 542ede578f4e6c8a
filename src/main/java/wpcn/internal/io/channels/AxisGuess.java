package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.ANTENNA;
import static wpcn.internal.io.channels.AxisName.DRAW;
import static wpcn.internal.io.channels.AxisName.FIRST_SLICE;
import static wpcn.internal.io.channels.AxisName.PART;
import static wpcn.internal.io.channels.AxisName.USER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.Problem;
import wpcn.internal.io.arrays.Variable;

/**
 * One way to name the axes of a link's array. Guesses are only ever shown to the user, so the
 * weights in {@link #oddness} decide an order of proposals and never a result.
 *
 * @param mayBeParts as {@link SplitSigns#mayHavePartAxis} finds
 */
record AxisGuess(
    Direction direction,
    Variable values,
    boolean mayBeParts,
    List<Integer> shape,
    List<AxisName> names) {
  /** Each further axis makes up to six times as many guesses. */
  private static final int MAX_LONG_AXES = 6;

  /** {@return every way to name the axes that are longer than 1, within a problem's limits} */
  static List<AxisGuess> all(Variable values, Direction direction) {
    List<Integer> shape = new ArrayList<>(AxisMap.outerShape(values));
    int cellAxes = shape.size();
    shape.addAll(AxisMap.innerShape(values));
    if (shape.isEmpty() || shape.stream().filter(length -> length > 1).count() > MAX_LONG_AXES) {
      return List.of();
    }
    boolean mayBeParts = SplitSigns.mayHavePartAxis(values);
    List<AxisGuess> guesses =
        List.of(new AxisGuess(direction, values, mayBeParts, shape, List.of()));
    for (int axis = 0; axis < shape.size(); axis++) {
      boolean ofCells = axis < cellAxes;
      guesses = guesses.stream().flatMap(guess -> guess.extended(ofCells).stream()).toList();
    }
    return guesses.stream().map(guess -> guess.withShortAxesNamed(cellAxes)).toList();
  }

  private List<AxisGuess> extended(boolean ofCells) {
    int length = shape.get(names.size());
    List<AxisGuess> longer = new ArrayList<>();
    for (AxisName name : List.of(USER, direction.farEnd(), ANTENNA, DRAW, PART, FIRST_SLICE)) {
      boolean free =
          name.equals(direction.farEnd())
              ? Collections.frequency(names, name) < 2
              : name.mayRepeat() || !names.contains(name);
      boolean allowed =
          length > 1 ? free && length * size(name) <= limit(name) : name.equals(FIRST_SLICE);
      if (allowed && !(ofCells && name.countsAntennas())) {
        List<AxisName> more = new ArrayList<>(names);
        more.add(name);
        longer.add(with(more));
      }
    }
    return longer;
  }

  private AxisGuess with(List<AxisName> others) {
    return new AxisGuess(direction, values, mayBeParts, shape, others);
  }

  private int limit(AxisName name) {
    return switch (name.role()) {
      case USER -> Problem.MAX_USERS;
      case ANTENNA -> Problem.MAX_USER_ANTENNAS;
      case STATION, RECEIVER -> Problem.MAX_ANTENNAS;
      case PART -> mayBeParts ? 2 : 0;
      case DRAW, SLICE -> Integer.MAX_VALUE;
    };
  }

  /** Gives missing antennas an axis of length 1, which reads better than "0" and means the same. */
  private AxisGuess withShortAxesNamed(int cellAxes) {
    List<AxisName> named = new ArrayList<>(names);
    for (AxisName missing : List.of(direction.farEnd(), ANTENNA)) {
      IntStream.range(cellAxes, shape.size())
          .filter(axis -> shape.get(axis) == 1 && named.get(axis).equals(FIRST_SLICE))
          .filter(axis -> !named.contains(missing))
          .findFirst()
          .ifPresent(axis -> named.set(axis, missing));
    }
    return with(named);
  }

  /** {@return the product of the lengths of the axes with this name} */
  long size(AxisName name) {
    return lengths(name).stream().mapToLong(length -> length).reduce(1, (a, b) -> a * b);
  }

  List<Integer> lengths(AxisName name) {
    return IntStream.range(0, names.size())
        .filter(axis -> names.get(axis).equals(name))
        .mapToObj(shape::get)
        .toList();
  }

  /** {@return the place of an axis among those longer than 1 but the parts, or −1} */
  int place(AxisName name) {
    return longAxes().indexOf(name);
  }

  private List<AxisName> longAxes() {
    return IntStream.range(0, names.size())
        .filter(axis -> shape.get(axis) > 1 && !names.get(axis).equals(PART))
        .mapToObj(names::get)
        .toList();
  }

  /** {@return how unusual a network and a way of storing it this would be; 0 is ordinary} */
  double oddness() {
    List<AxisName> axes = longAxes();
    long users = size(USER);
    long own = size(ANTENNA);
    long far = size(direction.farEnd());
    int draw = place(DRAW);
    int part = names.indexOf(PART);
    return 2 * Collections.frequency(axes, FIRST_SLICE)
        + 3 * (double) DimensionNames.conflicts(values, names)
        + (mayBeParts && part < 0 ? 1.5 : 0)
        + (part > 0 && part < names.size() - 1 ? 0.5 : 0)
        + 2.25 * Math.max(0, Collections.frequency(axes, direction.farEnd()) - 1)
        + 1.5 * Math.max(0, Collections.frequency(axes, DRAW) - 1)
        + (draw > 0 && draw < axes.size() - 1 ? 1 : 0)
        + (draw >= 0 && size(DRAW) < 10 ? 0.75 : 0)
        + (users == 1 ? 2 : 0)
        + (users > far ? 0.25 : 0)
        + (users > 20 ? 1 : 0)
        + (own > 1 ? 0.5 + 0.125 * (double) own : 0)
        + (own > 1 && own >= far ? 2 : 0)
        + (own > 1 && Math.abs(place(ANTENNA) - place(direction.farEnd())) > 1 ? 1 : 0)
        + (far == 1 ? 1 : 0)
        // Large arrays have a power of two of antennas, and numbers of draws are seldom one.
        + (far > 16 && Long.bitCount(far) > 1 ? 2 : 0);
  }
}
