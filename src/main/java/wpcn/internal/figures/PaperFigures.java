package wpcn.internal.figures;

import static wpcn.internal.study.Metric.STRICT_MIN_THROUGHPUT;
import static wpcn.internal.study.Metric.STRICT_SUM_THROUGHPUT;
import static wpcn.internal.study.Metric.TAU0;
import static wpcn.internal.study.Scheme.LINEAR;
import static wpcn.internal.study.Scheme.PROPOSED;

import java.util.List;
import java.util.function.Supplier;
import wpcn.Objective;
import wpcn.internal.chart.Axis;
import wpcn.internal.study.Case;
import wpcn.internal.study.Scheme;

/** The paper's result figures, in its order. */
final class PaperFigures {
  static final Axis THROUGHPUT = Axis.fromZero("Mean throughput (bit/s/Hz)");

  static final Axis SUM = Axis.fromZero("Mean sum throughput (bit/s/Hz)");

  static final Axis LEAST = Axis.fromZero("Mean minimum throughput (bit/s/Hz)");
  private static final Axis TIME = Axis.fromZero("Mean harvest time τ_{0} (s)");
  private static final String DESIGNED =
      "Each mean is over the draws in which that scheme has an allocation, so the curves rest on different draws.";

  private PaperFigures() {}

  /** {@code base} is the proposed scheme under max-sum. */
  static List<Supplier<Figure>> ask(CaseAverages averages, Case base) {
    List<Curve> two = Curve.bySchemes(base, PROPOSED, LINEAR);
    List<Curve> four = Curve.bySchemes(base, Scheme.values());
    List<Curve> arrays = Curve.byAntennas(base, Grid.ARRAYS, PROPOSED, LINEAR);
    List<Curve> devices = Curve.byAntennas(base, Grid.USER_ANTENNAS, PROPOSED, LINEAR);
    List<Curve> fairArrays =
        Curve.byAntennas(base.with(Objective.MAX_MIN), Grid.ARRAYS, PROPOSED, LINEAR);
    return List.of(
        Plot.of(averages, Grid.POWER, SUM, STRICT_SUM_THROUGHPUT, two)
            .figure("2-sum-vs-power", "2. Sum throughput against the power limit", ""),
        Plot.of(averages, Grid.USERS, SUM, STRICT_SUM_THROUGHPUT, arrays)
            .figure(
                "3a-sum-vs-users-arrays",
                "3a. Sum throughput under max-sum, by station and receiver antennas",
                "N_{T} and N_{R} are the numbers of antennas at the power station and at the receiver."),
        Plot.of(averages, Grid.USERS, SUM, STRICT_SUM_THROUGHPUT, devices)
            .figure(
                "3b-sum-vs-users-antennas",
                "3b. Sum throughput under max-sum, by antennas per user",
                "N_{U} is the number of antennas at each user."),
        Plot.of(averages, Grid.POWER, LEAST, STRICT_MIN_THROUGHPUT, two)
            .figure("4a-min-vs-power", "4a. Minimum throughput against the power limit", ""),
        Plot.of(averages, Grid.USERS, LEAST, STRICT_MIN_THROUGHPUT, fairArrays)
            .figure(
                "4b-min-vs-users",
                "4b. Minimum throughput under max-min, by station and receiver antennas",
                ""),
        SharesFigure.ask(averages, base),
        Plot.of(averages, Grid.ERROR, SUM, STRICT_SUM_THROUGHPUT, four)
            .figure("6-sum-vs-error", "6. Sum throughput against the CSI error", ""),
        Plot.of(averages, Grid.POWER, TIME, TAU0, two)
            .figure("7a-tau0-vs-power", "7a. Harvest time against the power limit", DESIGNED),
        Plot.of(averages, Grid.ERROR, TIME, TAU0, four)
            .figure("7b-tau0-vs-error", "7b. Harvest time against the CSI error", DESIGNED));
  }
}
