package wpcn.bench.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wpcn.bench.worker.TimedSolve;

/** The solves of one build on one workload, problem by problem. */
final class SolveTally {
  /** The fewest problems of which five lie beyond the 99th percentile. */
  private static final int TAIL_PROBLEMS = 500;

  private final List<List<TimedSolve>> byProblem = new ArrayList<>();
  private double allocatedBytes = Double.NaN;
  private double peakBytes = Double.NaN;
  private double compilingShare = Double.NaN;

  /** Problems are first added in their order. */
  void add(int problem, TimedSolve solve) {
    if (problem == byProblem.size()) {
      byProblem.add(new ArrayList<>());
    }
    byProblem.get(problem).add(solve);
  }

  void noteJvm(double compiling, double peak) {
    compilingShare = compiling;
    peakBytes = peak;
  }

  void noteAllocated(double bytes) {
    allocatedBytes = Double.isNaN(allocatedBytes) ? bytes : Math.max(bytes, allocatedBytes);
  }

  int problems() {
    return byProblem.size();
  }

  boolean wasStopped() {
    return byProblem.stream().flatMap(List::stream).anyMatch(TimedSolve::stopped);
  }

  double median() {
    return Percentiles.median(times());
  }

  /** Each problem's median. */
  private DoubleStream times() {
    return byProblem.stream()
        .mapToDouble(
            solves -> Percentiles.median(solves.stream().mapToDouble(TimedSolve::seconds)));
  }

  private double tail() {
    return problems() < TAIL_PROBLEMS ? Double.NaN : new Percentiles(times()).at(99);
  }

  Timing summary(Match.Entry entry) {
    List<TimedSolve> all = byProblem.stream().flatMap(List::stream).toList();
    Percentiles times = new Percentiles(all.stream().mapToDouble(TimedSolve::seconds));
    return new Timing(
        entry.build(),
        entry.workload(),
        problems(),
        all.size(),
        median(),
        Timing.RANKS.stream().map(times::at).toList(),
        times.at(100),
        effort(),
        proofs(),
        overruns(all, entry.workload().task().timeLimit()),
        new Timing.JvmUse(allocatedBytes, peakBytes, compilingShare));
  }

  /** {@code baseline} holds the baseline's solves of the same problems. */
  Comparison against(SolveTally baseline, Workload workload) {
    double[] ours = values();
    double[] theirs = baseline.values();
    List<TimedSolve> proofs = baseline.last();
    return new Comparison(
        workload,
        problems(),
        baseline.times().average().orElseThrow(),
        times().average().orElseThrow(),
        baseline.median() / median(),
        baseline.tail() / tail(),
        Arrays.stream(ours).sum() / Arrays.stream(theirs).sum() - 1,
        IntStream.range(0, problems())
            .filter(i -> proofs.get(i).optimal() && theirs[i] > 0)
            .mapToDouble(i -> ours[i] / theirs[i] - 1)
            .min()
            .orElse(Double.NaN),
        allocatedBytes);
  }

  private double[] values() {
    return last().stream().mapToDouble(s -> Double.isNaN(s.value()) ? 0 : s.value()).toArray();
  }

  private Timing.Effort effort() {
    Percentiles iterations = overProblems(TimedSolve::iterations);
    return new Timing.Effort(
        last().stream().mapToInt(TimedSolve::iterations).average().orElseThrow(),
        iterations.at(50),
        iterations.at(100),
        overProblems(TimedSolve::nodes).at(50));
  }

  private Timing.Proofs proofs() {
    Percentiles gaps = overProblems(TimedSolve::gap);
    return new Timing.Proofs(
        (int) last().stream().filter(solve -> !Double.isNaN(solve.value())).count(),
        (int) last().stream().filter(TimedSolve::optimal).count(),
        gaps.at(50),
        gaps.at(100));
  }

  private static Timing.Overruns overruns(List<TimedSolve> all, double limit) {
    List<TimedSolve> stopped = all.stream().filter(TimedSolve::stopped).toList();
    Percentiles late = new Percentiles(stopped.stream().mapToDouble(s -> s.seconds() - limit));
    return new Timing.Overruns(
        stopped.size(),
        (int) stopped.stream().filter(solve -> !Double.isNaN(solve.value())).count(),
        late.at(50));
  }

  private Percentiles overProblems(ToDoubleFunction<TimedSolve> figure) {
    return new Percentiles(last().stream().mapToDouble(figure));
  }

  private List<TimedSolve> last() {
    return byProblem.stream().map(solves -> solves.get(solves.size() - 1)).toList();
  }
}
