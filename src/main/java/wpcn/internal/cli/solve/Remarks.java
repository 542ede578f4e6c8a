package wpcn.internal.cli.solve;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import wpcn.StopReason;
import wpcn.internal.cli.console.AssumptionWarning;
import wpcn.internal.cli.console.ExitCode;
import wpcn.internal.cli.console.HarvesterWarning;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.text.Names;

/** Says on standard error what is worth knowing about each answer, and keeps the run's tally. */
final class Remarks {
  /** Marks the solver's message about a table that ends too soon, which most draws would repeat. */
  private static final String PAST_TABLE = "past the last point";

  private final StandardStreams terminal;
  private final boolean batch;
  private final HarvesterWarning harvester;
  private final AssumptionWarning assumptions;
  private final Map<String, Long> statuses = new LinkedHashMap<>();
  private int exitCode = ExitCode.OK;
  private boolean warnedPastTable;

  Remarks(StandardStreams terminal, boolean batch) {
    this.terminal = terminal;
    this.batch = batch;
    this.harvester = new HarvesterWarning(terminal);
    this.assumptions = new AssumptionWarning(terminal);
  }

  void note(Answer answer) {
    statuses.merge(answer.status(), 1L, Long::sum);
    if (answer instanceof Answer.Solved solved) {
      warn(solved);
      exitCode = ExitCode.worse(exitCode, ExitCode.of(solved.result().status()));
    } else if (answer instanceof Answer.Failed failed) {
      report(failed);
    }
  }

  int exitCode() {
    return exitCode;
  }

  /** {@return the count of each status, such as "3 problems: 2 optimal, 1 invalid"} */
  String tally() {
    long count = statuses.values().stream().mapToLong(each -> each).sum();
    return statuses.entrySet().stream()
        .map(entry -> entry.getValue() + " " + entry.getKey())
        .collect(Collectors.joining(", ", count + (count == 1 ? " problem: " : " problems: "), ""));
  }

  private void warn(Answer.Solved answer) {
    String prefix = batch ? answer.where() + ": " : "";
    assumptions.check(answer.assumed());
    harvester.check(answer.problem());
    for (String message : answer.messages()) {
      if (!batch || !message.contains(PAST_TABLE)) {
        terminal.warn(prefix + message);
      } else if (!warnedPastTable) {
        warnedPastTable = true;
        terminal.warn(prefix + message + " Further cases are marked in the results only.");
      }
    }
    StopReason stop = answer.result().stopReason();
    if (stop != StopReason.CONVERGED) {
      String outcome = answer.result().hasAllocation() ? answer.status() : "with no allocation";
      terminal.warn(prefix + "stopped at the " + Names.of(stop).replace('-', ' ') + ", " + outcome);
    }
  }

  private void report(Answer.Failed answer) {
    terminal.error(answer.error());
    Throwable fault = answer.fault();
    if (fault != null && exitCode != ExitCode.FAULT && !(fault instanceof OutOfMemoryError)) {
      fault.printStackTrace(terminal.err());
    }
    exitCode = ExitCode.worse(exitCode, fault == null ? ExitCode.BAD_INPUT : ExitCode.FAULT);
  }
}
