package wpcn.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import wpcn.internal.fit.curve.Passes;
import wpcn.internal.fit.curve.Reading;

/** Warns of flags that leave few of the readings, or little of their range. */
final class NarrowChoice {
  /** Twice the logistic curve's parameters. */
  private static final int FEW_INPUTS = 6;

  /** Of the range in decibels. */
  private static final double LITTLE = 1.0 / 3;

  private NarrowChoice() {}

  /** {@code all} has the inputs before any choice, in the order of their rows. */
  static Optional<String> check(List<Double> all, Readings chosen) {
    if (chosen.all.size() == all.size()) {
      return Optional.empty();
    }
    DoubleSummaryStatistics whole = aboveZero(all);
    DoubleSummaryStatistics kept = aboveZero(Reading.inputs(chosen.all));
    Passes passes = new Passes(all);
    int inputs = chosen.lowest.size();
    boolean few = inputs < FEW_INPUTS && 2 * inputs < passes.differentInputs();
    boolean scattered = 2 * inputs < passes.mostBetween(kept.getMin(), kept.getMax());
    if (!few && !scattered && span(kept) >= LITTLE * span(whole)) {
      return Optional.empty();
    }
    return Optional.of(
        "the choice of readings keeps only "
            + chosen.all.size()
            + " of "
            + all.size()
            + ", at "
            + range(kept)
            + ", though the readings run from "
            + range(whole)
            + (scattered
                ? ". They are scattered points of a sweep, so the curve between them is a guess"
                : ". The curve says little beyond them"));
  }

  private static DoubleSummaryStatistics aboveZero(List<Double> inputs) {
    return inputs.stream().mapToDouble(x -> x).filter(x -> x > 0).summaryStatistics();
  }

  private static double span(DoubleSummaryStatistics inputs) {
    return Math.log(inputs.getMax() / inputs.getMin());
  }

  private static String range(DoubleSummaryStatistics inputs) {
    return Powers.input(inputs.getMin()) + " to " + Powers.input(inputs.getMax());
  }
}
