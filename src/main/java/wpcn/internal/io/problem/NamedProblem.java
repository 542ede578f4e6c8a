package wpcn.internal.io.problem;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;

/**
 * A problem as a file gave it.
 *
 * @param name null if the file has none
 * @param assumed the physics that the file left out: each key with the value taken, as text
 */
public record NamedProblem(@Nullable String name, Problem problem, Map<String, String> assumed) {
  public NamedProblem {
    assumed = Collections.unmodifiableMap(new LinkedHashMap<>(assumed));
  }

  /** {@return whether a problem's station cannot send every V} */
  public static boolean isRestricted(Problem problem) {
    return problem.phaseOnly() || problem.maxBeams().isPresent();
  }

  /** {@return the keys and values in a text from {@link #describe}} */
  public static Map<String, String> assumedIn(String text) {
    Map<String, String> assumed = new LinkedHashMap<>();
    for (String pair : text.split(", (?=[a-z]\\w* )", -1)) {
      String[] parts = pair.split(" ", 2);
      assumed.put(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return assumed;
  }

  /** {@return what was assumed, such as "maxPower 35 dBm, slot 1 s"} */
  public static String describe(Map<String, String> assumed) {
    return assumed.entrySet().stream()
        .map(entry -> entry.getKey() + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
