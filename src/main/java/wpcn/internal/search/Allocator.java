package wpcn.internal.search;

import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.methods.Optimiser;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;

/** Looks for the best unrestricted plan for the served users, and failing that for any. */
final class Allocator {
  private final Options options;
  private final Network network;
  private final SearchState state;
  private final Optimiser optimiser;
  private final PowerMargin margin;
  private final Admission admission;
  private final ServedUsers served;
  private final Evaluator evaluator;
  private final Plan trial = new Plan();

  Allocator(
      Options options,
      Network network,
      SearchState state,
      Optimiser optimiser,
      PowerMargin margin,
      Admission admission,
      Evaluator evaluator) {
    this.options = options;
    this.network = network;
    this.state = state;
    this.optimiser = optimiser;
    this.margin = margin;
    this.admission = admission;
    this.evaluator = evaluator;
    served = admission.served;
  }

  /** Returns whether there is a plan. If there is none, the margin has been measured. */
  boolean allocate(Report report) {
    state.guide.plan.userCount = 0;
    report.someAsleep = false;
    boolean open = !network.minPower && served.earners() > 0 && canWakeAll(report);
    if (open) {
      optimise(report);
    }
    if (!state.incumbent.isFeasible()) {
      coverCircuits();
      // At a table's step, iterates that miss a circuit's need by a hair are worth nothing.
      if (open && served.hasTables() && state.incumbent.isFeasible() && !state.isSpent()) {
        optimise(report);
      }
    }
    return state.incumbent.isFeasible();
  }

  private void optimise(Report report) {
    if (state.isImprovedBy(served.ceiling())) {
      state.setBound(served.ceiling(), Reason.EVIDENT);
    }
    // With the value known to be 0 there is nothing to prove, only time to share out fairly.
    optimiser.run(
        served, admission.isValueZero() ? Options.Strategy.FAST : options.strategy(), report);
  }

  /** False if the max-min value is proven 0, because not all users can leave their dead zones. */
  private boolean canWakeAll(Report report) {
    boolean doubtful = false;
    for (int k = 0; k < served.count; k++) {
      doubtful |= served.mustWake(k);
    }
    if (!doubtful) {
      return true;
    }
    margin.measureAt(served, 0, PowerMargin.COARSE, null);
    if (margin.isProvenShort()) {
      state.setBound(0, margin.reason(0));
      report.someAsleep = true;
      return false;
    }
    if (margin.isEnough() && margin.plan.isFeasible()) {
      offerBeams(margin.plan);
    }
    return true;
  }

  /** The plan of last resort: the beams that cover the circuits best, or if there are none, all. */
  private void coverCircuits() {
    margin.measure(served);
    if (margin.isProvenShort()) {
      return;
    }
    state.stalled = !network.minPower && served.earners() > 0;
    if (margin.plan.isFeasible()) {
      offerBeams(margin.plan);
    } else {
      network.spreadOverUsers(trial, served.count);
      offerTrial();
    }
  }

  private void offerBeams(Plan plan) {
    trial.copyFrom(plan);
    trial.resize(network.order, trial.beamCount, served.count);
    offerTrial();
  }

  private void offerTrial() {
    // A τ0 of 0 is lengthened to what the circuits need; half of the rest then goes to sending.
    setTimes(0);
    evaluator.assess(network, served, trial);
    setTimes(served.earners() == 0 ? 1 : (1 + trial.harvestTime) / 2);
    evaluator.retime(served, trial);
    state.offer(trial);
  }

  private void setTimes(double harvestTime) {
    for (int k = 0; k < served.count; k++) {
      trial.times[k] = served.users[k].sends() ? 1 : 0;
    }
    trial.harvestTime = harvestTime;
  }
}
