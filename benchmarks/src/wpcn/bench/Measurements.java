package wpcn.bench;

import java.util.List;
import java.util.Map;

/** Everything that a run measures of wpcn, as it is stored in the raw figures. Times are in µs. */
record Measurements(
    String date,
    String hardware,
    String java,
    String lapack,
    Map<String, Latency> latencies,
    Map<String, Work> work,
    Map<String, Double> phases,
    List<Kernel> kernels,
    List<WarmStart> warmStarts,
    List<Deadline> deadlines) {

  /** A percentile of a workload's latency; NaN if a smoke run left it out. */
  double latency(String workload, double rank) {
    Latency latency = latencies.get(workload);
    return latency == null ? Double.NaN : latency.at(rank);
  }

  /** {@code percentiles} holds the latency at each of {@link #RANKS}. */
  record Latency(long samples, List<Double> percentiles) {
    static final List<Double> RANKS =
        List.of(1.0, 5.0, 10.0, 25.0, 50.0, 75.0, 90.0, 95.0, 99.0, 99.9);

    double at(double rank) {
      return percentiles.get(RANKS.indexOf(rank));
    }
  }

  /** Over one pass through a workload's problems, after others that warmed the solver up. */
  record Work(
      int problems, int medianIterations, int mostIterations, int medianNodes, long bytes) {}

  record Kernel(String name, int size, String backend, double time) {}

  /** Means per slot, at one correlation between the channels of successive slots. */
  record WarmStart(
      String objective,
      double correlation,
      double coldIterations,
      double warmIterations,
      double coldTime,
      double warmTime) {}

  /** Over the solves that the deadline stopped. */
  record Deadline(
      double limit, int solves, double feasibleShare, double overrun, double overrun99) {}
}
