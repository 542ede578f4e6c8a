package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.DRAW;
import static wpcn.internal.io.channels.AxisName.FIRST_SLICE;
import static wpcn.internal.io.channels.AxisName.USER;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** Path loss that is stored apart from a link's entries: a power gain for each user and draw. */
public final class PathGain {
  private static final Pattern STARTS_AS_NUMBER = Pattern.compile("\\s*[\\p{Pd}\u2212+.,0-9]");
  private static final String EXPECTED = "a power gain such as -40dB or 1e-4";

  private final LinkArray gains;

  private PathGain(LinkArray gains) {
    this.gains = gains;
  }

  /** {@return whether the text is meant as a value, and not as the name of a variable} */
  public static boolean isValue(String text) {
    return STARTS_AS_NUMBER.matcher(text).lookingAt();
  }

  /** {@return one gain for all, from "-40dB" or "1e-4"} The caller adds the flag to an error. */
  public static NamedArray parse(String text) {
    double amount = Units.scaled(text, Map.of("", 0, "db", 0), EXPECTED);
    boolean level = text.toLowerCase(Locale.ROOT).contains("db");
    double gain = level ? Math.pow(10, amount / 10) : amount;
    if (!(gain > 0 && Double.isFinite(gain))) {
      throw new InputException("must be " + EXPECTED + ", but is " + Names.quote(text));
    }
    return new NamedArray(text.strip(), new Numbers(List.of(), true, i -> gain, i -> 0));
  }

  /** {@return the gains, with their axes matched by length to the link's users and draws} */
  static PathGain of(NamedArray array, LinkArray link, Direction direction, boolean matlab) {
    List<Integer> cells = AxisMap.outerShape(array.values());
    List<Integer> shape = new ArrayList<>(cells);
    shape.addAll(AxisMap.innerShape(array.values()));
    List<AxisName> names =
        shape.contains(0) || array.values().shape().contains(0) ? null : match(shape, link);
    if (names == null) {
      throw new InputException(
          direction.flag("gain"),
          array.describe()
              + ", but must hold one power gain for each user, or for each user and draw; "
              + link.name()
              + " has "
              + ChannelSummary.count(link.users(), "user", "users")
              + " and "
              + ChannelSummary.count(link.draws(), "draw", "draws"));
    }
    try {
      return new PathGain(new LinkArray(array, new AxisMap(cells, names), matlab));
    } catch (Misfit e) {
      throw new InputException(direction.flag("gain"), String.valueOf(e.getMessage()));
    }
  }

  private static @Nullable List<AxisName> match(List<Integer> shape, LinkArray link) {
    List<AxisName> aligned = aligned(shape, link);
    if (aligned != null) {
      return aligned;
    }
    List<AxisName> inLinkOrder = new ArrayList<>();
    List<Integer> linkLengths = new ArrayList<>();
    for (int axis = 0; axis < link.axes().size(); axis++) {
      AxisName name = link.axes().get(axis);
      if ((name.equals(USER) || name.equals(DRAW)) && link.length(axis) > 1) {
        inLinkOrder.add(name);
        linkLengths.add(link.length(axis));
      }
    }
    List<Integer> lengths = shape.stream().filter(length -> length > 1).toList();
    // With as many draws as users, only the order of the link's own axes tells them apart.
    if (lengths.isEmpty() || lengths.equals(linkLengths)) {
      return spread(inLinkOrder, shape);
    }
    if (lengths.equals(List.of(link.users()))) {
      return spread(List.of(USER), shape);
    }
    if (lengths.equals(List.of(link.users(), link.draws()))) {
      return spread(List.of(USER, DRAW), shape);
    }
    return lengths.equals(List.of(link.draws(), link.users()))
        ? spread(List.of(DRAW, USER), shape)
        : null;
  }

  /**
   * {@return the link's own axes, if the gains are shaped to multiply its array entry by entry} A
   * matrix is not taken so, because MATLAB stores every list as one.
   */
  private static @Nullable List<AxisName> aligned(List<Integer> shape, LinkArray link) {
    if (shape.size() < 3 || shape.size() > link.axes().size() || !link.isUniform()) {
      return null;
    }
    List<AxisName> names = new ArrayList<>();
    int draws = 1;
    for (int axis = 0; axis < shape.size(); axis++) {
      AxisName name = link.axes().get(axis);
      int length = shape.get(axis);
      if (length > 1
          && (length != link.length(axis) || name.countsAntennas() || name.equals(AxisName.PART))) {
        return null;
      }
      names.add(length > 1 ? name : FIRST_SLICE);
      draws *= name.equals(DRAW) ? length : 1;
    }
    return draws == 1 || draws == link.draws() ? names : null;
  }

  /** {@return the names, in order, on the axes that are longer than 1} */
  private static List<AxisName> spread(List<AxisName> names, List<Integer> shape) {
    List<AxisName> spread = new ArrayList<>();
    int next = 0;
    for (int length : shape) {
      spread.add(length > 1 ? names.get(next++) : FIRST_SLICE);
    }
    return spread;
  }

  /** {@return the power gain} An error names an entry that cannot be one. */
  double at(int user, int draw) {
    return gains
        .entries(AxisName.STATION, AxisName.ANTENNA, user, draw, LinkArray.Content.POWER_GAIN)[0];
  }

  /** {@return such as "-40dB" or "beta (by user and draw)"} */
  String describe() {
    List<String> by =
        gains.axes().stream()
            .filter(name -> name.equals(USER) || name.equals(DRAW))
            .map(AxisName::toString)
            .distinct()
            .toList();
    return gains.name() + (by.isEmpty() ? "" : " (by " + String.join(" and ", by) + ")");
  }
}
