package wpcn.internal.search.feasibility;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.model.Network;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.Report;

/** For an infeasible problem: the total power that would cure it, or the limits that forbid one. */
public final class RequiredPower {
  /** It is printed with three digits. */
  private static final double GAP = 4e-4;

  /** A total this many times the limits gives units that hold for unbounded free antennas too. */
  private static final double AMPLE = 1e3;

  /** A limit with less than this share of the largest weight in the proof is not named. */
  private static final double BYSTANDER = 1e-3;

  private final LeastPower least;
  private final Network network;
  private final ProgramSolver solver;
  private final PowerMargin margin;
  private final Admission admission;

  public RequiredPower(
      Network network,
      ProgramSolver solver,
      PowerMargin margin,
      Admission admission,
      LeastPower least) {
    this.least = least;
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

    double given = network.givenPower;
    report.requiredPower = isBeyondFreeAntennas(report) ? Double.POSITIVE_INFINITY : search(report);
    if (network.givenPower != given) {
      least.prepareAt(given);
    }
  }

  /**
   * Whether even unbounded power on the antennas that have no limit would not do. That power helps
   * only users whose error cannot cancel those antennas. For the others it can only draw the error
   * there, and away from the limited antennas.
   */
  private boolean isBeyondFreeAntennas(Report report) {
    PowerLimits limits = network.limits;
    if (limits.isEmpty() || limits.mostInAll(network.antennas) < Double.POSITIVE_INFINITY) {
      return false;
    }
    double given = network.givenPower;
    measureWithoutFreeAntennas(AMPLE * limits.mostOnLimited());
    if (margin.isProvenShort()) {
      nameLimits(solver.point().duals, report);
      return true;
    }
    least.prepareAt(given);
    admission.enrolAll();
    margin.measure(admission.served);
    return false;
  }

  private void measureWithoutFreeAntennas(double power) {
    least.prepareAt(power);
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

  private double search(Report report) {
    least.search(LeastPower.LARGEST_POWER, GAP, false);
    if (least.lower > least.most) {
      nameLimits(solver.point().duals, report);
      return Double.POSITIVE_INFINITY;
    }
    return Double.isFinite(least.upper) ? least.upper : Double.NaN;
  }

  private void nameLimits(Duals duals, Report report) {
    if (network.transmitter.phaseOnly) {
      if (!network.givenLimits.isEmpty()) {
        report.addBindingLimit(network.givenLimits.nameForFixed(network.antennas));
      }
      return;
    }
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
        && limits.mostInAll(network.antennas) < LeastPower.LARGEST_POWER) {
      for (int i = 0; i < network.antennas; i++) {
        report.addBindingLimit(limits.tightestName(i));
      }
    }
  }
}
