package wpcn.internal.search.feasibility;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Judge;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Network;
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
  private static final double COARSE = 1e-4;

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
  private final Judge byRatio = this::ratioBound;
  private final Judge byPower = point -> -leastPower(standIns.network, point);
  private ScaledUser[] pool = new ScaledUser[0];

  /** By index in the problem: the place among the stand-ins, or −1. */
  private int[] places = new int[0];

  private double[] needs = new double[0];

  /** The best beams found; their value is a ratio that can be reached. */
  public final Plan plan = new Plan();

  /** No beams reach a higher ratio. */
  public double bound;

  /** Σ π_k need_k in the proof of a finite bound. */
  private double proofDemand;

  public PowerMargin(Tools tools) {
    this.tools = tools;
  }

  /** The beams and multipliers that give the bound, if that is finite. */
  public Point point() {
    return solution.witness;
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

  public void measure(ServedUsers served, double tolerance) {
    enlistCircuits(served);
    goal.set(tolerance, 0, 0, true).judge = served.network.given.minPower ? byPower : byRatio;
    solve(null);
  }

  /** Measures it only until it is known to be enough or too small. */
  public void decide(ServedUsers served) {
    enlistCircuits(served);
    decide();
  }

  private void decide() {
    goal.set(COARSE, 1 - Goal.FINEST, 0, true).judge = byRatio;
    goal.enough = 1;
    solve(null);
  }

  /** The tolerance for a search to a relative gap. */
  public static double toleranceFor(double gap) {
    return Math.min(COARSE, gap / 4);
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
   * Measures the margin where each user also needs to harvest its weight times a max-min level.
   *
   * @param judge picks the {@link #point}
   * @param from a copy of the point of a measurement at another level, or null
   */
  public void measureAt(
      ServedUsers served, double level, double tolerance, Judge judge, @Nullable Point from) {
    enlistAt(served, level);
    goal.set(tolerance, 0, 0, true).judge = judge;
    solve(from);
  }

  /** Measures the margin at a level with no judge but itself. */
  public void measureAt(ServedUsers served, double level, double tolerance) {
    measureAt(served, level, tolerance, byRatio, null);
  }

  /** Decides whether the circuits can run while everyone who must is out of its dead zone. */
  public void decideAwake(ServedUsers served) {
    enlistAt(served, 0);
    decide();
  }

  private void enlistAt(ServedUsers served, double level) {
    needs = Matrices.atLeast(needs, served.count);
    for (int k = 0; k < served.count; k++) {
      boolean needy = level > 0 || served.mustWake(k) || served.users[k].circuit > 0;
      needs[k] = needy ? needAt(served, k, level) : 0;
    }
    enlist(served);
  }

  /** Likewise, where each user needs to harvest the given output. */
  public void decideFor(ServedUsers served, double[] outputs) {
    needs = Matrices.atLeast(needs, served.count);
    for (int k = 0; k < served.count; k++) {
      needs[k] = served.users[k].curve.input(outputs[k]);
    }
    enlist(served);
    decide();
  }

  /** Whether it is proven that no user can be lifted out of a dead zone, even alone. */
  public boolean provesAllAsleep(ServedUsers served) {
    needs = Matrices.atLeast(needs, served.count);
    int box = tools.prover().plant(served, 0);
    for (int k = 0; k < served.count; k++) {
      Arrays.fill(needs, 0, served.count, 0);
      needs[k] = served.users[k].curve.input(ServedUsers.ANY_OUTPUT);
      enlist(served);
      decide();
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

  private void solve(@Nullable Point from) {
    plan.clear();
    bound = Double.POSITIVE_INFINITY;
    if (isEnough() || tools.budget().isSpent()) {
      return;
    }
    boolean fits =
        from != null
            && from.plan.userCount == standIns.count
            && from.duals.fits(standIns.network.limits);
    goal.threshold = 1;
    tools.solver().solve(program, goal, origin.lift(fits ? from : null, LIFT), solution);
    plan.keepBetter(solution.best);
    if (solution.judged < Double.POSITIVE_INFINITY) {
      bound = ratioBound(point());
      proofDemand = totalDemand(point());
    }
  }

  private double ratioBound(Point point) {
    return point.duals.provenPower() / totalDemand(point) * (1 + Goal.FINEST / 10);
  }

  /** In watts: the total power at which the tangent that a point gives the margin reaches 1. */
  double leastPower(Network at, Point point) {
    Duals duals = point.duals;
    double demand = at.powerUnit * totalDemand(point) / LeastPower.CLEAR;
    // Fixed powers grow with the total, so their multipliers count as its own.
    return at.given.transmitter.phaseOnly
        ? demand / duals.provenPower()
        : (demand - at.powerUnit * duals.ofLimits) / duals.totalPower;
  }

  /** What the judge made of the {@link #point}. */
  public double judged() {
    return solution.judged;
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

  /** Σ π_k need_k. Beams that met every need would make the bound's term of power at least this. */
  private double totalDemand(Point point) {
    double sum = 0;
    for (int k = 0; k < standIns.count; k++) {
      sum += point.duals.input[k] * standIns.users[k].weight;
    }
    return sum;
  }

  private double demand(int k) {
    return point().duals.input[k] * standIns.users[k].weight;
  }

  /** π_k at a point of the last measurement; 0 for a user who needed nothing. */
  public double dualOf(ScaledUser user, Point point) {
    int place = places[user.index];
    return place < 0 ? 0 : point.duals.input[place];
  }

  /** The share that a user has in the last proof. */
  public double shareOf(ScaledUser user) {
    int place = places[user.index];
    return place < 0 ? 0 : demand(place) / proofDemand;
  }

  /** Marks users for whom, even without the others, the last proof holds. */
  public void markConflict(boolean[] marks) {
    double negligible = proofDemand * Math.min(BYSTANDER, (1 - bound) / standIns.count);
    for (int k = 0; k < standIns.count; k++) {
      marks[standIns.users[k].index] |= demand(k) >= negligible;
    }
  }
}
