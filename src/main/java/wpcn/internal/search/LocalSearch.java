package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Outcome;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Judge;
import wpcn.internal.model.Network;
import wpcn.internal.model.Roster;

/** Climbs to a local optimum of the true problem, and proves what its prices allow. */
final class LocalSearch {
  /** A local optimum is found to this share of the gap, leaving the rest to the bound. */
  private static final double GAP_SHARE = 0.1;

  private static final int MAX_RESTRICTIONS = 200;

  private final Network network;
  private final ProgramSolver solver;
  private final Progress progress;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Judge judge = new Judge();
  private final FairnessCertificate certificate = new FairnessCertificate();

  LocalSearch(Network network, ProgramSolver solver, Progress progress) {
    this.network = network;
    this.solver = solver;
    this.progress = progress;
  }

  /** Runs the interior-point method on the true curves, from a point or from the centre. */
  Outcome climb(Roster roster, @Nullable Point from, double blend) {
    program.setRoster(roster);
    for (int k = 0; k < roster.count; k++) {
      program.curves[k].setExact(
          roster.users[k].curve, roster.leastOutput(k), roster.mostOutput(k));
    }
    if (program.isEmpty()) {
      return Outcome.CUT_OFF;
    }
    goal.set(GAP_SHARE * progress.gap(), Double.NEGATIVE_INFINITY, 0, true);
    Outcome outcome = solver.solve(program, goal, from, blend);
    progress.offer(solver.best());
    // Without convexity the iterates can pass through a better basin than the one they end in.
    boolean strayed =
        outcome == Outcome.SOLVED && solver.best().value > solver.bound() * (1 + progress.gap());
    if (strayed || (outcome == Outcome.STALLED && progress.incumbent.isFeasible())) {
      outcome = ascend(roster);
    }
    progress.stalled = outcome == Outcome.STALLED;
    prove(roster, solver.point(), outcome == Outcome.SOLVED);
    return outcome;
  }

  /**
   * The slow, sure way up: each convex restriction contains the incumbent, so its solution is
   * feasible and no worse.
   */
  private Outcome ascend(Roster roster) {
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      judge.assess(network, roster, progress.incumbent);
      double before = progress.incumbent.value;
      for (int k = 0; k < roster.count; k++) {
        HarvestCurve curve = roster.users[k].curve;
        double output = Math.min(roster.mostOutput(k), roster.outputs[k]);
        double reach = output + (1 - curve.concavePart(output)) / curve.concaveSlope(output);
        double most = Math.min(roster.mostOutput(k), reach);
        program.curves[k].setTangent(curve, roster.leastOutput(k), most, output);
      }
      Outcome outcome = solver.solve(program, goal.set(goal.tolerance, 0, 0, true), null, 1);
      progress.offer(solver.best());
      if (outcome != Outcome.SOLVED) {
        return outcome == Outcome.INTERRUPTED ? outcome : Outcome.STALLED;
      }
      if (progress.incumbent.value <= before * (1 + goal.tolerance)) {
        return outcome;
      }
    }
    return Outcome.STALLED;
  }

  private void prove(Roster roster, Point point, boolean converged) {
    if (converged && roster.maxMin) {
      double value = progress.incumbent.value;
      progress.offerBound(certificate.bound(roster, point, value, progress.cutoff()));
    }
    if (!progress.isProven()) {
      program.relaxWidest();
      progress.offerBound(point.prices.bound(program, point.outputs));
    }
  }

  /** Narrows a max-min box to what could beat the cutoff, by the prices of the last climb. */
  void confine(Roster roster, Node box) {
    certificate.confine(roster, solver.point(), progress.cutoff(), box);
  }
}
