package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Program;

/** The ways to solve a program, in the order in which they are tried when one stalls. */
enum Attempt {
  /** Long steps and rough Newton systems. A solve that is going well takes under 20 iterations. */
  QUICK(50, 0.35, 1, 6, 0),

  /**
   * The same on all of W. That is surer where large errors let many antennas stay below their
   * limits, since the optimum is then far from unique.
   */
  WHOLE(50, 0.35, 1, 8, 128),

  /**
   * From large multipliers, as a program with hardly any interior needs: they fall much faster than
   * they grow.
   */
  LARGE_DUALS(50, 1e4, 0.01, 8, 128),

  /** Short, well-centred steps, on all of W and exactly as far as that is affordable. */
  CAUTIOUS(200, 1e4, 0.01, 24, 128);

  final int iterations;

  /** The first duality gap of a cold start, relative to the objective there. */
  final double firstGap;

  /** A factor on the error that conjugate gradients may leave. */
  final double error;

  /** At least up to this order of W, the Newton matrix is formed and factored. */
  private final int denseOrder;

  /** Up to this order, W keeps all its columns. */
  private final int wholeOrder;

  Attempt(int iterations, double firstGap, double error, int denseOrder, int wholeOrder) {
    this.iterations = iterations;
    this.firstGap = firstGap;
    this.error = error;
    this.denseOrder = denseOrder;
    this.wholeOrder = wholeOrder;
  }

  /** Each constraint makes the low-rank system larger, and so saves it less. */
  BeamForm form(Program program, Hold hold) {
    int n = program.order;
    if (hold == Hold.RANK && n > 1) {
      return program.served.network.given.transmitter.phaseOnly
          ? BeamForm.FIXED_POWERS
          : BeamForm.FIXED_RANK;
    }
    if (hold != Hold.NOTHING
        || n * n <= denseOrder * denseOrder + 2 * (program.served.count + program.limits.count)) {
      return BeamForm.DENSE;
    }
    return n <= wholeOrder ? BeamForm.ALL_COLUMNS : BeamForm.FEW_COLUMNS;
  }
}
