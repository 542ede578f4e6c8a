package wpcn.internal.ipm;

import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Kernels;

/** Solves programs. One that stalls is taken to have hardly any interior, and is started again. */
public final class ProgramSolver {
  private final InteriorPoint method;
  private final Origin cold = new Origin().cold();

  public ProgramSolver(Kernels kernels, Monitor monitor) {
    method = new InteriorPoint(kernels, monitor);
  }

  /** Overwrites a solution, whose point must not be the origin's. */
  public Termination solve(Program program, Goal goal, Origin origin, Solution into) {
    into.clear(program, origin.hold());
    if (program.isEmpty()) {
      return Termination.EMPTY;
    }
    Termination termination = method.solve(program, goal, origin, FirstDuals.USUAL, into);
    if (termination != Termination.STALLED || origin.hold() != Hold.NOTHING || goal.impatient) {
      return termination;
    }
    // On the true curves, convex restrictions are the surer way on from any plan of some value.
    return program.isConvex() || !(into.best.value > 0)
        ? method.solve(program, goal, cold, FirstDuals.LARGE, into)
        : termination;
  }
}
