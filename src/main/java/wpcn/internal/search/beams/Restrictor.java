package wpcn.internal.search.beams;

import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Tools;
import wpcn.internal.search.state.WarmStart;

/** Replaces the unrestricted answer, whose bound stays, by one that the transmitter can send. */
public final class Restrictor {
  /** Under power limits the best beam depends on the total power, so that is lowered in rounds. */
  private static final int MAX_ROUNDS = 4;

  private final Tools tools;
  private final WarmStart memory;
  private final PowerMargin circuits;
  private final FewBeams beams;

  /** Of a search for the largest power margin. */
  private final Findings ofMargin;

  private final Plan relaxed = new Plan();

  public Restrictor(Tools tools, WarmStart memory) {
    this.tools = tools;
    this.memory = memory;
    circuits = new PowerMargin(tools);
    beams = new FewBeams(tools);
    ofMargin = new Findings(tools.options().gap());
  }

  /** Replaces the incumbent, which is then infeasible if no such beam was found. */
  public void restrict(ServedUsers served, Findings findings) {
    relaxed.copyFrom(findings.incumbent);
    beams.search(served, relaxed, memory.recallSendable(served), findings);
    if (!findings.incumbent.isFeasible()) {
      // No start led to the circuits' needs, so aim at those alone, and start again from there.
      circuits.measure(served);
      if (searchMargin(circuits)) {
        relaxed.copyBeamsFrom(ofMargin.incumbent);
        beams.search(served, relaxed, null, findings);
      }
    }
    memory.storeSendable(findings.incumbent);
    if (findings.incumbent.isFeasible()) {
      tools.evaluator().assess(served, findings.incumbent);
    }
  }

  /** Whether a beam is found that meets the needs of a margin. */
  private boolean searchMargin(PowerMargin margin) {
    if (!margin.plan.isFeasible()) {
      return false;
    }
    ofMargin.setBound(margin.bound, null);
    beams.search(margin.standIns, margin.plan, null, ofMargin);
    return ofMargin.incumbent.value >= 1;
  }

  /** Likewise replaces the plan of a search for the least power. */
  public void restrict(ServedUsers served, LeastPower least) {
    least.forgetPlan();
    double gap = tools.options().gap();
    double power = least.most;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      PowerMargin margin = least.measureAt(served, power, gap);
      if (!searchMargin(margin)) {
        return;
      }
      Network network = margin.standIns.network;
      if (least.offer(network, ofMargin.incumbent)
          && ofMargin.optimum.kind() != Optimum.Kind.NONE) {
        least.optimum.set(Optimum.Kind.MARGIN, margin.standIns, ofMargin.optimum.point);
      }
      boolean scales = network.limits.count == 0 || network.given.transmitter.phaseOnly;
      if (scales || least.upper * (1 + gap) >= power || tools.budget().isSpent()) {
        return;
      }
      power = least.upper;
    }
  }
}
