package wpcn.internal.search;

import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.Admission;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.methods.Optimiser;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;

/** Looks for the best unrestricted plan for the served users, and failing that for any. */
final class Allocator {
  private final Tools tools;
  private final Findings findings;
  private final Optimiser optimiser;
  private final Plan trial = new Plan();

  /** Makes an allocator that adds to these findings. */
  Allocator(Tools tools, Findings findings, Optimiser optimiser) {
    this.tools = tools;
    this.findings = findings;
    this.optimiser = optimiser;
  }

  /**
   * Returns whether there is a plan.
   *
   * @param margin is that of the circuits afterwards, if there is no plan or it is for the least
   *     power
   */
  boolean allocate(Admission admission, PowerMargin margin, Report report) {
    ServedUsers served = admission.served;
    boolean open =
        !served.network.given.minPower && served.earners() > 0 && canWakeAll(served, margin);
    if (open) {
      optimise(admission, report);
    }
    if (!findings.incumbent.isFeasible()) {
      coverCircuits(served, margin);
      // At a table's step, iterates that miss a circuit's need by a hair have no value.
      if (open
          && served.hasTables()
          && findings.incumbent.isFeasible()
          && !tools.budget().isSpent()) {
        optimise(admission, report);
      }
    }
    if (admission.fallback.isFeasible()
        && (!findings.incumbent.isFeasible() || tools.budget().stop != Stop.NONE)) {
      offerBeams(served, admission.fallback);
    }
    return findings.incumbent.isFeasible();
  }

  private void optimise(Admission admission, Report report) {
    ServedUsers served = admission.served;
    if (findings.isImprovedBy(served.ceiling())) {
      findings.setBound(served.ceiling(), Reason.EVIDENT);
    }
    // With the value known to be 0 there is nothing to prove, only time to share out fairly.
    optimiser.run(
        served,
        admission.isValueZero() ? Options.Strategy.FAST : tools.options().strategy(),
        report);
  }

  /** False if the max-min value is proven 0, because not all users can leave their dead zones. */
  private boolean canWakeAll(ServedUsers served, PowerMargin margin) {
    boolean doubtful = false;
    for (int k = 0; k < served.count; k++) {
      doubtful |= served.mustWake(k);
    }
    if (!doubtful) {
      return true;
    }
    margin.decideAwake(served);
    if (margin.isProvenShort()) {
      findings.setBound(0, margin.reason(0));
      findings.someAsleep = true;
      return false;
    }
    if (margin.isEnough() && margin.plan.isFeasible()) {
      offerBeams(served, margin.plan);
    }
    return true;
  }

  /** The plan of last resort: the beams that cover the circuits best, or if there are none, all. */
  private void coverCircuits(ServedUsers served, PowerMargin margin) {
    margin.measure(served);
    if (margin.isProvenShort()) {
      return;
    }
    findings.stalled = !served.network.given.minPower && served.earners() > 0;
    if (margin.plan.isFeasible()) {
      offerBeams(served, margin.plan);
    } else {
      served.network.spreadOverUsers(trial, served.count);
      offerBeams(served, trial);
    }
  }

  private void offerBeams(ServedUsers served, Plan plan) {
    trial.copyBeamsFrom(plan);
    tools.evaluator().assessWithEvenTimes(served, trial);
    findings.incumbent.keepBetter(trial);
  }
}
