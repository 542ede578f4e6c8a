package wpcn.internal.ipm;

import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Kernels;

/** Solves programs, each by one {@link Attempt} after the other. */
public final class ProgramSolver {
  private static final Attempt[] ATTEMPTS = Attempt.values();
  private final InteriorPoint method;
  private final Origin cold = new Origin().cold();

  /** Whether a program could be solved only on all of W, as the later ones then are. */
  private boolean needsWhole;

  public ProgramSolver(Kernels kernels, Monitor monitor) {
    method = new InteriorPoint(kernels, monitor);
  }

  /** Forgets what it has learnt from the programs of another problem. */
  public void begin() {
    needsWhole = false;
  }

  /** Overwrites a solution, whose point must not be the origin's. */
  public Termination solve(Program program, Goal goal, Origin origin, Solution into) {
    into.clear(program, origin.hold());
    if (program.isEmpty()) {
      return Termination.EMPTY;
    }
    if (origin.hold() != Hold.NOTHING) {
      return method.solve(program, goal, Attempt.QUICK, origin, into);
    }
    Termination termination = Termination.STALLED;
    for (Attempt attempt : ATTEMPTS) {
      if (termination == Termination.STALLED && mayHelp(attempt, program, goal, into)) {
        boolean first = attempt == Attempt.QUICK || (attempt == Attempt.WHOLE && needsWhole);
        termination = method.solve(program, goal, attempt, first ? origin : cold, into);
        needsWhole |= attempt == Attempt.WHOLE && termination != Termination.STALLED;
      }
    }
    return termination;
  }

  private boolean mayHelp(Attempt attempt, Program program, Goal goal, Solution found) {
    return switch (attempt) {
      case QUICK -> !needsWhole;
      case WHOLE ->
          needsWhole
              || (Attempt.QUICK.form(program, Hold.NOTHING) == BeamForm.FEW_COLUMNS
                  && attempt.form(program, Hold.NOTHING) != BeamForm.FEW_COLUMNS);
      // On the true curves, convex restrictions are the surer way on from any plan of some value.
      case LARGE_DUALS, CAUTIOUS ->
          !goal.impatient && (program.isConvex() || !(found.best.value > 0));
    };
  }
}
