package wpcn.internal.search.local;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Judge;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.ProgramSolver;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/**
 * Runs the interior-point method on the harvesters' true curves, which need not be convex.
 *
 * <p>A formula enters as it is. A table has corners, so it enters as a restriction, which is lost
 * after the solution until it is exact where that lies.
 */
public final class TrueCurveSolver {
  /** An output above this share of the end of its box is held back by it. */
  private static final double AT_END = 0.97;

  private static final int MAX_MOVES = 100;

  private final ProgramSolver solver;
  private final @Nullable Judge judge;

  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Point last = new Point();
  private final Origin next = new Origin();
  private double[] reaches = new double[0];

  public TrueCurveSolver(ProgramSolver solver) {
    this(solver, null);
  }

  /** Makes one whose solutions have the witness that a judge picks. */
  TrueCurveSolver(ProgramSolver solver, @Nullable Judge judge) {
    this.judge = judge;
    this.solver = solver;
  }

  /**
   * Tables need a point to start from, which may be the solution's own.
   *
   * @param incumbent is replaced by any better plan on the way
   */
  public Termination solve(
      ServedUsers served, Origin origin, double tolerance, Plan incumbent, Solution into) {
    program.setUsers(served);
    Point from = origin.point();
    if (from == null) {
      return solveOnce(origin, tolerance, incumbent, into);
    }
    last.copyFrom(from);
    double lost = Double.POSITIVE_INFINITY;
    double reached = 0;
    for (int i = 0; i < MAX_MOVES; i++) {
      Termination termination =
          solveOnce(next.like(origin, last, lost), tolerance, incumbent, into);
      if (termination != Termination.SOLVED || !served.hasTables()) {
        return termination;
      }
      last.copyFrom(into.point);
      lost = weighOvercharges(into.localBound(), tolerance);
      if (lost <= tolerance || into.localBound() <= reached * (1 + tolerance)) {
        return termination;
      }
      reached = into.localBound();
    }
    return Termination.STALLED;
  }

  private Termination solveOnce(Origin origin, double tolerance, Plan incumbent, Solution into) {
    ServedUsers served = program.served;
    reaches = Matrices.atLeast(reaches, served.count);
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      double least = served.leastOutput(k);
      if (curve.isTable()) {
        double output = curve.output(last.plan.received[k]);
        output = output > least || least == 0 ? output : last.outputs[k];
        Restrictions.table(program, k, output);
        reaches[k] = Restrictions.reach(Math.max(output, Math.nextUp(least)));
      } else {
        program.curves[k].setExact(curve, least, served.mostOutput(k));
      }
    }
    goal.set(tolerance, Double.NEGATIVE_INFINITY, 0, !served.hasTables()).judge = judge;
    Termination termination = solver.solve(program, goal, origin, into);
    incumbent.keepBetter(into.best);
    return termination;
  }

  /** Whether a table's user is held back by the end of its box, where its curve goes on rising. */
  private boolean isAtEnd(int k, double y) {
    double end = program.curves[k].upper();
    return program.served.users[k].curve.isTable()
        && end < 1
        && end == reaches[k]
        && y > AT_END * end;
  }

  /**
   * The share of the objective that the restrictions lose at the last solution. A user who is
   * overcharged goes on from the output that it uses, not from the one that its input gives.
   */
  private double weighOvercharges(double objective, double wanted) {
    ServedUsers served = program.served;
    double lost = 0;
    for (int k = 0; k < served.count; k++) {
      double y = last.outputs[k];
      double input = served.users[k].curve.input(y);
      double share = last.duals.input[k] * (program.curves[k].at(y) - input) / objective;
      if (isAtEnd(k, y)) {
        lost = Double.POSITIVE_INFINITY;
      } else if (share > 0) {
        lost += share;
        last.plan.received[k] = share * served.count > wanted ? input : last.plan.received[k];
      }
    }
    return lost;
  }
}
