package wpcn.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import wpcn.Problem;
import wpcn.bench.measure.ScenarioDraws;
import wpcn.bench.measure.Workload;
import wpcn.bench.worker.TimedSolver;

/** Single solves of one workload, each on another problem, for use with JMH's profilers. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx1g", "-XX:+UseSerialGC"})
public class SolveBenchmark {
  /** The job, the objective, the back end, K and N_T. */
  @Param({"per-tau0 max-sum auto 4 4", "fast max-sum auto 4 4"})
  public String workload;

  @Param("100")
  public int count;

  private List<Problem> problems;
  private TimedSolver solver;
  private int position;

  @Setup
  public void setUp() {
    String[] words = workload.split(" ", -1);
    Workload chosen =
        Workload.of(words[0], words[1], Integer.parseInt(words[3]), Integer.parseInt(words[4]))
            .withBackend(words[2]);
    problems = new ScenarioDraws().feasible(chosen, count);
    solver = new TimedSolver(chosen.task());
  }

  @Setup(Level.Invocation)
  public void nextProblem() {
    position = (position + 1) % count;
    solver.prepare(problems.get(position));
  }

  @Benchmark
  public double solve() {
    return solver.run(problems.get(position));
  }
}
