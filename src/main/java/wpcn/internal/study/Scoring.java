package wpcn.internal.study;

/** What a draw is worth when a design leaves some user's circuit without enough power. */
public enum Scoring {
  /** Nothing: the design has broken a constraint. */
  STRICT,
  /** What the other users get. */
  LENIENT;

  public Metric sum() {
    return this == STRICT ? Metric.STRICT_SUM_THROUGHPUT : Metric.SUM_THROUGHPUT;
  }

  public Metric least() {
    return this == STRICT ? Metric.STRICT_MIN_THROUGHPUT : Metric.MIN_THROUGHPUT;
  }

  /** False if the draw counts as zero, whatever the users get. */
  public boolean counts(DrawOutcome outcome) {
    return this == STRICT ? outcome.unpoweredShare() == 0 : outcome.design().hasAllocation();
  }
}
