package wpcn.internal.ipm;

import java.util.Arrays;
import java.util.List;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ServedUsers;

/** Runs the steps of {@link InteriorPoint#solve} with a clock between them. */
public final class PhaseTimer {
  public static final List<String> PHASES =
      List.of(
          "residuals and bound",
          "assemble and factor",
          "predictor",
          "corrector",
          "step and eigendecomposition",
          "evaluate LMIs, cones and rates");

  private final InteriorPoint method =
      new InteriorPoint(Kernels.auto(), (program, solution, gap, step) -> true);
  private final Program program = new Program(Stage.BOUND);
  private final Origin cold = new Origin().cold();
  private final Solution solution = new Solution();
  private final Goal goal = new Goal();
  private final long[] nanos = new long[PHASES.size()];
  private long mark;
  private long iterations;

  /** Takes this many iterations on these users' root program. */
  public void run(ServedUsers served, int count) {
    program.setUsers(served);
    program.relaxToChords();
    solution.clear(program, Hold.NOTHING);
    method.start(program, cold, FirstDuals.USUAL);
    mark = System.nanoTime();
    for (int i = 0; i < count; i++, iterations++) {
      method.assess(goal, solution);
      lap(0);
      boolean sound = method.factor();
      lap(1);
      method.predict();
      lap(2);
      sound &= method.correct();
      lap(3);
      sound &= method.advance();
      lap(4);
      method.evaluate();
      lap(5);
      if (!sound) {
        return;
      }
    }
  }

  private void lap(int phase) {
    long now = System.nanoTime();
    nanos[phase] += now - mark;
    mark = now;
  }

  public void reset() {
    Arrays.fill(nanos, 0);
    iterations = 0;
  }

  /** The mean time of a phase, one reading of the clock included. */
  public double microseconds(int phase) {
    return nanos[phase] / 1e3 / iterations;
  }
}
