package wpcn.internal.search.feasibility;

import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Tools;

/**
 * The least total power that runs every circuit.
 *
 * <p>The power margin is concave in the total power, and its multipliers give a tangent. So this is
 * Newton's method from below, and every power that it passes over is proven too small. Beams with a
 * margin above 1, scaled down, give a power that is enough.
 */
public final class LeastPower {
  /** A trial raises the power by at most this factor, so that the limits stay well scaled. */
  private static final double MOST_GROWTH = 1e3;

  /** No problem may state a larger power. */
  static final double LARGEST_POWER = 1e30;

  private static final int MAX_TRIALS = 40;

  private static final double FAINT = 1e-3;

  /** Keeps both powers clear of rounding. */
  static final double CLEAR = 1 + 2e-11;

  private final Tools tools;
  private final GivenProblem given;

  /** The problem at the power that is being tried. */
  private final Network network;

  private final ServedUsers users = new ServedUsers();
  private final PowerMargin margin;
  private final Plan trial = new Plan();

  /** In watts: the most that may be tried, a power proven too small, and one that is enough. */
  public double most;

  public double lower;
  public double upper;

  /** Why the lower one is too small. */
  public Reason reason = Reason.EVIDENT;

  /** The beams for the upper one, and the solve that found them with its total power. */
  public final Plan plan = new Plan();

  public final Optimum optimum = new Optimum();
  private double optimumPower;

  public LeastPower(Tools tools, GivenProblem given) {
    this.tools = tools;
    this.given = given;
    network = new Network(given);
    margin = new PowerMargin(tools);
  }

  /** The same users at another total power, until the next call. */
  public ServedUsers at(ServedUsers served, double power) {
    network.scale(tools.kernels(), power);
    users.copyFrom(served, network);
    return users;
  }

  /** Their margin there, for a search to a relative gap. */
  public PowerMargin measureAt(ServedUsers served, double power, double gap) {
    margin.measure(at(served, power), PowerMargin.toleranceFor(gap));
    return margin;
  }

  /**
   * Goes on from the users' margin, until the two powers are within a gap or none is enough.
   * Returns the last margin.
   */
  public PowerMargin search(
      ServedUsers served, PowerMargin first, double limit, double gap, boolean proves) {
    most = Math.min(limit, given.mostPower());
    lower = 0;
    forgetPlan();
    PowerMargin last = first;
    Network at = served.network;
    if (at.powerUnit < at.totalPower) {
      // A tangent needs the total's multiplier, which limits that set the total would take.
      at = at(served, at.powerUnit).network;
    }
    for (int round = 0; round < MAX_TRIALS && last.bound < Double.POSITIVE_INFINITY; round++) {
      double before = upper - lower;
      if (offer(at, last.plan)) {
        optimum.set(Optimum.Kind.MARGIN, last.standIns, last.point());
      }
      double tangent = last.leastPower(at, last.point());
      if (tangent > lower) {
        lower = tangent;
        reason = proves ? tools.prover().needs(at, last.standIns, last.point(), 0) : Reason.EVIDENT;
      }
      boolean stuck = round > 1 && Double.isFinite(before) && !(upper - lower < before);
      if (upper <= lower * (1 + gap) || lower > most || stuck || tools.budget().isSpent()) {
        break;
      }
      // The first margin, and any far above the answer, may have a tangent of no use.
      double tooLittle = last.isEnough() ? lower : Math.max(lower, at.powerUnit);
      double next =
          tooLittle * MOST_GROWTH > upper || Double.isInfinite(upper)
              ? tooLittle * (1 + gap / 2)
              : upper;
      last = measureAt(served, Math.min(most, Math.min(next, MOST_GROWTH * at.powerUnit)), gap);
      at = network;
    }
    return last;
  }

  /** The stand-ins at the power at which the plan was found, whose margin is its value. */
  public ServedUsers standInsOfPlan(ServedUsers served) {
    margin.enlistCircuits(at(served, optimumPower));
    return margin.standIns;
  }

  /** Takes from the plan what the barrier leaves of a zero, if the gap allows. */
  public void dropFaintBeams(ServedUsers served, double gap) {
    ServedUsers standIns = standInsOfPlan(served);
    double allowed = Math.max(upper, Math.min(lower * (1 + gap), upper * (1 + gap / 4)));
    for (int count = 1; count < plan.beamCount; count++) {
      trial.copyFrom(plan);
      trial.beamCount = count;
      if (plan.powers[count] < FAINT * plan.powers[0]) {
        tools.evaluator().assess(standIns, trial);
        if (powerOf(network, trial) <= allowed) {
          upper = powerOf(network, trial);
          plan.copyFrom(trial);
        }
      }
    }
  }

  public void forgetPlan() {
    upper = Double.POSITIVE_INFINITY;
    plan.clear();
  }

  /**
   * Takes beams whose value is their margin in a network, if they need the least power so far. They
   * then have no optimum yet.
   */
  public boolean offer(Network at, Plan beams) {
    if (!(powerOf(at, beams) < upper)) {
      return false;
    }
    upper = powerOf(at, beams);
    plan.copyFrom(beams);
    optimum.clear();
    optimumPower = at.totalPower;
    return true;
  }

  private double powerOf(Network at, Plan beams) {
    // Without limits, received power is proportional to the total, also upwards.
    boolean scales = beams.value >= 1 || (given.limits.isEmpty() && beams.value > 0);
    return scales
        ? CLEAR * at.powerUnit * beams.totalPower() / beams.value
        : Double.POSITIVE_INFINITY;
  }
}
