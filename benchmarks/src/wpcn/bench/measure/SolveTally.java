package wpcn.bench.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.bench.worker.TimedSolve;

/** The solves of one build on one workload, problem by problem. */
final class SolveTally {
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

  void noteAllocated(long bytes) {
    allocatedBytes = bytes + (Double.isNaN(allocatedBytes) ? 0 : allocatedBytes);
  }

  int problems() {
    return byProblem.size();
  }

  boolean wasStopped() {
    return byProblem.stream().flatMap(List::stream).anyMatch(TimedSolve::stopped);
  }

  double median() {
    return Percentiles.median(
        byProblem.stream()
            .mapToDouble(
                solves -> Percentiles.median(solves.stream().mapToDouble(TimedSolve::seconds))));
  }

  /** {@code release} holds the release's solves of the same problems, if it took part. */
  Timing summary(Match.Entry entry, @Nullable SolveTally release) {
    List<TimedSolve> all = byProblem.stream().flatMap(List::stream).toList();
    Percentiles times = new Percentiles(all.stream().mapToDouble(TimedSolve::seconds));
    return new Timing(
        entry.build(),
        entry.workload(),
        problems(),
        all.size(),
        median(),
        Timing.RANKS.stream().map(times::at).toList(),
        release == null ? Double.NaN : worstValueChange(release),
        effort(),
        proofs(),
        overruns(all, entry.workload().task().timeLimit()),
        new Timing.JvmUse(allocatedBytes, peakBytes, compilingShare));
  }

  /** A problem that only the release solves counts as a loss of the whole value. */
  private double worstValueChange(SolveTally release) {
    List<TimedSolve> ours = last();
    List<TimedSolve> theirs = release.last();
    return IntStream.range(0, problems())
        .filter(i -> theirs.get(i).value() > 0)
        .mapToDouble(i -> ours.get(i).value() / theirs.get(i).value() - 1)
        .map(change -> Double.isNaN(change) ? -1 : change)
        .min()
        .orElse(Double.NaN);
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
        (int) last().stream().filter(TimedSolve::optimal).count(), gaps.at(50), gaps.at(100));
  }

  private static Timing.Overruns overruns(List<TimedSolve> all, double limit) {
    List<TimedSolve> stopped = all.stream().filter(TimedSolve::stopped).toList();
    Percentiles late = new Percentiles(stopped.stream().mapToDouble(s -> s.seconds() - limit));
    return new Timing.Overruns(
        stopped.size(),
        (int) stopped.stream().filter(solve -> !Double.isNaN(solve.value())).count(),
        late.at(50),
        late.at(99));
  }

  private Percentiles overProblems(ToDoubleFunction<TimedSolve> figure) {
    return new Percentiles(last().stream().mapToDouble(figure));
  }

  private List<TimedSolve> last() {
    return byProblem.stream().map(solves -> solves.get(solves.size() - 1)).toList();
  }
}
