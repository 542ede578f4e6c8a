package wpcn.bench.worker;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import wpcn.Problem;
import wpcn.Relaxation;
import wpcn.ResultBuffer;
import wpcn.Solver;
import wpcn.Status;
import wpcn.StopReason;

/** One solver with a reused result, doing one task on problem after problem. */
public final class TimedSolver {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final boolean whole;
  private final boolean gradients;
  private final Solver solver;
  private final Relaxation relaxation;
  private final ResultBuffer result = new ResultBuffer();

  public TimedSolver(Task task) {
    whole = task.solvesWhole();
    gradients = task.gradients();
    solver = new Solver(task.settings());
    relaxation = new Relaxation(task.settings());
  }

  /** Does what is not timed: the per-τ0 solve is set up here, as the peers' models are built. */
  public void prepare(Problem problem) {
    if (!whole) {
      relaxation.setUp(problem);
    }
  }

  /** Does the work that is timed, and returns its value. */
  public double run(Problem problem) {
    if (whole) {
      solver.solve(problem, result);
      return result.hasAllocation() ? result.value() : Double.NaN;
    }
    return relaxation.solve();
  }

  TimedSolve time(Problem problem) {
    prepare(problem);
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long started = System.nanoTime();
    double value = run(problem);
    double seconds = (System.nanoTime() - started) / 1e9;
    long bytes = THREADS.getCurrentThreadAllocatedBytes() - allocated;
    if (!whole) {
      int iterations = relaxation.iterations();
      return new TimedSolve(seconds, value, Double.NaN, iterations, 0, bytes, false, false);
    }
    if (gradients && result.hasAllocation() && !result.hasGradients()) {
      throw new IllegalStateException("a timed solve gave no gradients: " + result.messages());
    }
    return new TimedSolve(
        seconds,
        value,
        result.upperBound(),
        result.iterations(),
        result.nodes(),
        bytes,
        result.status() == Status.OPTIMAL,
        result.stopReason() == StopReason.TIME_LIMIT);
  }
}
