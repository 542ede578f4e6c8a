package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Outcome;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.Network;
import wpcn.internal.model.Roster;

/** Runs a method on a roster with at least one sender, leaving its findings in the progress. */
final class Optimiser {
  /** The root only has to pick the basin of the local search and the first split. */
  private static final double ROOT_GAP = 0.01;

  /** How far towards the centre the local search starts from the root's solution. */
  private static final double LOCAL_BLEND = 0.01;

  /** Likewise for a solve that starts from the last slot's solution. */
  private static final double WARM_BLEND = 0.02;

  private final Options options;
  private final Network network;
  private final ProgramSolver solver;
  private final Progress progress;
  private final LocalSearch local;
  private final BranchAndBound tree;
  private final PaperMethod paper;
  private final Program program = new Program(Stage.ROOT);
  private final Program chords = new Program(Stage.BOUND);
  private final Goal goal = new Goal();
  private final Point root = new Point();
  private final WarmStart memory = new WarmStart();

  Optimiser(Options options, Network network, ProgramSolver solver, Progress progress) {
    this.options = options;
    this.network = network;
    this.solver = solver;
    this.progress = progress;
    local = new LocalSearch(network, solver, progress);
    tree = new BranchAndBound(solver, progress, local);
    paper = new PaperMethod(solver, progress);
  }

  void run(Roster roster, Options.Strategy strategy, Report report) {
    Point earlier = memory.recall(network, roster);
    progress.nodes++;
    if (roster.maxMin && strategy != Options.Strategy.PAPER) {
      // Max-min is nearly always convex in disguise, and then needs no root.
      Outcome outcome = local.climb(roster, earlier, WARM_BLEND);
      remember(outcome, roster);
      if (outcome == Outcome.CUT_OFF || progress.isProven() || progress.isSpent()) {
        return;
      }
      earlier = null;
    }
    Outcome outcome = solveRoot(roster, earlier);
    if (outcome == Outcome.CUT_OFF || outcome == Outcome.INTERRUPTED) {
      return;
    }
    if (strategy == Options.Strategy.PAPER) {
      paper.run(network, roster, root.received, report);
      return;
    }
    if (!roster.maxMin) {
      remember(outcome, roster);
    }
    if (!progress.isProven()) {
      local.climb(roster, root, LOCAL_BLEND);
    }
    if (strategy == Options.Strategy.CERTIFIED
        && !progress.isProven()
        && progress.incumbent.isFeasible()) {
      tree.run(roster, root);
    }
  }

  private void remember(Outcome outcome, Roster roster) {
    if (options.warmStart() && outcome == Outcome.SOLVED) {
      memory.store(roster, solver.point());
    }
  }

  private Outcome solveRoot(Roster roster, @Nullable Point earlier) {
    program.setRoster(roster);
    program.relaxWidest();
    goal.set(ROOT_GAP, 0, 0, false);
    Outcome outcome = solver.solve(program, goal, earlier, WARM_BLEND);
    progress.offer(solver.best());
    progress.offerBound(solver.bound());
    root.copyFrom(solver.point());
    return outcome;
  }

  /** The optimum of the root program with chords, in nats; NaN unless it was solved. */
  double solveChords(Roster roster, double tolerance) {
    chords.setRoster(roster);
    chords.relaxToChords();
    Outcome outcome = solver.solve(chords, goal.set(tolerance, 0, 0, false), null, 1);
    return outcome == Outcome.SOLVED ? solver.bound() : Double.NaN;
  }
}
