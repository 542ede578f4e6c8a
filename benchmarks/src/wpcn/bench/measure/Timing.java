package wpcn.bench.measure;

import java.util.List;

/**
 * What one build did on one workload, as it is stored. Times are in seconds; NaN is "not measured".
 *
 * @param median the median over the problems of each problem's median time
 * @param percentiles of single solves, at each of {@link #RANKS}
 * @param slowest the longest single solve
 */
public record Timing(
    Build build,
    Workload workload,
    int problems,
    int solves,
    double median,
    List<Double> percentiles,
    double slowest,
    Effort effort,
    Proofs proofs,
    Overruns overruns,
    JvmUse jvm) {
  public static final List<Double> RANKS =
      List.of(1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0, 99.9);

  /** NaN unless at least five solves lie beyond the rank. */
  public double percentile(double rank) {
    return solves * (100 - rank) / 100 < 5 ? Double.NaN : percentiles.get(RANKS.indexOf(rank));
  }

  /** Over the last solve of each problem. */
  public record Effort(
      double meanIterations, double medianIterations, double mostIterations, double medianNodes) {}

  /** Over the last solve of each problem. The gaps are relative. */
  public record Proofs(int withAllocation, int optimal, double medianGap, double largestGap) {}

  /** Over the solves that the time limit stopped: how long after the limit they returned. */
  public record Overruns(int stopped, int withAllocation, double median) {}

  /**
   * What the JVM used.
   *
   * @param allocatedBytes by one re-solve
   * @param peakBytes of the whole process, over this workload and those before it
   * @param compilingShare of one core, used by the JVMs' other threads during the timing
   */
  public record JvmUse(double allocatedBytes, double peakBytes, double compilingShare) {}
}
