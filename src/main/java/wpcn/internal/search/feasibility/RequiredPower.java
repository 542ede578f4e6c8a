package wpcn.internal.search.feasibility;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Network;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.Report;

/** For an infeasible problem: the total power that would cure it, or the limits that forbid one. */
public final class RequiredPower {
  /** Each trial is this far above the least power that the last proof leaves possible. */
  private static final double OVERSHOOT = 1 + 2e-4;

  /** A trial raises the power by at most this factor, so that the limits stay well scaled. */
  private static final double MOST_GROWTH = 1e3;

  /** No problem may state a larger power. */
  private static final double LARGEST_POWER = 1e30;

  private static final int MAX_TRIALS = 40;

  /** A limit with less than this share of the largest weight in the proof is not named. */
  private static final double BYSTANDER = 1e-3;

  private final Kernels kernels;
  private final Network network;
  private final ProgramSolver solver;
  private final PowerMargin margin;
  private final Admission admission;

  public RequiredPower(
      Kernels kernels,
      Network network,
      ProgramSolver solver,
      PowerMargin margin,
      Admission admission) {
    this.kernels = kernels;
    this.network = network;
    this.solver = solver;
    this.margin = margin;
    this.admission = admission;
  }

  /** Reports the power in watts that would run every circuit; NaN if time ran out. */
  public void measure(Report report) {
    if (!admission.enrolAll()) {
      report.requiredPower = Double.POSITIVE_INFINITY;
      return;
    }
    margin.measure(admission.served);
    followMargin(report);
  }

  /** Likewise, once the margin has been measured and found short. */
  public void followMargin(Report report) {
    if (network.limits.isEmpty()) {
      // Received power is proportional to the total.
      report.requiredPower =
          margin.plan.value > 0 ? network.maxPower / margin.plan.value : Double.NaN;
      return;
    }
    double given = network.givenPower;
    report.requiredPower = isBeyondFreeAntennas(report) ? Double.POSITIVE_INFINITY : search(report);
    network.givenPower = given;
    network.prepare(kernels);
  }

  /**
   * Whether even unbounded power on the antennas that have no limit would not do. That power helps
   * only users whose error cannot cancel those antennas. For the others it can only draw the error
   * there, and away from the limited antennas.
   */
  private boolean isBeyondFreeAntennas(Report report) {
    PowerLimits limits = network.limits;
    if (limits.mostInAll(network.antennas) < Double.POSITIVE_INFINITY) {
      return false;
    }
    double given = network.givenPower;
    measureWithoutFreeAntennas(2 * limits.mostOnLimited());
    if (margin.isProvenShort()) {
      nameLimits(solver.point().duals, report);
      return true;
    }
    measureAt(given);
    return false;
  }

  private void measureWithoutFreeAntennas(double power) {
    network.givenPower = power;
    network.prepare(kernels);
    admission.enrolAll();
    ServedUsers served = admission.served;
    int all = served.count;
    served.count = 0;
    for (int k = 0; k < all; k++) {
      if (served.users[k].circuit > 0 && network.cancelFreeAntennas(served.users[k])) {
        served.add(served.users[k]);
      }
    }
    margin.measure(served);
  }

  private void measureAt(double power) {
    network.givenPower = power;
    network.prepare(kernels);
    admission.enrolAll();
    margin.measure(admission.served);
  }

  /**
   * The margin is concave in the total power, and its multipliers give a tangent. So this is
   * Newton's method from below, and every power that it passes over is proven too small.
   */
  private double search(Report report) {
    double most = Math.min(LARGEST_POWER, network.limits.mostInAll(network.antennas));
    for (int trial = 0; trial < MAX_TRIALS && margin.bound < Double.POSITIVE_INFINITY; trial++) {
      if (margin.isEnough()) {
        return network.maxPower;
      }
      Duals duals = solver.point().duals;
      double lacking = Math.max(0, margin.totalDemand() - duals.power);
      double least = network.maxPower * (1 + lacking / duals.totalPower);
      if (margin.isProvenShort() && least > most) {
        nameLimits(duals, report);
        return Double.POSITIVE_INFINITY;
      }
      measureAt(Math.min(most, Math.min(OVERSHOOT * least, MOST_GROWTH * network.maxPower)));
    }
    return Double.NaN;
  }

  private void nameLimits(Duals duals, Report report) {
    PowerLimits limits = network.limits;
    double largest = duals.totalPower;
    for (int l = 0; l < limits.count; l++) {
      largest = Math.max(largest, duals.limit[l] * limits.share(l));
    }
    for (int l = 0; l < limits.count; l++) {
      if (duals.limit[l] * limits.share(l) >= BYSTANDER * largest) {
        report.addBindingLimit(limits.name(l));
      }
    }
    // What the proof leaves to the total power rests on every antenna's own least limit.
    if (duals.totalPower >= BYSTANDER * largest
        && limits.mostInAll(network.antennas) < LARGEST_POWER) {
      for (int i = 0; i < network.antennas; i++) {
        report.addBindingLimit(limits.tightestName(i));
      }
    }
  }
}
