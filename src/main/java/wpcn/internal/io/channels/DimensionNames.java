package wpcn.internal.io.channels;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.channels.AxisName.Role;

/**
 * What a file's own names for its dimensions suggest. They order proposals and raise a doubt, and
 * never decide how an array is read: a dimension called "antenna" may be anyone's.
 */
final class DimensionNames {
  private static final Map<Pattern, Set<Role>> MEANINGS =
      Map.of(
          words("user|ue|device|sensor|node"),
          Set.of(Role.USER),
          words("draw|time|sample|snapshot|reali[sz]ation|batch|packet|frame|trial|run"),
          Set.of(Role.DRAW),
          words("subcarrier|freq|frequency|tone|path|tap"),
          Set.of(Role.DRAW, Role.SLICE),
          words("station|bs|ap|site|receiver"),
          Set.of(Role.STATION, Role.RECEIVER),
          words(".*(ant|antenna|element)"),
          Set.of(Role.STATION, Role.RECEIVER, Role.ANTENNA),
          words("part|.*complex|ri|re_?im|real_?imag|iq"),
          Set.of(Role.PART));

  private DimensionNames() {}

  private static Pattern words(String choices) {
    return Pattern.compile("(?i)(n_?|num_?)?(" + choices + ")s?(_id|_idx|_index)?");
  }

  /** {@return how many axes longer than 1 would be read as something else than they are called} */
  static long conflicts(Variable values, List<AxisName> axes) {
    List<String> names = values.dimensions();
    return IntStream.range(0, Math.min(names.size(), axes.size()))
        .filter(axis -> values.length(axis) > 1 && excludes(names.get(axis), axes.get(axis)))
        .count();
  }

  private static boolean excludes(String dimension, AxisName axis) {
    return MEANINGS.entrySet().stream()
        .anyMatch(
            meaning ->
                !meaning.getValue().contains(axis.role())
                    && meaning.getKey().matcher(dimension).matches());
  }
}
