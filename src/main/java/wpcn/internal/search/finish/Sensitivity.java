package wpcn.internal.search.finish;

import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Gradients;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.LeastPower;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.local.TrueCurveSolver;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;

/**
 * Picks the multipliers for the gradients: those that found the value, or those of one more solve.
 */
public final class Sensitivity {
  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Evaluator evaluator;
  private final PowerMargin margin;
  private final LeastPower least;
  private final Differentiator differentiator;
  private final TrueCurveSolver polisher;

  public Sensitivity(
      Kernels kernels,
      Network network,
      ProgramSolver solver,
      SearchState state,
      Evaluator evaluator,
      PowerMargin margin,
      LeastPower least) {
    this.network = network;
    this.solver = solver;
    this.state = state;
    this.evaluator = evaluator;
    this.margin = margin;
    this.least = least;
    differentiator = new Differentiator(kernels, network);
    polisher = new TrueCurveSolver(solver, state);
  }

  /** Adds the gradients to the report of a feasible plan, which must be the evaluator's last. */
  public void differentiate(ServedUsers served, Report report) {
    Gradients gradients = report.gradients;
    gradients.reset(network);
    Plan plan = state.incumbent;
    Point guide = state.guide;
    if (report.allocation.value == 0) {
      return;
    }
    if (network.minPower) {
      gradients.present = least.plan.isFeasible() && least.point.plan.userCount > 0;
      if (gradients.present) {
        least.prepareAt(least.pointPower);
        margin.enlistCircuits(served);
        differentiator.fromMargin(margin.standIns, least.point, 0, gradients);
      }
    } else if (state.hasLevelGuide && report.unrestrictedBeams == 0) {
      differentiator.fromMargin(margin.standIns, guide, plan.value, gradients);
    } else {
      if (!state.isGuideNear()) {
        guide.moveTo(plan, served, evaluator.received);
        solver.hold = report.unrestrictedBeams > 0 ? Hold.SPAN : Hold.NOTHING;
        Termination ended = polisher.solve(served, guide, 1, LocalSearch.GAP_SHARE * state.gap());
        solver.hold = Hold.NOTHING;
        guide.copyFrom(solver.point());
        guide.plan.userCount = ended == Termination.SOLVED ? served.count : 0;
      }
      gradients.present = guide.plan.userCount == served.count;
      if (gradients.present) {
        differentiator.fromLocal(served, guide, gradients);
      }
    }
  }
}
