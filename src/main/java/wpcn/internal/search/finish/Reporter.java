package wpcn.internal.search.finish;

import wpcn.internal.model.Allocation;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;
import wpcn.internal.search.state.Stop;

/** Turns what a search found into a report. Its plan must be the evaluator's last. */
public final class Reporter {
  /** Results meet their constraints to this share, and so may beat the optimum by as much. */
  private static final double ROUNDING = 1e-9;

  private final Options options;
  private final Network network;
  private final Admission admission;
  private final ServedUsers served;
  private final SearchState state;
  private final Evaluator evaluator;

  public Reporter(
      Options options,
      Network network,
      Admission admission,
      SearchState state,
      Evaluator evaluator) {
    this.evaluator = evaluator;
    this.options = options;
    this.network = network;
    this.admission = admission;
    this.state = state;
    served = admission.served;
  }

  public void publish(boolean infeasible, Report report) {
    Plan plan = state.incumbent;
    Allocation allocation = report.allocation;
    allocation.reset(network.antennas, plan.powers.length, network.userCount);
    for (int k = 0; k < network.userCount; k++) {
      allocation.shares[k].reset(network.users[k].antennas);
      allocation.shares[k].unpowered = admission.unpowered[k];
      allocation.shares[k].silent = !network.minPower && !network.users[k].earns();
    }
    report.upperBound =
        infeasible || network.minPower
            ? Double.NaN
            : admission.isValueZero() ? 0 : state.upperBound / network.valueUnit();
    report.proven = infeasible;
    if (plan.isFeasible()) {
      evaluator.publish(network, served, plan, allocation);
      if (network.minPower) {
        report.proven = allocation.value <= report.lowerBound * (1 + options.gap());
        report.lowerBound = Math.min(report.lowerBound, allocation.value);
      } else {
        allocation.value = admission.isValueZero() ? 0 : allocation.value;
      }
      if (!network.minPower
          && !settle(report, options.gap(), served.ceiling() / network.valueUnit())) {
        state.stop = Stop.NUMERICS;
      }
    }
    report.stop = stopReason(report);
    report.someAsleep &= plan.isFeasible();
    report.maxMin = network.maxMin;
    report.charging = network.charging;
    report.harvestTimeFixed = served.isHarvestTimeFixed() && !served.charging;
    report.restricted = network.transmitter.isRestricted();
    report.paper = options.strategy() == Options.Strategy.PAPER;
    report.admits = options.admissionControl();
    report.nodes = state.nodes;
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

  private Stop stopReason(Report report) {
    if (report.proven) {
      return Stop.NONE;
    }
    // What the transmitter costs is no fault of the method.
    if (report.unrestrictedBeams > 0) {
      return state.stop;
    }
    boolean shortOfAim =
        state.stalled
            || !state.incumbent.isFeasible()
            || network.minPower
            || options.strategy() == Options.Strategy.CERTIFIED;
    return state.stop == Stop.NONE && shortOfAim ? Stop.NUMERICS : state.stop;
  }
}
