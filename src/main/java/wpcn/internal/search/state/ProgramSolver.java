package wpcn.internal.search.state;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Attempt;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.InteriorPoint;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.search.proof.Reason;

/** Solves a program on the network's channels, by one {@link Attempt} after the other. */
public final class ProgramSolver {
  private static final Attempt[] ATTEMPTS = Attempt.values();

  private final Network network;
  private final SearchState state;
  private final InteriorPoint method;

  /** What solves keep of the beams that they start from, until it is set back. */
  public Hold hold = Hold.NOTHING;

  public ProgramSolver(Kernels kernels, Network network, SearchState state) {
    this.network = network;
    this.state = state;
    method = new InteriorPoint(kernels, state);
  }

  /**
   * Solves a program, whose channels it sets.
   *
   * @param from a copy of the {@link #point} of an earlier solve with the same users, or null
   * @param gap the relative duality gap to lift it to; at 1, only its beams are used
   */
  public Termination solve(Program program, Goal goal, @Nullable Point from, double gap) {
    program.setChannels(network, hold);
    method.assessor.forget();
    if (program.isEmpty()) {
      method.assessor.bound = Double.NEGATIVE_INFINITY;
      return Termination.CUT_OFF;
    }
    if (hold != Hold.NOTHING) {
      return method.solve(program, goal, Attempt.QUICK, from, gap);
    }
    Termination termination = Termination.STALLED;
    for (Attempt attempt : ATTEMPTS) {
      if (termination == Termination.STALLED && isWorthTrying(attempt, program, goal)) {
        boolean first = attempt == Attempt.QUICK || (attempt == Attempt.WHOLE && state.needsWhole);
        termination = method.solve(program, goal, attempt, first ? from : null, gap);
        state.needsWhole |= attempt == Attempt.WHOLE && termination != Termination.STALLED;
      }
    }
    return termination;
  }

  private boolean isWorthTrying(Attempt attempt, Program program, Goal goal) {
    return switch (attempt) {
      case QUICK -> !state.needsWhole;
      case WHOLE -> state.needsWhole || method.mayWiden();
      // On the true curves, convex restrictions are the surer way on from any plan of some value.
      case CRAMPED, CAUTIOUS -> !goal.impatient && (program.isConvex() || !(best().value > 0));
    };
  }

  /** The best bound on the last program. */
  public double bound() {
    return method.assessor.bound;
  }

  /** Why that bound holds, for a convex program. */
  public Reason reason(Program program) {
    return program.isEmpty()
        ? Reason.EVIDENT
        : state.prover.dual(program.served, method.assessor.witness, 1);
  }

  /** The best plan of the last solve, on the true model. */
  public Plan best() {
    return method.assessor.best;
  }

  /** Where the last solve ended. The next one overwrites it. */
  public Point point() {
    return method.point();
  }
}
