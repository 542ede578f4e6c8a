package wpcn.internal.study;

import java.util.Arrays;
import java.util.List;
import wpcn.Result;
import wpcn.Status;
import wpcn.StopReason;
import wpcn.Utility;

/** What is reported for a case. See {@link Scoring} for the strict means. */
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
  TIMED_OUT("timedOutShare"),
  STRICT_SUM_THROUGHPUT("strictSumThroughput"),
  STRICT_MIN_THROUGHPUT("strictMinThroughput"),
  SUM_HARVESTED("sumHarvestedPower"),
  MIN_HARVESTED("minHarvestedPower"),
  STRICT_SUM_HARVESTED("strictSumHarvestedPower"),
  STRICT_MIN_HARVESTED("strictMinHarvestedPower"),
  /** Some user receives more than the last input of its harvester's table. */
  PAST_TABLE("pastTableShare");

  private final String key;

  Metric(String key) {
    this.key = key;
  }

  /** Those that a scenario's results have, in order. */
  public static List<Metric> reportedFor(Scenario scenario) {
    return Arrays.stream(values()).filter(each -> each.appliesTo(scenario)).toList();
  }

  private boolean appliesTo(Scenario scenario) {
    return switch (this) {
      case SUM_HARVESTED, MIN_HARVESTED, STRICT_SUM_HARVESTED, STRICT_MIN_HARVESTED ->
          scenario.utility() == Utility.HARVESTED_POWER;
      case PAST_TABLE -> scenario.hasTable();
      default -> true;
    };
  }

  /** The name in results. */
  public String key() {
    return key;
  }

  /** False for those that stored results may lack. */
  public boolean isInEveryRelease() {
    return compareTo(TIMED_OUT) <= 0;
  }

  public boolean isShare() {
    return key.endsWith("Share");
  }

  /** The value on one draw, or NaN if the draw has none. */
  public double of(DrawOutcome outcome) {
    Result design = outcome.design();
    boolean sends = design.utility() == Utility.THROUGHPUT;
    boolean counts = Scoring.STRICT.counts(outcome);
    return switch (this) {
      case SUM_THROUGHPUT -> sends ? outcome.sum() : 0;
      case MIN_THROUGHPUT -> sends ? outcome.least() : 0;
      case STRICT_SUM_THROUGHPUT -> sends && counts ? outcome.sum() : 0;
      case STRICT_MIN_THROUGHPUT -> sends && counts ? outcome.least() : 0;
      case SUM_HARVESTED -> outcome.sum();
      case MIN_HARVESTED -> outcome.least();
      case STRICT_SUM_HARVESTED -> counts ? outcome.sum() : 0;
      case STRICT_MIN_HARVESTED -> counts ? outcome.least() : 0;
      case TAU0 -> design.hasAllocation() ? design.tau0() : Double.NaN;
      case INFEASIBLE -> design.status() == Status.INFEASIBLE ? 1 : 0;
      case UNPOWERED -> outcome.unpoweredShare();
      case UNSOLVED -> design.status() == Status.UNKNOWN ? 1 : 0;
      case TIMED_OUT -> design.stopReason() == StopReason.TIME_LIMIT ? 1 : 0;
      case PAST_TABLE -> outcome.isPastTable() ? 1 : 0;
    };
  }
}
