package wpcn.internal.search;

import wpcn.internal.model.Allocation;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/** Turns what a search found into a report, evaluating the plan afresh on the true model. */
final class Reporter {
  /** Beams below this share of the power are what the barrier leaves of a zero eigenvalue. */
  private static final double FAINT_BEAM = 1e-4;

  /** Under max-sum, users below these shares of the sending time are tried with none. */
  private static final double[] BRIEF_TIMES = {1e-4, 1e-5, 1e-6};

  /** Dropping beams, and dropping users, may each cost this share of the gap. */
  private static final double TIDYING_LOSS = 0.009;

  /** Results meet their constraints to this share, and so may beat the optimum by as much. */
  private static final double ROUNDING = 1e-9;

  private final Options options;
  private final Network network;
  private final Admission admission;
  private final ServedUsers served;
  private final SearchState state;
  private final Evaluator evaluator;
  private final Plan trial = new Plan();

  Reporter(Options options, Network network, Admission admission, SearchState state, Evaluator evaluator) {
    this.evaluator = evaluator;
    this.options = options;
    this.network = network;
    this.admission = admission;
    this.state = state;
    served = admission.served;
  }

  void publish(boolean infeasible, Report report) {
    Plan plan = state.incumbent;
    Allocation allocation = report.allocation;
    if (plan.isFeasible()) {
      dropFaintBeams(plan);
      evaluator.assess(network, served, plan);
    }
    if (plan.isFeasible() && !served.maxMin && !served.charging) {
      dropBriefSenders(plan);
    }
    allocation.reset(network.antennas, network.order, network.userCount);
    for (int k = 0; k < network.userCount; k++) {
      allocation.shares[k].reset(network.users[k].antennas);
      allocation.shares[k].unpowered = admission.unpowered[k];
      allocation.shares[k].silent = !network.users[k].earns();
    }
    report.upperBound =
        infeasible ? Double.NaN : admission.isValueZero() ? 0 : state.upperBound / network.valueUnit();
    report.proven = infeasible;
    if (plan.isFeasible()) {
      evaluator.publish(network, served, plan, allocation);
      allocation.value = admission.isValueZero() ? 0 : allocation.value;
      if (!settle(report, options.gap(), served.ceiling() / network.valueUnit())) {
        state.stop = Stop.NUMERICS;
        assert false : "the bound was below the value " + allocation.value;
      }
    }
    report.stop = stopReason(report);
    report.someAsleep &= plan.isFeasible();
    report.maxMin = network.maxMin;
    report.charging = network.charging;
    report.harvestTimeFixed = served.isHarvestTimeFixed() && !served.charging;
    report.iterations = state.iterations;
    report.nodes = state.nodes;
    report.seconds = state.seconds();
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
    boolean shortOfAim =
        state.stalled
            || !state.incumbent.isFeasible()
            || options.strategy() == Options.Strategy.CERTIFIED;
    return state.stop == Stop.NONE && shortOfAim ? Stop.NUMERICS : state.stop;
  }

  /** Gives the power of faint beams to the others, unless some user depends on it. */
  private void dropFaintBeams(Plan plan) {
    int strong = plan.beamCount;
    while (strong > 1 && plan.powers[strong - 1] < FAINT_BEAM) {
      strong--;
    }
    if (strong == plan.beamCount) {
      return;
    }
    trial.copyFrom(plan);
    trial.beamCount = strong;
    evaluator.assess(network, served, trial);
    if (isAsGood(trial, plan)) {
      plan.copyFrom(trial);
    }
  }

  /**
   * Gives the time of users who add next to nothing to the others. They would send for
   * microseconds, often at an absurd power. The plan's beams must be those last assessed.
   */
  private void dropBriefSenders(Plan plan) {
    for (double share : BRIEF_TIMES) {
      trial.copyFrom(plan);
      boolean changed = false;
      for (int k = 0; k < served.count; k++) {
        if (plan.times[k] < share * (1 - plan.harvestTime)) {
          trial.times[k] = 0;
          changed = true;
        }
      }
      if (!changed) {
        break;
      }
      evaluator.retime(served, trial);
      if (isAsGood(trial, plan)) {
        plan.copyFrom(trial);
        return;
      }
    }
    evaluator.retime(served, plan);
  }

  private boolean isAsGood(Plan tidied, Plan plan) {
    return tidied.value >= plan.value * (1 - TIDYING_LOSS * options.gap());
  }
}
