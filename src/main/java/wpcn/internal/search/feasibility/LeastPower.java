package wpcn.internal.search.feasibility;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.SearchState;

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
  private static final double CLEAR = 1 + 2e-11;

  private final Kernels kernels;
  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final PowerMargin margin;
  private final Admission admission;
  private final Plan trial = new Plan();
  private double gap;

  /** In watts: the most that may be tried, a power proven too small, and one that is enough. */
  public double most;

  public double lower;
  public double upper;

  /** Why the lower one is too small. */
  public Reason reason = Reason.EVIDENT;

  /** The beams for the upper one, and the solve that found them with its total power. */
  public final Plan plan = new Plan();

  public final Point point = new Point();
  public double pointPower;

  public LeastPower(
      Kernels kernels,
      Network network,
      ProgramSolver solver,
      SearchState state,
      PowerMargin margin,
      Admission admission) {
    this.kernels = kernels;
    this.network = network;
    this.solver = solver;
    this.state = state;
    this.margin = margin;
    this.admission = admission;
  }

  /** Scales the network for another total power, and keeps the same users. */
  public void prepareAt(double power) {
    network.givenPower = power;
    network.prepare(kernels);
  }

  public void measureAt(double power) {
    prepareAt(power);
    margin.measure(admission.served, Math.min(PowerMargin.COARSE, gap / 4));
  }

  /** Goes on from the last margin, until the two powers are within a gap or none is enough. */
  public void search(double limit, double relativeGap, boolean proves) {
    gap = relativeGap;
    most = Math.min(limit, network.mostPower());
    lower = 0;
    forgetPlan();
    if (network.maxPower < network.givenPower) {
      // A tangent needs the total's multiplier, which limits that set the total would take.
      prepareAt(network.maxPower);
    }
    for (int round = 0; round < MAX_TRIALS && margin.bound < Double.POSITIVE_INFINITY; round++) {
      double before = upper - lower;
      offer(margin.plan, solver.point());
      Duals duals = solver.point().duals;
      // Fixed powers grow with the total, so their multipliers count as its own.
      double demand = network.maxPower * margin.totalDemand() / CLEAR;
      double tangent =
          network.transmitter.phaseOnly
              ? demand / duals.power
              : (demand - network.maxPower * duals.ofLimits) / duals.totalPower;
      if (tangent > lower) {
        lower = tangent;
        reason = proves ? margin.reason(0) : Reason.EVIDENT;
      }
      boolean stuck = round > 1 && Double.isFinite(before) && !(upper - lower < before);
      if (upper <= lower * (1 + gap) || lower > most || stuck || state.isSpent()) {
        return;
      }
      // The first margin, and any far above the answer, may have a tangent of no use.
      double tooLittle = margin.isEnough() ? lower : Math.max(lower, network.maxPower);
      double next =
          tooLittle * MOST_GROWTH > upper || Double.isInfinite(upper)
              ? tooLittle * (1 + gap / 2)
              : upper;
      measureAt(Math.min(most, Math.min(next, MOST_GROWTH * network.maxPower)));
    }
  }

  /** Takes from the plan what the barrier leaves of a zero, if the gap allows. */
  public void dropFaintBeams(Evaluator evaluator) {
    prepareAt(pointPower);
    margin.enlistCircuits(admission.served);
    double allowed = Math.max(upper, Math.min(lower * (1 + gap), upper * (1 + gap / 4)));
    for (int count = 1; count < plan.beamCount; count++) {
      trial.copyFrom(plan);
      trial.beamCount = count;
      if (plan.powers[count] < FAINT * plan.powers[0]) {
        evaluator.assess(network, margin.standIns, trial);
        if (powerOf(trial) <= allowed) {
          upper = powerOf(trial);
          plan.copyFrom(trial);
        }
      }
    }
  }

  public void forgetPlan() {
    upper = Double.POSITIVE_INFINITY;
    plan.clear();
  }

  /** Takes beams whose value is their margin at the network's present power. */
  public void offer(Plan beams, Point solved) {
    if (powerOf(beams) < upper) {
      upper = powerOf(beams);
      plan.copyFrom(beams);
      point.copyFrom(solved);
      pointPower = network.givenPower;
    }
  }

  private double powerOf(Plan beams) {
    // Without limits, received power is proportional to the total, also upwards.
    boolean scales = beams.value >= 1 || (network.givenLimits.isEmpty() && beams.value > 0);
    return scales
        ? CLEAR * network.maxPower * beams.totalPower() / beams.value
        : Double.POSITIVE_INFINITY;
  }
}
