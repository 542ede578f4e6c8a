package wpcn.bench.measure;

/**
 * The checkout against a baseline commit, from the same turns. A speed-up is the baseline's time
 * over the checkout's, and a statistic is over the problems, each with its median time.
 *
 * @param baselineSeconds the mean
 * @param tailSpeedUp of the 99th percentile; NaN with too few problems
 * @param meanValueChange the mean value over the baseline's, less 1; no allocation has the value 0
 * @param worstProvenChange the least such change of one problem that the baseline proved optimal
 * @param bytes what a re-solve by the checkout allocates
 */
public record Comparison(
    Workload workload,
    int problems,
    double baselineSeconds,
    double seconds,
    double medianSpeedUp,
    double tailSpeedUp,
    double meanValueChange,
    double worstProvenChange,
    double bytes) {
  /** The solver's default gap. */
  private static final double GAP = 1e-4;

  public double meanSpeedUp() {
    return baselineSeconds / seconds;
  }

  public boolean valuesAreAsGood() {
    return meanValueChange >= -GAP
        && (Double.isNaN(worstProvenChange) || worstProvenChange >= -GAP);
  }
}
