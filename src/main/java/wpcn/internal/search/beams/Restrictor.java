package wpcn.internal.search.beams;

import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;

/** Replaces the unrestricted answer, whose bound stays, by one that the transmitter can send. */
public final class Restrictor {
  /** Under power limits the best beam depends on the total power, so that is lowered in rounds. */
  private static final int MAX_ROUNDS = 4;

  private final Options options;
  private final Network network;
  private final SearchState state;
  private final Evaluator evaluator;
  private final PowerMargin margin;
  private final LeastPower least;
  private final FewBeams beams;
  private final Plan relaxed = new Plan();
  private final Plan trial = new Plan();

  /** The last solve's answer, for a warm start. */
  private final Plan last = new Plan();

  public Restrictor(
      Options options,
      Network network,
      SearchState state,
      Evaluator evaluator,
      PowerMargin margin,
      LeastPower least,
      FewBeams beams) {
    this.options = options;
    this.network = network;
    this.state = state;
    this.evaluator = evaluator;
    this.margin = margin;
    this.least = least;
    this.beams = beams;
  }

  public boolean canSend(Plan plan) {
    return !network.transmitter.phaseOnly && plan.beamCount <= network.transmitter.maxBeams;
  }

  /**
   * Whether a plan is one that the transmitter cannot send. If so, the report says how many beams
   * it had, and the search for others may use all the time that is left.
   */
  public boolean takesOver(Plan plan, Report report) {
    if (!plan.isFeasible() || canSend(plan)) {
      return false;
    }
    report.unrestrictedBeams = plan.beamCount;
    state.allow(1);
    return true;
  }

  /** Leaves the answer as the incumbent, which is infeasible if no such beam was found. */
  public void restrict(ServedUsers served, Point guide) {
    relaxed.copyFrom(state.incumbent);
    boolean fits =
        options.warmStart()
            && last.isFeasible()
            && last.order == network.order
            && last.userCount == served.count
            && last.beamCount <= network.transmitter.maxBeams;
    beams.search(served, relaxed, fits ? last : null);
    if (!beams.best.isFeasible()) {
      // No start led to the circuits' needs, so aim at those alone, and start again from there.
      margin.measure(served);
      if (searchMargin()) {
        trial.copyFrom(relaxed);
        trial.copyBeamsFrom(beams.best);
        beams.search(served, trial, null);
      }
    }
    state.incumbent.copyFrom(beams.best);
    last.copyFrom(beams.best);
    guide.copyFrom(beams.point);
    if (beams.best.isFeasible()) {
      evaluator.assess(network, served, state.incumbent);
    }
  }

  /** Whether a beam is found that meets the needs of the last margin. */
  private boolean searchMargin() {
    if (!margin.plan.isFeasible()) {
      return false;
    }
    double bound = state.upperBound;
    state.upperBound = margin.bound;
    beams.search(margin.standIns, margin.plan, null);
    state.upperBound = bound;
    return beams.best.value >= 1;
  }

  /** Likewise for the least power. */
  public void restrictLeastPower() {
    least.forgetPlan();
    double power = least.most;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      least.measureAt(power);
      if (!searchMargin()) {
        return;
      }
      least.offer(beams.best, beams.point);
      boolean scales = network.limits.count == 0 || network.transmitter.phaseOnly;
      if (scales || least.upper * (1 + state.gap()) >= power || state.isSpent()) {
        return;
      }
      power = least.upper;
    }
  }
}
