package wpcn.internal.search.feasibility;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Tools;

/**
 * Decides whether every circuit can be powered, by maximising the least ratio of what a user
 * receives to what its circuit needs. That is a convex max-min problem over stand-in users.
 *
 * <p>An instance holds its last measurement, so each part of the search has its own.
 */
public final class PowerMargin {
  /** Enough for the required power, which is printed with three digits. */
  public static final double COARSE = 1e-4;

  /** Problems closer than this to the edge of feasibility may stay undecided. */
  private static final double FINE = 1e-10;

  /** A user with less than this share of the proof's weight is not part of the conflict. */
  private static final double BYSTANDER = 1e-3;

  /** No user receives more than 1. A box that ends beyond leaves all multipliers to the cones. */
  private static final double OUT_OF_REACH = 1.25;

  /** A need this far below what a user can receive would overflow the Newton system. */
  private static final double NO_NEED = 1e-90;

  /** The gap to which the solution at another level is lifted. */
  private static final double LIFT = 0.005;

  private final Tools tools;
  private final Program program = new Program(Stage.MARGIN);

  /** The users who need anything, each with its need as its weight. */
  public final ServedUsers standIns = new ServedUsers();

  private final Goal goal = new Goal();
  private final Origin origin = new Origin();
  private final Solution solution = new Solution();
  private ScaledUser[] pool = new ScaledUser[0];

  /** By index in the problem: the place among the stand-ins, or −1. */
  private int[] places = new int[0];

  private double[] needs = new double[0];

  /** The best beams found; their value is a ratio that can be reached. */
  public final Plan plan = new Plan();

  /** No beams reach a higher ratio. */
  public double bound;

  public PowerMargin(Tools tools) {
    this.tools = tools;
  }

  /** The beams and multipliers that give the bound. */
  public Point point() {
    return solution.point;
  }

  /** The received power that a user's circuit needs, as a multiple of the most it can get. */
  public static double need(ScaledUser user, ServedUsers served) {
    if (user.isDark()) {
      return user.circuit;
    }
    return user.curve.input(user.circuit / served.longestHarvestTime());
  }

  /** Measures the margin of users whose needs are all finite. */
  public void measure(ServedUsers served) {
    measure(served, COARSE);
  }

  void measure(ServedUsers served, double tolerance) {
    enlistCircuits(served);
    measure(served, tolerance, null);
  }

  /** Sets the stand-ins for the circuits' needs, and solves nothing. */
  public void enlistCircuits(ServedUsers served) {
    needs = Matrices.atLeast(needs, served.count);
    for (int k = 0; k < served.count; k++) {
      needs[k] = need(served.users[k], served);
    }
    enlist(served);
  }

  /**
   * Likewise, where each user also needs to harvest more than 0, and at least its weight times a
   * level.
   *
   * @param from a copy of the {@link #point} of a measurement at another level, or null
   */
  public void measureAt(ServedUsers served, double level, double tolerance, @Nullable Point from) {
    needs = Matrices.atLeast(needs, served.count);
    for (int k = 0; k < served.count; k++) {
      boolean needy = level > 0 || served.mustWake(k) || served.users[k].circuit > 0;
      needs[k] = needy ? needAt(served, k, level) : 0;
    }
    measure(served, tolerance, from);
  }

  /** Likewise, where each user needs to harvest the given output. */
  public void measureFor(ServedUsers served, double[] outputs) {
    needs = Matrices.atLeast(needs, served.count);
    for (int k = 0; k < served.count; k++) {
      needs[k] = served.users[k].curve.input(outputs[k]);
    }
    measure(served, COARSE, null);
  }

  /** Whether it is proven that no user can be lifted out of a dead zone, even alone. */
  public boolean provesAllAsleep(ServedUsers served) {
    needs = Matrices.atLeast(needs, served.count);
    int box = tools.prover().plant(served, 0);
    for (int k = 0; k < served.count; k++) {
      Arrays.fill(needs, 0, served.count, 0);
      needs[k] = served.users[k].curve.input(ServedUsers.ANY_OUTPUT);
      measure(served, COARSE, null);
      if (!isProvenShort()) {
        return false;
      }
      box = tools.prover().trim(box, served.users[k], 0, false, reason(0));
    }
    tools.prover().close(box, Reason.EVIDENT);
    return true;
  }

  public static double needAt(ServedUsers served, int k, double level) {
    ScaledUser user = served.users[k];
    return user.curve.input(
        Math.max(served.leastOutput(k), user.earns() ? level * user.weight : 0));
  }

  private void measure(ServedUsers served, double tolerance, @Nullable Point from) {
    enlist(served);
    plan.clear();
    bound = Double.POSITIVE_INFINITY;
    if (!isEnough() && !tools.budget().isSpent()) {
      solveTo(tolerance, from);
    }
    if (!isProvenShort() && !isEnough() && !tools.budget().isSpent()) {
      solveTo(FINE, null);
    }
  }

  public boolean isProvenShort() {
    return bound < 1;
  }

  /** Where nobody needs anything, nothing is solved, and there is neither a plan nor a bound. */
  public boolean isEnough() {
    return standIns.count == 0 || plan.value >= 1;
  }

  /** The last measurement's cut, as the reason for a bound at this max-min level. */
  public Reason reason(double level) {
    return tools.prover().needs(standIns.network, standIns, point(), level);
  }

  private void enlist(ServedUsers served) {
    int had = pool.length;
    if (had < served.count) {
      pool = Arrays.copyOf(pool, served.count);
      for (int k = had; k < served.count; k++) {
        pool[k] = new ScaledUser();
      }
    }
    if (places.length < served.users.length) {
      places = new int[served.users.length];
    }
    standIns.clear(served.network, true, true, 1);
    for (int k = 0; k < served.count; k++) {
      int index = served.users[k].index;
      places[index] = -1;
      if (needs[k] > NO_NEED) {
        pool[k].standInFor(served.users[k], needs[k]);
        places[index] = standIns.count;
        standIns.add(pool[k]);
      }
    }
    program.setUsers(standIns);
    for (int k = 0; k < standIns.count; k++) {
      program.curves[k].setEnvelope(standIns.users[k].curve, 0, OUT_OF_REACH, Double.NaN);
    }
  }

  private void solveTo(double tolerance, @Nullable Point from) {
    boolean fits = from != null && from.plan.userCount == standIns.count;
    tools
        .solver()
        .solve(
            program,
            goal.set(tolerance, 0, 0, true),
            origin.lift(fits ? from : null, LIFT),
            solution);
    plan.keepBetter(solution.best);
    bound = point().duals.provenPower() / totalDemand() * (1 + FINE / 10);
  }

  /** Σ π_k need_k. Beams that met every need would make the bound's term of power at least this. */
  double totalDemand() {
    double sum = 0;
    for (int k = 0; k < standIns.count; k++) {
      sum += demand(k);
    }
    return sum;
  }

  private double demand(int k) {
    return point().duals.input[k] * standIns.users[k].weight;
  }

  /** π_k in the last proof; 0 for a user who needed nothing. */
  public double dualOf(ScaledUser user) {
    int place = places[user.index];
    return place < 0 ? 0 : point().duals.input[place];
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
  public void markConflict(boolean[] marks) {
    double negligible = totalDemand() * Math.min(BYSTANDER, (1 - bound) / standIns.count);
    for (int k = 0; k < standIns.count; k++) {
      marks[standIns.users[k].index] |= demand(k) >= negligible;
    }
  }
}
