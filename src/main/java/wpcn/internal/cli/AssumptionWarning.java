package wpcn.internal.cli;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import wpcn.internal.io.NamedProblem;

/** Warns once in a run about each set of values that had to be assumed. Not thread-safe. */
final class AssumptionWarning {
  private final Terminal terminal;
  private final Set<Map<String, String>> shown = new HashSet<>();

  AssumptionWarning(Terminal terminal) {
    this.terminal = terminal;
  }

  void check(Map<String, String> assumed) {
    if (!assumed.isEmpty() && shown.add(assumed)) {
      terminal.warn("not given, so assumed: " + NamedProblem.describe(assumed));
    }
  }
}
