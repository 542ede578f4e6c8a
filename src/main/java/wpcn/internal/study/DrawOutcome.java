package wpcn.internal.study;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.Objective;
import wpcn.Result;
import wpcn.Utility;

/**
 * What a design really achieves on one draw. Each user's value is its throughput in bit/s/Hz, or
 * its harvested power in watts if that is the design's utility. Immutable.
 */
public final class DrawOutcome {
  private final Result design;
  private final double[] rising;
  private final int unpowered;
  private final boolean pastTable;

  DrawOutcome(Result design, double[] values, int unpowered, boolean pastTable) {
    this.design = design;
    this.rising = Arrays.stream(values).sorted().toArray();
    this.unpowered = unpowered;
    this.pastTable = pastTable;
  }

  /** For a design made on the true model. Without an allocation nobody is powered or sends. */
  static DrawOutcome asPlanned(Result design, int users) {
    if (!design.hasAllocation()) {
      return new DrawOutcome(design, new double[users], users, false);
    }
    IntToDoubleFunction value =
        design.utility() == Utility.THROUGHPUT ? design::throughput : design::harvestedPower;
    return new DrawOutcome(
        design,
        IntStream.range(0, users).mapToDouble(value).toArray(),
        0,
        IntStream.range(0, users).anyMatch(design::isPastTable));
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

  /** The value at this rank; rank 0 is the highest. */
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

  /** Whether some user receives more than the last input of its harvester's table. */
  boolean isPastTable() {
    return pastTable;
  }
}
