package wpcn.internal.search.feasibility;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.model.FixedAmplitudes;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.Network;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Tools;

/** For an infeasible problem: the total power that would cure it, or the limits that forbid one. */
public final class RequiredPower {
  /** It is printed with three digits. */
  private static final double GAP = 4e-4;

  /** A total this many times the limits gives units that hold for unbounded free antennas too. */
  private static final double AMPLE = 1e3;

  /** A limit with less than this share of the largest weight in the proof is not named. */
  private static final double BYSTANDER = 1e-3;

  private final Tools tools;
  private final GivenProblem given;
  private final LeastPower least;
  private final PowerMargin margin;
  private final ServedUsers users = new ServedUsers();

  /** The problem without the antennas that have no limit. */
  private final Network limited;

  private final ServedUsers cancelling = new ServedUsers();
  private final PowerMargin withoutFree;

  public RequiredPower(Tools tools, GivenProblem given) {
    this.tools = tools;
    this.given = given;
    least = new LeastPower(tools, given);
    margin = new PowerMargin(tools);
    limited = new Network(given);
    withoutFree = new PowerMargin(tools);
  }

  /** Reports the power in watts that would run every circuit; NaN if time ran out. */
  public void measure(Network network, Report report) {
    users.clear(network);
    for (int k = 0; k < network.userCount; k++) {
      ScaledUser user = network.users[k];
      if (PowerMargin.need(user, users) == Double.POSITIVE_INFINITY) {
        report.requiredPower = Double.POSITIVE_INFINITY;
        return;
      }
      if (user.circuit > 0) {
        users.add(user);
      }
    }
    margin.measure(users);
    follow(users, margin, report);
  }

  /** Likewise from everyone's margin, which is too small. */
  public void follow(ServedUsers everyone, PowerMargin tooSmall, Report report) {
    boolean someFree =
        !given.transmitter.phaseOnly
            && !given.limits.isEmpty()
            && Double.isInfinite(given.limits.mostInAll());
    if (someFree && isBeyondFreeAntennas()) {
      nameLimits(withoutFree, report);
      report.requiredPower = Double.POSITIVE_INFINITY;
      return;
    }
    if (someFree) {
      margin.measure(everyone);
    }
    PowerMargin last =
        least.search(everyone, someFree ? margin : tooSmall, LeastPower.LARGEST_POWER, GAP, false);
    if (least.lower > least.most) {
      nameLimits(last, report);
      report.requiredPower = Double.POSITIVE_INFINITY;
    } else {
      report.requiredPower = Double.isFinite(least.upper) ? least.upper : Double.NaN;
    }
  }

  /**
   * Whether even unbounded power on the antennas that have no limit would not do. That power helps
   * only users whose error cannot cancel those antennas. For the others it can only draw the error
   * there, and away from the limited antennas.
   */
  private boolean isBeyondFreeAntennas() {
    limited.scale(tools.kernels(), AMPLE * given.limits.mostOnLimited());
    cancelling.clear(limited);
    for (int k = 0; k < limited.userCount; k++) {
      if (limited.users[k].circuit > 0 && limited.cancelFreeAntennas(limited.users[k])) {
        cancelling.add(limited.users[k]);
      }
    }
    withoutFree.measure(cancelling);
    return withoutFree.isProvenShort();
  }

  private void nameLimits(PowerMargin proof, Report report) {
    if (given.transmitter.phaseOnly) {
      if (!given.limits.isEmpty()) {
        report.addBindingLimit(FixedAmplitudes.bindingName(given.limits));
      }
      return;
    }
    Duals duals = proof.point().duals;
    PowerLimits limits = proof.standIns.network.limits;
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
        && given.limits.mostInAll() < LeastPower.LARGEST_POWER) {
      for (int i = 0; i < given.antennas; i++) {
        report.addBindingLimit(given.limits.tightestName(i));
      }
    }
  }
}
