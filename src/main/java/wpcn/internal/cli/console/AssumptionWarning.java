package wpcn.internal.cli.console;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import wpcn.internal.io.problem.NamedProblem;

/** Warns once in a run about each set of values that had to be assumed. Not thread-safe. */
public final class AssumptionWarning {
  private final StandardStreams terminal;
  private final Set<Map<String, String>> shown = new HashSet<>();

  public AssumptionWarning(StandardStreams terminal) {
    this.terminal = terminal;
  }

  public void check(Map<String, String> assumed) {
    if (!assumed.isEmpty() && shown.add(assumed)) {
      terminal.warn("not given, so assumed: " + NamedProblem.describe(assumed));
    }
  }
}
