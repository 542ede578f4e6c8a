package wpcn.internal.study;

import wpcn.Result;
import wpcn.Status;
import wpcn.StopReason;

/** What is reported for every case. */
public enum Metric {
  SUM_THROUGHPUT("sumThroughput"),
  MIN_THROUGHPUT("minThroughput"),
  /** In seconds, over the draws that have an allocation. */
  TAU0("tau0"),
  /** The problem that the scheme believes in is proven infeasible. */
  INFEASIBLE("infeasibleShare"),
  UNPOWERED("unpoweredShare"),
  /** The solver stopped with neither an allocation nor a proof that there is none. */
  UNSOLVED("unsolvedShare"),
  /** The time limit ended the solve, so its result depends on the machine. */
  TIMED_OUT("timedOutShare");

  private final String key;

  Metric(String key) {
    this.key = key;
  }

  /** The name in results. */
  public String key() {
    return key;
  }

  public boolean isShare() {
    return this != SUM_THROUGHPUT && this != MIN_THROUGHPUT && this != TAU0;
  }

  /** The value on one draw, or NaN if the draw has none. */
  public double of(DrawOutcome outcome) {
    Result design = outcome.design();
    return switch (this) {
      case SUM_THROUGHPUT -> outcome.sum();
      case MIN_THROUGHPUT -> outcome.least();
      case TAU0 -> design.hasAllocation() ? design.tau0() : Double.NaN;
      case INFEASIBLE -> design.status() == Status.INFEASIBLE ? 1 : 0;
      case UNPOWERED -> outcome.unpoweredShare();
      case UNSOLVED -> design.status() == Status.UNKNOWN ? 1 : 0;
      case TIMED_OUT -> design.stopReason() == StopReason.TIME_LIMIT ? 1 : 0;
    };
  }
}
