package wpcn.bench.measure;

import java.util.Arrays;
import java.util.List;

/**
 * Builds and workloads that take turns, each on its own problem of the same number.
 *
 * @param problems how many problems they cycle through
 * @param warmUp the most seconds of warm-up, for all the entries together
 * @param seconds how long they are timed, all together; NaN if they only warm the JVMs up
 */
record Match(List<Entry> entries, int problems, double warmUp, double seconds) {
  static Match warmUpOnly(List<Entry> entries, int problems, double warmUp) {
    return new Match(entries, problems, warmUp, Double.NaN);
  }

  boolean isTimed() {
    return !Double.isNaN(seconds);
  }

  /** Every workload on every build. */
  static List<Entry> entries(List<Workload> workloads, Build... builds) {
    return workloads.stream()
        .flatMap(workload -> Arrays.stream(builds).map(build -> new Entry(build, workload)))
        .toList();
  }

  record Entry(Build build, Workload workload) {}
}
