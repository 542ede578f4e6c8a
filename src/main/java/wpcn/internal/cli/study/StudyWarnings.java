package wpcn.internal.cli.study;

import java.util.Collection;
import wpcn.internal.cli.console.StandardStreams;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Summary;

/** What anyone who reads a study's means must be told. */
final class StudyWarnings {
  private StudyWarnings() {}

  static void unsolved(StandardStreams terminal, Collection<Summary> summaries) {
    long unsolved = Summary.solves(Metric.UNSOLVED, summaries);
    if (unsolved > 0) {
      terminal.warn(
          "solves that gave neither an allocation nor a proof that there is none: "
              + unsolved
              + ". They count as zero, so the means may be low; see unsolvedShare");
    }
  }

  static void timedOut(StandardStreams terminal, Collection<Summary> summaries) {
    long timedOut = Summary.solves(Metric.TIMED_OUT, summaries);
    if (timedOut > 0) {
      terminal.warn(
          "solves that reached the time limit: "
              + timedOut
              + ". The means may be low, and depend on this machine's speed; see timedOutShare");
    }
  }

  static void pastTable(StandardStreams terminal, Collection<Summary> summaries) {
    long past = Summary.solves(Metric.PAST_TABLE, summaries);
    if (past > 0) {
      terminal.warn(
          "solves that drive a user past the last point of the harvester's table: "
              + past
              + ". The output is taken to stay level there; see pastTableShare");
    }
  }
}
