package wpcn.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import wpcn.Method;
import wpcn.Problem;
import wpcn.ResultBuffer;
import wpcn.Settings;
import wpcn.SlotSolver;
import wpcn.Solver;
import wpcn.StopReason;
import wpcn.User;
import wpcn.internal.ipm.PhaseTimer;

/** The measurements that need a look inside a solve, or a sequence of solves, and not JMH. */
final class Probes {
  private static final long WARM_UP_NANOS = 500_000_000;
  private static final int SLOTS = 100;
  private static final int TRACKS = 20;

  /** Earlier passes warm the JVM up; the last one counts. */
  private final int passes;

  Probes(int passes) {
    this.passes = passes;
  }

  /** Counts work, and the bytes allocated by solves into a reused result. */
  static Measurements.Work work(Workload workload) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int count = workload.problems().size();
    int[] iterations = new int[count];
    int[] nodes = new int[count];
    long bytes = 0;
    // The first pass sizes the workspace, and the JVM itself allocates while it compiles.
    long warm = System.nanoTime() + WARM_UP_NANOS;
    boolean counted = false;
    for (int pass = 0; !counted; pass++) {
      counted = pass > 0 && System.nanoTime() - warm > 0;
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < count; i++) {
        workload.next();
        workload.run();
        iterations[i] = workload.iterations();
        nodes[i] = workload.nodes();
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    Arrays.sort(iterations);
    Arrays.sort(nodes);
    return new Measurements.Work(
        count, iterations[count / 2], iterations[count - 1], nodes[count / 2], bytes);
  }

  Map<String, Double> phases() {
    Workload workload = new Workload(Plan.atPaperSize("per-tau0", "max-sum"));
    PhaseTimer timer = new PhaseTimer();
    for (int pass = 0; pass < passes; pass++) {
      timer.reset();
      for (int i = 0; i < workload.problems().size(); i++) {
        workload.next();
        workload.run();
        timer.run(workload.relaxation().network(), workload.iterations());
      }
    }
    Map<String, Double> phases = new LinkedHashMap<>();
    for (int phase = 0; phase < PhaseTimer.PHASES.size(); phase++) {
      phases.put(PhaseTimer.PHASES.get(phase), timer.microseconds(phase));
    }
    return phases;
  }

  List<Measurements.WarmStart> warmStarts() {
    List<Measurements.WarmStart> rows = new ArrayList<>();
    for (String objective : Plan.OBJECTIVES) {
      List<Problem> problems = new Workload(Plan.atPaperSize("fast", objective)).problems();
      for (double correlation : new double[] {0.9999, 0.999, 0.99}) {
        double[] sums = new double[4];
        for (int track = 0; track < TRACKS; track++) {
          fade(problems.get(track), correlation, new Random(track), sums);
        }
        double slots = TRACKS * SLOTS;
        rows.add(
            new Measurements.WarmStart(
                objective,
                correlation,
                sums[0] / slots,
                sums[1] / slots,
                sums[2] / slots,
                sums[3] / slots));
      }
    }
    return rows;
  }

  /** Adds the cold and the warm iterations, then the cold and the warm times, along one track. */
  private static void fade(Problem problem, double correlation, Random random, double[] sums) {
    Settings fast = Settings.defaults().withMethod(Method.FAST);
    List<SlotSolver> solvers =
        List.of(new SlotSolver(problem, fast), new SlotSolver(problem, fast.withWarmStart(true)));
    List<User> users = problem.users();
    List<double[]> downlinks = users.stream().map(u -> u.downlink().toInterleaved()).toList();
    List<double[]> uplinks = users.stream().map(u -> u.uplink().toInterleaved()).toList();
    ResultBuffer result = new ResultBuffer();
    solvers.forEach(solver -> solver.solve(result));
    for (int slot = 0; slot < SLOTS; slot++) {
      downlinks.forEach(channel -> drift(channel, correlation, random));
      uplinks.forEach(channel -> drift(channel, correlation, random));
      for (int warm = 0; warm < 2; warm++) {
        for (int k = 0; k < users.size(); k++) {
          solvers.get(warm).setChannels(k, downlinks.get(k), uplinks.get(k));
        }
        solvers.get(warm).solve(result);
        sums[warm] += result.iterations();
        sums[2 + warm] += 1e6 * result.solveSeconds();
      }
    }
  }

  /** One Gauss-Markov step, at the channel's present mean power. */
  private static void drift(double[] channel, double correlation, Random random) {
    double power = Arrays.stream(channel).map(x -> x * x).sum() / channel.length;
    double fresh = Math.sqrt((1 - correlation * correlation) * power);
    Arrays.setAll(channel, i -> correlation * channel[i] + fresh * random.nextGaussian());
  }

  List<Measurements.Deadline> deadlines() {
    List<Problem> problems = new Workload(Plan.atPaperSize("certified", "max-sum")).problems();
    List<Measurements.Deadline> rows = new ArrayList<>();
    ResultBuffer result = new ResultBuffer();
    for (long limit : new long[] {20, 50, 100, 200}) {
      Solver solver = new Solver(Settings.defaults().withTimeLimit(Duration.ofNanos(1000 * limit)));
      double[] overruns = new double[problems.size()];
      int stopped = 0;
      int feasible = 0;
      for (int pass = 0; pass < passes; pass++) {
        stopped = 0;
        feasible = 0;
        for (Problem problem : problems) {
          long started = System.nanoTime();
          solver.solve(problem, result);
          double overrun = (System.nanoTime() - started) / 1e3 - limit;
          if (result.stopReason() == StopReason.TIME_LIMIT) {
            overruns[stopped++] = overrun;
            feasible += result.hasAllocation() ? 1 : 0;
          }
        }
      }
      Arrays.sort(overruns, 0, stopped);
      double share = (double) feasible / stopped;
      rows.add(
          new Measurements.Deadline(
              limit, stopped, share, overruns[stopped / 2], overruns[stopped * 99 / 100]));
    }
    return rows;
  }
}
