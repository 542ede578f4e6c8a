package wpcn.internal.search.finish;

import wpcn.internal.model.Allocation;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.state.Budget;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;

/** Turns what a search found into a report. */
public final class Reporter {
  /** Results meet their constraints to this share, and so may beat the optimum by as much. */
  private static final double ROUNDING = 1e-9;

  private final Options options;
  private final Evaluator evaluator;
  private final Budget budget;

  public Reporter(Tools tools) {
    options = tools.options();
    evaluator = tools.evaluator();
    budget = tools.budget();
  }

  /** Takes the users in the network on which the incumbent has been assessed. */
  public void publish(
      ServedUsers served,
      Admission admission,
      Findings findings,
      boolean infeasible,
      Report report) {
    Network network = served.network;
    Plan plan = findings.incumbent;
    Allocation allocation = report.allocation;
    allocation.reset(network.antennas, plan.powers.length, network.userCount);
    for (int k = 0; k < network.userCount; k++) {
      allocation.shares[k].reset(network.users[k].antennas);
      allocation.shares[k].unpowered = admission.unpowered[k];
      allocation.shares[k].silent = !network.given.minPower && !network.users[k].earns();
    }
    report.upperBound =
        infeasible || network.given.minPower
            ? Double.NaN
            : admission.isValueZero() ? 0 : findings.upperBound() / network.given.valueUnit();
    report.proven = infeasible;
    if (plan.isFeasible()) {
      evaluator.publish(served, plan, allocation);
      if (network.given.minPower) {
        report.proven = allocation.value <= report.lowerBound * (1 + options.gap());
        report.lowerBound = Math.min(report.lowerBound, allocation.value);
      } else {
        allocation.value = admission.isValueZero() ? 0 : allocation.value;
      }
      if (!network.given.minPower
          && !settle(report, options.gap(), served.ceiling() / network.given.valueUnit())) {
        budget.stop = Stop.NUMERICS;
      }
    }
    report.stop = stopReason(findings, report);
    report.proven &= admission.settled || infeasible;
    report.someAsleep = findings.someAsleep && plan.isFeasible();
    report.maxMin = network.given.maxMin;
    report.charging = network.given.charging;
    report.harvestTimeFixed = served.isHarvestTimeFixed() && !served.charging;
    report.restricted = network.given.transmitter.isRestricted();
    report.paper = options.strategy() == Options.Strategy.PAPER;
    report.admits = options.admissionControl();
    report.nodes = budget.nodes;
  }

  /**
   * Decides whether the report's bound proves its value. A bound that is below the value by more
   * than rounding proves nothing: it is replaced by the crude one, and the answer is false.
   */
  static boolean settle(Report report, double gap, double crudeBound) {
    double value = report.allocation.value;
    boolean sound = report.upperBound >= value * (1 - ROUNDING);
    report.upperBound = Math.max(sound ? report.upperBound : crudeBound, value);
    report.proven = sound && report.upperBound <= value * (1 + gap);
    return sound;
  }

  private Stop stopReason(Findings findings, Report report) {
    if (report.proven) {
      return Stop.NONE;
    }
    // What the transmitter costs is no fault of the method.
    if (report.unrestrictedBeams > 0) {
      return budget.stop;
    }
    boolean shortOfAim =
        findings.stalled
            || !findings.incumbent.isFeasible()
            || !Double.isNaN(report.lowerBound)
            || options.strategy() == Options.Strategy.CERTIFIED;
    return budget.stop == Stop.NONE && shortOfAim ? Stop.NUMERICS : budget.stop;
  }
}
