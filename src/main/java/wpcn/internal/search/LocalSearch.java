package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Outcome;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.Roster;

/** Climbs to a local optimum of the true problem, and proves what its prices allow. */
final class LocalSearch {
  /** A local optimum is found to this share of the gap, leaving the rest to the bound. */
  private static final double GAP_SHARE = 0.1;

  private final ProgramSolver solver;
  private final Progress progress;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final FairnessCertificate certificate = new FairnessCertificate();

  LocalSearch(ProgramSolver solver, Progress progress) {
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
    progress.stalled = outcome == Outcome.STALLED;
    prove(roster, solver.point(), outcome == Outcome.SOLVED);
    return outcome;
  }

  private void prove(Roster roster, Point point, boolean converged) {
    if (converged && roster.maxMin) {
      double value = progress.incumbent.value;
      progress.offerBound(certificate.bound(roster, point, value, progress.cutoff()));
      if (progress.isProven()) {
        return;
      }
    }
    program.relaxWidest();
    progress.offerBound(point.prices.bound(program, point.outputs));
  }
}
