package wpcn.internal.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import wpcn.Harvester;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.MonteCarlo;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Summary;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryRow;

/**
 * The one simulation behind all figures and claims. Each first asks for what it needs and returns a
 * supplier, which is called once the simulation has run.
 */
final class CaseAverages {
  private final Sampling sampling;
  private final MonteCarlo monteCarlo = new MonteCarlo();
  private final Map<Case, Map<Metric, Tally>> cases = new HashMap<>();

  CaseAverages(Sampling sampling) {
    this.sampling = sampling;
  }

  Sampling sampling() {
    return sampling;
  }

  MonteCarlo monteCarlo() {
    return monteCarlo;
  }

  /** Makes a case one of the {@link #rows}. */
  Map<Metric, Tally> watch(Case treatment) {
    treatment.scenario().checked();
    return cases.computeIfAbsent(treatment, monteCarlo::metrics);
  }

  /** Asks for a case's usual metrics. */
  Supplier<SummaryRow> row(Case treatment) {
    Map<Metric, Tally> tallies = watch(treatment);
    return () -> new SummaryRow(treatment, Summary.of(tallies));
  }

  /** The same for a design that is made for another harvester than the case's own. */
  Supplier<SummaryRow> row(Case truth, Harvester assumed) {
    Case designedFor = truth.with(assumed);
    Map<Metric, Tally> tallies =
        monteCarlo.metrics(truth.scenario(), draw -> draw.outcome(designedFor, truth.scenario()));
    return () -> new SummaryRow(truth, Summary.of(tallies));
  }

  /** After the run: one row for each case that was asked for. */
  List<SummaryRow> rows() {
    return cases.entrySet().stream()
        .map(each -> new SummaryRow(each.getKey(), Summary.of(each.getValue())))
        .toList();
  }
}
