package wpcn.internal.figures;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import wpcn.internal.study.Case;
import wpcn.internal.study.Draw;
import wpcn.internal.study.DrawOutcome;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

/**
 * A number for each draw, and the cases that it is made from. A difference of two measures is taken
 * draw by draw, so the luck that they share cancels.
 */
record Measure(List<Case> cases, ToDoubleFunction<Draw> value) {
  static Measure of(Case at, Metric metric) {
    return of(at, metric::of);
  }

  static Measure of(Case at, ToDoubleFunction<DrawOutcome> quantity) {
    return new Measure(List.of(at), draw -> quantity.applyAsDouble(draw.outcome(at)));
  }

  /** How far a case is ahead of another scheme. */
  static Measure lead(Case at, Scheme rival, Metric metric) {
    return of(at, metric).minus(of(at.with(rival), metric));
  }

  /** τ0 in percent of the slot. */
  static Measure time(Case at) {
    return of(at, Metric.TAU0).times(100 / at.scenario().slot());
  }

  Measure minus(Measure other) {
    return new Measure(
        Stream.concat(cases.stream(), other.cases.stream()).toList(),
        draw -> value.applyAsDouble(draw) - other.value.applyAsDouble(draw));
  }

  Measure times(double factor) {
    return new Measure(cases, draw -> factor * value.applyAsDouble(draw));
  }

  /** Leaves out the draws in which any of the cases counts as zero. */
  Measure whereCounted(Scoring scoring) {
    return new Measure(
        cases,
        draw ->
            cases.stream().allMatch(at -> scoring.counts(draw.outcome(at)))
                ? value.applyAsDouble(draw)
                : Double.NaN);
  }
}
