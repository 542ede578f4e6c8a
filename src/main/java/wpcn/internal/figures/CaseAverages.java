package wpcn.internal.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Summary;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryRow;

/**
 * The one simulation behind all figures and claims. Each first asks for what it needs and returns a
 * supplier, which is called once the simulation has run.
 */
final class CaseAverages {
  private final MonteCarlo monteCarlo = new MonteCarlo();
  private final Map<Case, Map<Metric, Tally>> cases = new HashMap<>();

  MonteCarlo monteCarlo() {
    return monteCarlo;
  }

  /** Asks for a case's usual metrics. */
  Supplier<SummaryRow> row(Case treatment) {
    treatment.scenario().checked();
    Map<Metric, Tally> tallies = cases.computeIfAbsent(treatment, monteCarlo::metrics);
    return () -> new SummaryRow(treatment, Summary.of(tallies));
  }

  /** After the run: one summary for each case that was solved. */
  List<Summary> summaries() {
    return cases.values().stream().map(Summary::of).toList();
  }
}
