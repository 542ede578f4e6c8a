package wpcn.internal.search.local;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.SearchState;

/**
 * Runs the interior-point method on the harvesters' true curves, which need not be convex.
 *
 * <p>A formula enters as it is. A table has corners, so it enters as a restriction, which is moved
 * after the solution until it is exact where that lies.
 */
public final class TrueCurveSolver {
  /** An output above this share of the end of its box is held back by it. */
  private static final double AT_END = 0.97;

  private static final int MAX_MOVES = 100;

  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Point last = new Point();
  private double[] reaches = new double[0];

  public TrueCurveSolver(ProgramSolver solver, SearchState state) {
    this.solver = solver;
    this.state = state;
  }

  /** Leaves its findings in the program solver. Tables need a point to start from. */
  public Termination solve(ServedUsers served, @Nullable Point from, double lift, double wanted) {
    program.setUsers(served);
    if (from == null) {
      return solveOnce(null, 1, wanted);
    }
    last.copyFrom(from);
    return served.hasTables() ? followTables(lift, wanted) : solveOnce(last, lift, wanted);
  }

  /** Whether the last program had no room for the circuits, so that nothing was solved. */
  public boolean wasEmpty() {
    return program.isEmpty();
  }

  private Termination solveOnce(@Nullable Point from, double lift, double tolerance) {
    ServedUsers served = program.served;
    reaches = Matrices.atLeast(reaches, served.count);
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      double least = served.leastOutput(k);
      if (curve.isTable()) {
        double output = curve.output(last.received[k]);
        output = output > least || least == 0 ? output : last.outputs[k];
        Restrictions.table(program, k, output);
        reaches[k] = Restrictions.reach(Math.max(output, Math.nextUp(least)));
      } else {
        program.curves[k].setExact(curve, least, served.mostOutput(k));
      }
    }
    goal.set(tolerance, Double.NEGATIVE_INFINITY, 0, !served.hasTables());
    Termination termination = solver.solve(program, goal, from, lift);
    state.offer(solver.best());
    return termination;
  }

  private Termination followTables(double lift, double tolerance) {
    double distance = lift;
    double reached = 0;
    for (int i = 0; i < MAX_MOVES; i++) {
      Termination termination = solveOnce(last, distance, tolerance);
      if (termination != Termination.SOLVED) {
        return termination;
      }
      last.copyFrom(solver.point());
      double withheld = weighOvercharges(tolerance);
      if (withheld <= tolerance || solver.bound() <= reached * (1 + tolerance)) {
        return termination;
      }
      reached = solver.bound();
      distance = Math.min(lift, withheld);
    }
    return Termination.STALLED;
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
      if (isAtEnd(k, y)) {
        withheld = Double.POSITIVE_INFINITY;
      } else if (share > 0) {
        withheld += share;
        last.received[k] = share * served.count > wanted ? input : last.received[k];
      }
    }
    return withheld;
  }
}
