package wpcn.bench.measure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.bench.worker.TimedSolve;

/** Lets solvers take short turns, so that a drift in the machine's speed meets all alike. */
final class Turns {
  private static final double TURN_SECONDS = 0.04;

  /** However slow the solves, this many problems are timed. */
  static final int LEAST_PROBLEMS = 2;

  /** A turn of at least this many solves starts with one that refills the caches, untimed. */
  private static final int LEAD_IN_FROM = 5;

  /** Warm-up ends after a second in which the compilers ran for less than this share of it. */
  private static final double QUIET = 0.1;

  private final List<SolverJvm.Loaded> solvers;

  Turns(List<SolverJvm.Loaded> solvers) {
    this.solvers = solvers;
  }

  static double now() {
    return System.nanoTime() / 1e9;
  }

  /**
   * Shares the time out equally, until the JVMs have all but ceased to compile and no solve
   * allocates. A vector kernel allocates for as long as it has not been compiled.
   */
  void warmUp(double mostSeconds) throws IOException {
    double end = now() + mostSeconds;
    double[] spent = new double[solvers.size()];
    int[] solved = new int[solvers.size()];
    boolean warm = false;
    while (!warm && now() < end) {
      double started = now();
      double background = backgroundSeconds();
      long bytes = 0;
      while (now() < Math.min(started + 1, end)) {
        int next = 0;
        for (int i = 1; i < spent.length; i++) {
          next = spent[i] < spent[next] ? i : next;
        }
        int count = solved[next] == 0 ? 1 : perTurn(spent[next] / solved[next]);
        List<TimedSolve> solves = solvers.get(next).solve(range(solved[next], count));
        spent[next] += seconds(solves);
        solved[next] += count;
        bytes += bytes(solves);
      }
      warm = bytes == 0 && backgroundSeconds() - background < QUIET * (now() - started);
    }
  }

  /** Gives all the solvers the same problems, in an order that rotates, and fills their tallies. */
  void time(double seconds, List<SolveTally> tallies) throws IOException {
    double started = now();
    double background = backgroundSeconds();
    int done = 0;
    int count = 1;
    for (int round = 0; done < LEAST_PROBLEMS || now() < started + seconds; round++) {
      int leadIn = count >= LEAD_IN_FROM ? 1 : 0;
      double slowest = 0;
      for (int place = 0; place < solvers.size(); place++) {
        int i = (place + round) % solvers.size();
        SolverJvm.Loaded solver = solvers.get(i);
        List<TimedSolve> solves = solver.solve(range(done - leadIn, count + leadIn));
        for (int j = 0; j < count; j++) {
          tallies.get(i).add((done + j) % solver.problems(), solves.get(leadIn + j));
        }
        slowest = Math.max(slowest, seconds(solves) / solves.size());
      }
      done += count;
      count = Math.min(2 * count, perTurn(slowest));
    }
    double compiling = (backgroundSeconds() - background) / (now() - started);
    for (int i = 0; i < solvers.size(); i++) {
      tallies.get(i).noteJvm(compiling, solvers.get(i).jvm().peakBytes());
    }
  }

  /**
   * The bytes allocated by one solve, in solving again a turn's worth of the problems timed. A
   * count above 0 is taken once more, since the JVM itself allocates on the thread when it has a
   * method compiled.
   */
  static double bytes(SolverJvm.Loaded solver, SolveTally tally) throws IOException {
    int[] chosen = range(0, Math.min(tally.problems(), perTurn(tally.median())));
    long bytes = bytes(solver.solve(chosen));
    return bytes == 0 ? 0 : (double) bytes(solver.solve(chosen)) / chosen.length;
  }

  private static long bytes(List<TimedSolve> solves) {
    return solves.stream().mapToLong(TimedSolve::bytes).sum();
  }

  private double backgroundSeconds() throws IOException {
    List<SolverJvm> counted = new ArrayList<>();
    double seconds = 0;
    for (SolverJvm.Loaded solver : solvers) {
      if (!counted.contains(solver.jvm())) {
        counted.add(solver.jvm());
        seconds += solver.jvm().backgroundSeconds();
      }
    }
    return seconds;
  }

  private static int perTurn(double secondsEach) {
    return (int) Math.max(1, Math.min(1000, TURN_SECONDS / secondsEach));
  }

  private static int[] range(int first, int count) {
    return IntStream.range(first, first + count).toArray();
  }

  private static double seconds(List<TimedSolve> solves) {
    return solves.stream().mapToDouble(TimedSolve::seconds).sum();
  }
}
