package wpcn.internal.search.beams;

import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;
import wpcn.internal.search.state.WarmStart;

/**
 * Replaces the unrestricted answer, whose bound stays, by one that the transmitter can send.
 *
 * <p>The least power, max-min harvested power, and the last resort of any objective all search for
 * the largest power margin. That search depends only on the proportions of the needs, so they find
 * the same beams.
 */
public final class Restrictor {
  /**
   * The best beam depends on the total power under limits, and on the level, so those move in
   * rounds.
   */
  private static final int MAX_ROUNDS = 4;

  /** Needs whose proportions differ by less than this share call for no new search. */
  private static final double ALIKE = 1.01;

  private final Tools tools;
  private final WarmStart memory;
  private final PowerMargin margin;
  private final FewBeams beams;

  /** Of a search for the largest power margin. */
  private final Findings ofMargin;

  private final Plan relaxed = new Plan();
  private final Plan trial = new Plan();

  public Restrictor(Tools tools, WarmStart memory) {
    this.tools = tools;
    this.memory = memory;
    margin = new PowerMargin(tools);
    beams = new FewBeams(tools);
    ofMargin = new Findings(tools.options().gap());
  }

  /**
   * Replaces the incumbent, which is then infeasible if no such beam was found.
   *
   * @param fallback beams that can be sent, if that plan is feasible
   */
  public void restrict(ServedUsers served, Plan fallback, Findings findings) {
    Plan incumbent = findings.incumbent;
    relaxed.copyFrom(incumbent);
    incumbent.clear();
    findings.optimum.clear();
    Plan earlier = memory.recallSendable(served);
    if (earlier != null) {
      beams.startFrom(served, earlier, relaxed, findings);
    }

    if (served.maxMin && served.charging && !findings.isProven()) {
      searchLevels(served, findings);
    } else if (!findings.isProven()) {
      beams.sample(served, relaxed, findings);
    }
    if (!incumbent.isFeasible() && findForCircuits(served, trial)) {
      // No start led to the circuits' needs, so aim at those alone, and start again from there.
      beams.finish(served, trial, relaxed, findings);
      relaxed.copyBeamsFrom(trial);
      beams.sample(served, relaxed, findings);
    }
    fallBack(served, fallback, 0, findings);
    memory.storeSendable(incumbent);
  }

  /** Tries the fallback if the search was cut short, or found no value above the least of use. */
  private void fallBack(ServedUsers served, Plan fallback, double least, Findings findings) {
    boolean lacking = tools.budget().stop != Stop.NONE || !(findings.incumbent.value > least);
    if (lacking && fallback.isFeasible()) {
      trial.copyBeamsFrom(fallback);
      tools.evaluator().assessWithEvenTimes(served, trial);
      beams.finish(served, fallback, trial, findings);
    }
  }

  /**
   * Aims at the needs of the unrestricted level, and then at those just above the level reached.
   */
  private void searchLevels(ServedUsers served, Findings findings) {
    double level = relaxed.value;
    for (int round = 0; round < MAX_ROUNDS && !findings.isProven(); round++) {
      margin.measureAt(served, level, PowerMargin.toleranceFor(findings.gap));
      if (!searchMargin(margin)) {
        return;
      }
      double before = findings.incumbent.value;
      beams.finish(served, ofMargin.incumbent, relaxed, findings);
      double next = Math.max(0, findings.incumbent.value) * (1 + findings.gap);
      if ((round > 0 && !(findings.incumbent.value > before * ALIKE))
          || areAlike(served, level, next)) {
        return;
      }
      level = next;
    }
  }

  private static boolean areAlike(ServedUsers served, double level, double other) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int k = 0; k < served.count; k++) {
      double ratio = PowerMargin.needAt(served, k, other) / PowerMargin.needAt(served, k, level);
      least = Math.min(least, ratio);
      most = Math.max(most, ratio);
    }
    return !(most > ALIKE * least);
  }

  /** Writes the beams that come nearest to running every circuit. Returns whether there are any. */
  public boolean findForCircuits(ServedUsers served, Plan into) {
    margin.measure(served, PowerMargin.toleranceFor(tools.options().gap()));
    if (!searchMargin(margin)) {
      return false;
    }
    into.copyFrom(ofMargin.incumbent);
    return true;
  }

  /** Returns whether there are beams, whatever their margin. */
  private boolean searchMargin(PowerMargin measured) {
    ofMargin.clear();
    if (measured.plan.isFeasible()) {
      ofMargin.setBound(measured.bound, null);
      beams.sample(measured.standIns, measured.plan, ofMargin);
    }
    return ofMargin.incumbent.isFeasible();
  }

  /** Likewise replaces the plan of a search for the least power. */
  public void restrict(ServedUsers served, Plan fallback, LeastPower least) {
    least.forgetPlan();
    double gap = tools.options().gap();
    double power = least.most;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      PowerMargin measured = least.measureAt(served, power, gap);
      Network network = measured.standIns.network;
      searchMargin(measured);
      fallBack(measured.standIns, fallback, 1, ofMargin);
      if (!(ofMargin.incumbent.value >= 1)) {
        return;
      }
      if (least.offer(network, ofMargin.incumbent)
          && ofMargin.optimum.kind() != Optimum.Kind.NONE) {
        least.optimum.set(Optimum.Kind.MARGIN, measured.standIns, ofMargin.optimum.point);
      }
      boolean scales = network.limits.count == 0 || network.given.transmitter.phaseOnly;
      if (scales || least.upper * (1 + gap) >= power || tools.budget().isSpent()) {
        return;
      }
      power = least.upper;
    }
  }
}
