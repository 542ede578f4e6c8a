package wpcn.internal.io.channels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * What one axis of an array counts.
 *
 * @param slice the index that is picked, for {@link Role#SLICE}
 */
record AxisName(Role role, int slice) {
  static final AxisName DRAW = new AxisName(Role.DRAW, 0);
  static final AxisName USER = new AxisName(Role.USER, 0);
  static final AxisName STATION = new AxisName(Role.STATION, 0);
  static final AxisName ANTENNA = new AxisName(Role.ANTENNA, 0);
  static final AxisName RECEIVER = new AxisName(Role.RECEIVER, 0);
  static final AxisName PART = new AxisName(Role.PART, 0);
  static final AxisName FIRST_SLICE = new AxisName(Role.SLICE, 0);

  private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

  enum Role {
    DRAW,
    USER,
    STATION,
    ANTENNA,
    RECEIVER,
    /** The real and then the imaginary part. */
    PART,
    SLICE
  }

  /** {@return the names in a text such as "user,station,0"} An error names the flag. */
  static List<AxisName> parse(String text, Direction direction) {
    try {
      List<AxisName> names = new ArrayList<>();
      for (String word : text.split(",", -1)) {
        AxisName name = parseOne(word.strip(), direction);
        if (!name.mayRepeat() && names.contains(name)) {
          throw new InputException(
              "names " + name + " twice; only draw and " + direction.farEnd() + " may be repeated");
        }
        names.add(name);
      }
      // Easily meant as the station's antennas, which would be another problem.
      if (names.contains(ANTENNA) && !names.contains(direction.farEnd())) {
        throw new InputException(
            "names no " + direction.farEnd() + " axis; antenna stands for the user's antennas");
      }
      return names;
    } catch (InputException e) {
      throw e.in(direction.flag("axes"));
    }
  }

  private static AxisName parseOne(String word, Direction direction) {
    if (INDEX.matcher(word).matches()) {
      return new AxisName(Role.SLICE, Integer.parseInt(word));
    }
    for (AxisName name : List.of(DRAW, USER, ANTENNA, PART, direction.farEnd())) {
      if (name.toString().equals(word.toLowerCase(Locale.ROOT))) {
        return name;
      }
    }
    throw new InputException(
        Names.quote(word)
            + " is not an axis of the "
            + Names.of(direction)
            + "; use draw, user, "
            + direction.farEnd()
            + ", antenna (the user's), part (real and imaginary), or an index from 0 that picks one slice");
  }

  static String join(List<AxisName> names) {
    return names.stream().map(AxisName::toString).collect(Collectors.joining(","));
  }

  boolean mayRepeat() {
    return role != Role.USER && role != Role.ANTENNA && role != Role.PART;
  }

  /** {@return whether it counts the rows or the columns of a channel matrix} */
  boolean countsAntennas() {
    return role == Role.STATION || role == Role.ANTENNA || role == Role.RECEIVER;
  }

  @Override
  public String toString() {
    return role == Role.SLICE ? Integer.toString(slice) : Names.of(role);
  }
}
