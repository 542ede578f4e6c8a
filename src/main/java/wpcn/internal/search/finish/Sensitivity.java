package wpcn.internal.search.finish;

import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Gradients;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.local.TrueCurveSolver;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Tools;

/**
 * Picks the multipliers for the gradients: those that found the value, or those of one more solve.
 */
public final class Sensitivity {
  private final Tools tools;
  private final Differentiator differentiator;
  private final TrueCurveSolver polisher;
  private final Point start = new Point();
  private final Origin origin = new Origin();
  private final Solution solution = new Solution();
  private final Plan passed = new Plan();

  public Sensitivity(Tools tools) {
    this.tools = tools;
    differentiator = new Differentiator(tools.kernels());
    polisher = new TrueCurveSolver(tools.solver());
  }

  /**
   * Writes the gradients of a value above 0.
   *
   * @param restricted whether the transmitter could not send the answer for any number of beams
   */
  public void differentiate(
      ServedUsers served, Findings findings, boolean restricted, Gradients into) {
    Plan plan = findings.incumbent;
    if (findings.optimum.kind() == Optimum.Kind.MARGIN) {
      differentiator.fromMargin(served.network, findings.optimum, plan.value, into);
    } else if (findings.isOptimumNear()) {
      differentiator.fromLocal(served, findings.optimum.point, into);
    } else if (polish(served, plan, restricted)) {
      differentiator.fromLocal(served, solution.point, into);
    } else {
      into.present = false;
    }
  }

  /** Solves locally from an assessed plan, for its multipliers. */
  private boolean polish(ServedUsers served, Plan plan, boolean restricted) {
    start.moveTo(plan, served);
    passed.clear();
    origin.beams(start, restricted ? Hold.SPAN : Hold.NOTHING);
    double tolerance = LocalSearch.GAP_SHARE * tools.options().gap();
    return polisher.solve(served, origin, tolerance, passed, solution) == Termination.SOLVED;
  }

  /** Likewise of the least power. */
  public void differentiate(ServedUsers served, LeastPower least, Gradients into) {
    into.present = least.plan.isFeasible();
    if (!into.present) {
      return;
    }
    ServedUsers standIns = least.standInsOfPlan(served);
    if (least.optimum.kind() == Optimum.Kind.NONE && polish(standIns, least.plan, true)) {
      least.optimum.set(Optimum.Kind.MARGIN, standIns, solution.point);
    }
    into.present = least.optimum.kind() == Optimum.Kind.MARGIN;
    if (into.present) {
      differentiator.fromMargin(standIns.network, least.optimum, 0, into);
    }
  }
}
