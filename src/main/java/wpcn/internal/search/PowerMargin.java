package wpcn.internal.search;

import java.util.Arrays;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.model.ScaledUser;

/**
 * Decides whether every circuit can be powered, by maximising the least ratio of what a user
 * receives to what its circuit needs. That is a convex max-min problem over stand-in users.
 */
final class PowerMargin {
  /** Enough for the required power, which is printed with three digits. */
  private static final double COARSE = 1e-4;

  /** Problems closer than this to the edge of feasibility may stay undecided. */
  private static final double FINE = 1e-10;

  /** A user with less than this share of the proof's weight is not part of the conflict. */
  private static final double BYSTANDER = 1e-3;

  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.MARGIN);
  private final ServedUsers standIns = new ServedUsers();
  private final Goal goal = new Goal();
  private ScaledUser[] pool = new ScaledUser[0];
  private double[] needs = new double[0];

  /** The best beams found; their value is a ratio that can be reached. */
  final Plan plan = new Plan();

  /** No beams reach a higher ratio. */
  double bound;

  PowerMargin(ProgramSolver solver, SearchState state) {
    this.solver = solver;
    this.state = state;
  }

  /** The received power that a user's circuit needs, as a multiple of the most it can get. */
  static double need(ScaledUser user, ServedUsers served) {
    if (user.isDark()) {
      return user.circuit;
    }
    return user.curve.input(user.circuit / served.longestHarvestTime());
  }

  /** Measures the margin of users whose needs are all finite. */
  void measure(ServedUsers served) {
    enlist(served);
    plan.clear();
    bound = Double.POSITIVE_INFINITY;
    if (!state.isSpent()) {
      solveTo(COARSE);
    }
    if (!isProvenShort() && !isEnough() && !state.isSpent()) {
      solveTo(FINE);
    }
  }

  boolean isProvenShort() {
    return bound < 1;
  }

  boolean isEnough() {
    return plan.value >= 1;
  }

  private void enlist(ServedUsers served) {
    int had = pool.length;
    if (had < served.count) {
      pool = Arrays.copyOf(pool, served.count);
      for (int k = had; k < served.count; k++) {
        pool[k] = new ScaledUser();
      }
    }
    needs = Matrices.atLeast(needs, served.count);
    standIns.clear(served.count, true, 0.5);
    for (int k = 0; k < served.count; k++) {
      double need = need(served.users[k], served);
      // With no circuit to run, any beams will do; the first user stands in to get some.
      if (need > 0 || (k == served.count - 1 && standIns.count == 0)) {
        needs[standIns.count] = need > 0 ? need : BYSTANDER;
        pool[k].standInFor(served.users[k], needs[standIns.count]);
        standIns.add(pool[k]);
      }
    }
    program.setUsers(standIns);
    for (int k = 0; k < standIns.count; k++) {
      program.curves[k].setEnvelope(standIns.users[k].curve, 0, 1);
    }
  }

  private void solveTo(double tolerance) {
    solver.solve(program, goal.set(tolerance, 0, 0, true), null, 1);
    if (solver.best().value > plan.value) {
      plan.copyFrom(solver.best());
    }
    bound = solver.point().duals.power / totalDemand() * (1 + FINE / 10);
  }

  /** Σ π_k need_k. Beams that met every need would make λ_max(Σ π_k G_k G_kᴴ) at least this. */
  private double totalDemand() {
    double sum = 0;
    for (int k = 0; k < standIns.count; k++) {
      sum += demand(k);
    }
    return sum;
  }

  private double demand(int k) {
    Point point = solver.point();
    return point.duals.input[k] * needs[k];
  }

  /** The index in the problem of the user who weighs most in the last proof. */
  int costliest() {
    int worst = 0;
    for (int k = 1; k < standIns.count; k++) {
      worst = demand(k) > demand(worst) ? k : worst;
    }
    return standIns.users[worst].index;
  }

  /** Marks users for whom, even without the others, the last proof holds. */
  void markConflict(boolean[] marks) {
    double negligible = totalDemand() * Math.min(BYSTANDER, (1 - bound) / standIns.count);
    for (int k = 0; k < standIns.count; k++) {
      marks[standIns.users[k].index] |= demand(k) >= negligible;
    }
  }
}
