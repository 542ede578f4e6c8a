package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.ipm.Termination;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.ServedUsers;

/**
 * Runs the interior-point method on the harvesters' true curves, which need not be convex.
 *
 * <p>A formula enters as it is. A table has corners, so it enters as a restriction, which is moved
 * after the solution until it is exact where that lies.
 */
final class TrueCurveSolver {
  /** While the restrictions still move, this relative gap is enough. */
  public static double FIRST_TOLERANCE = 1e-3;

  /** Once they have settled, the tolerance falls by at least this factor. */
  private static final double TIGHTENING = 0.1;

  /** A solve starts this many times as far from the last as the gain that is expected. */
  public static double BLEND_FACTOR = 3;

  private static final int MAX_MOVES = 100;

  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Point last = new Point();

  TrueCurveSolver(ProgramSolver solver, SearchState state) {
    this.solver = solver;
    this.state = state;
  }

  /** Leaves its findings in the program solver. Tables need a point to start from. */
  Termination solve(ServedUsers served, @Nullable Point from, double blend, double wanted) {
    program.setUsers(served);
    if (from == null) {
      return solveOnce(null, 1, wanted);
    }
    last.copyFrom(from);
    return served.hasTables() ? followTables(blend, wanted) : solveOnce(last, blend, wanted);
  }

  /** Whether the last program had no room for the circuits, so that nothing was solved. */
  boolean wasEmpty() {
    return program.isEmpty();
  }

  private Termination solveOnce(@Nullable Point from, double blend, double tolerance) {
    ServedUsers served = program.served;
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      double least = served.leastOutput(k);
      if (curve.isTable()) {
        double output = curve.output(last.received[k]);
        Restrictions.table(program, k, output > least || least == 0 ? output : last.outputs[k]);
      } else {
        program.curves[k].setExact(curve, least, served.mostOutput(k));
      }
    }
    goal.set(tolerance, Double.NEGATIVE_INFINITY, 0, !served.hasTables());
    Termination termination = solver.solve(program, goal, from, blend);
    state.offer(solver.best());
    return termination;
  }

  private Termination followTables(double blend, double wanted) {
    double tolerance = Math.max(wanted, FIRST_TOLERANCE);
    double distance = blend;
    double reached = 0;
    for (int i = 0; i < MAX_MOVES; i++) {
      Termination termination = solveOnce(last, distance, tolerance);
      if (termination != Termination.SOLVED) {
        return termination;
      }
      last.copyFrom(solver.point());
      double withheld = weighOvercharges(wanted);
      boolean moving = withheld > tolerance && solver.bound() > reached * (1 + wanted);
      if (!moving && tolerance == wanted) {
        return termination;
      }
      distance = Math.min(blend, BLEND_FACTOR * Math.max(tolerance, withheld));
      reached = moving ? solver.bound() : 0;
      if (!moving) {
        tolerance = Math.max(wanted, Math.min(TIGHTENING * tolerance, withheld));
      }
    }
    return Termination.STALLED;
  }

  /**
   * The share of the objective that the restrictions withhold at the last solution. A user who is
   * overcharged goes on from the output that it uses, not from the one that its input gives.
   */
  private double weighOvercharges(double wanted) {
    ServedUsers served = program.served;
    double withheld = 0;
    for (int k = 0; k < served.count; k++) {
      double y = last.outputs[k];
      double input = served.users[k].curve.input(y);
      double share = last.duals.input[k] * (program.curves[k].at(y) - input) / solver.bound();
      if (share > 0) {
        withheld += share;
        last.received[k] = share * served.count > wanted ? input : last.received[k];
      }
    }
    return withheld;
  }
}
