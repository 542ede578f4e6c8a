package wpcn.internal.search.methods;

import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Logs;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Stop;
import wpcn.internal.search.state.Tools;

/**
 * The paper's Algorithm 1: at each τ0 of a grid, linearise the harvesters, solve, and repeat.
 *
 * <p>A tangent can promise more than a harvester gives, so each solution is evaluated on the true
 * curve: it keeps its beams and times, and the users spend what they really harvest.
 */
final class PaperMethod {
  /** The paper's I_max, which it leaves open. */
  private static final int MAX_LINEARISATIONS = 20;

  private static final double ACCURACY = 1e-6;

  /** The linearisations have converged when the objective moves by less than this share. */
  private static final double SETTLED = 1e-5;

  private final Tools tools;
  private final ServedUsers atGridPoint = new ServedUsers();
  private final Program program = new Program(Stage.PAPER);
  private final Goal goal = new Goal();
  private final Origin cold = new Origin().cold();
  private final Solution solution = new Solution();
  private final Plan latest = new Plan();
  private final Plan best = new Plan();

  PaperMethod(Tools tools) {
    this.tools = tools;
  }

  /**
   * Replaces the incumbent with the best plan on the grid, if any is feasible.
   *
   * @param start the received powers at which each τ0 is first linearised
   */
  void run(ServedUsers served, double[] start, Findings findings, Report report) {
    atGridPoint.copyFrom(served, served.network);
    program.setUsers(atGridPoint);
    best.clear();
    double given = served.fixedHarvestTime;
    int points = Double.isNaN(given) ? Report.GRID_INTERVALS - 1 : 1;
    for (int i = 0; i < points && !tools.budget().isSpent(); i++) {
      atGridPoint.fixedHarvestTime =
          Double.isNaN(given) ? (i + 1.0) / Report.GRID_INTERVALS : given;
      converge(atGridPoint, start);
      report.gridTimes[i] = atGridPoint.fixedHarvestTime * served.network.given.slot;
      report.gridValues[i] = latest.isFeasible() ? latest.value / Logs.LN2 : Double.NaN;
      report.gridSize = i + 1;
      best.keepBetter(latest);
    }

    if (tools.budget().stop != Stop.NONE) {
      findings.incumbent.keepBetter(best);
    } else if (best.isFeasible()) {
      findings.incumbent.copyFrom(best);
    }
  }

  /** Leaves in {@link #latest} the last solution that is feasible on the true curves. */
  private void converge(ServedUsers served, double[] start) {
    latest.clear();
    double[] inputs = start;
    double previous = 0;
    for (int m = 0; m < MAX_LINEARISATIONS; m++) {
      for (int k = 0; k < served.count; k++) {
        HarvestCurve curve = served.users[k].curve;
        double output = Math.min(curve.ceiling(), curve.output(inputs[k]));
        double most = output + (1 - curve.input(output)) / curve.inputSlope(output);
        program.curves[k].setLine(curve, served.leastOutput(k), most, output);
      }
      Termination termination =
          tools.solver().solve(program, goal.set(ACCURACY, 0, 0, false), cold, solution);
      if (solution.best.isFeasible()) {
        latest.copyFrom(solution.best);
      }
      double objective = solution.localBound();
      boolean settled = Math.abs(objective - previous) <= SETTLED * objective;
      if (termination != Termination.SOLVED || settled) {
        return;
      }
      previous = objective;
      inputs = solution.point.plan.received;
    }
  }
}
