package wpcn.internal.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import wpcn.Objective;
import wpcn.Result;

/** What a design really achieves on one draw. Throughputs are in bit/s/Hz. Immutable. */
public final class DrawOutcome {
  private final Result design;
  private final double[] rising;
  private final int unpowered;

  DrawOutcome(Result design, double[] throughputs, int unpowered) {
    this.design = design;
    this.rising = Arrays.stream(throughputs).sorted().toArray();
    this.unpowered = unpowered;
  }

  /** For a design made on the true model. Without an allocation nobody is powered or sends. */
  static DrawOutcome asPlanned(Result design, int users) {
    return design.hasAllocation()
        ? new DrawOutcome(
            design, IntStream.range(0, users).mapToDouble(design::throughput).toArray(), 0)
        : new DrawOutcome(design, new double[users], users);
  }

  /** The solver's answer to the problem that the designer believed in. */
  public Result design() {
    return design;
  }

  public double sum() {
    return Arrays.stream(rising).sum();
  }

  public double least() {
    return rising[0];
  }

  /** The throughput at this rank; rank 0 is the highest. */
  public double ranked(int rank) {
    return rising[rising.length - 1 - rank];
  }

  public double value(Objective objective) {
    return objective == Objective.MAX_SUM ? sum() : least();
  }

  /** The share of the users whose circuit is not covered. */
  public double unpoweredShare() {
    return (double) unpowered / rising.length;
  }
}
