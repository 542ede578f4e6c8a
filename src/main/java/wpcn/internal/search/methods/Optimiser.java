package wpcn.internal.search.methods;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.SearchState;
import wpcn.internal.search.tree.BranchAndBound;

/** Runs a method on users of whom at least one can earn, and leaves its findings in the state. */
public final class Optimiser {
  /** The root only has to pick the basin of the local search and the first split. */
  private static final double ROOT_GAP = 0.01;

  /** The gap to which the root's solution is lifted for the local search. */
  private static final double LOCAL_LIFT = 0.0007;

  /** Likewise for a solve that starts from the last slot's solution. */
  private static final double WARM_LIFT = 0.0004;

  /**
   * The first max-min solve leaves this share of the gap, about all that its certificate allows.
   */
  private static final double FIRST_SHARE = 0.6;

  private final Options options;
  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final LocalSearch local;
  private final BranchAndBound tree;
  private final PowerMargin margin;
  private final LevelSearch levels;
  private final PaperMethod paper;
  private final Program program = new Program(Stage.ROOT);
  private final Program chords = new Program(Stage.BOUND);
  private final Goal goal = new Goal();
  private final Point root = new Point();
  private final WarmStart memory = new WarmStart();

  public Optimiser(
      Options options,
      Network network,
      ProgramSolver solver,
      SearchState state,
      LocalSearch local,
      PowerMargin margin,
      Evaluator evaluator) {
    this.options = options;
    this.network = network;
    this.solver = solver;
    this.state = state;
    this.local = local;
    this.margin = margin;
    levels = new LevelSearch(network, solver, state, evaluator, margin);
    tree = new BranchAndBound(solver, state, local, margin);
    paper = new PaperMethod(solver, state);
  }

  public void run(ServedUsers served, Options.Strategy strategy, Report report) {
    Point earlier = memory.recall(network, served);
    state.nodes++;
    if (served.maxMin && served.charging) {
      remember(levels.run(served, earlier), served);
      return;
    }
    // A table's local solve starts from some received powers, which only the root can suggest.
    boolean hasStart = earlier != null || !served.hasTables();
    if (served.maxMin && strategy != Options.Strategy.PAPER && hasStart) {
      if (isSettledLocally(served, earlier)) {
        return;
      }
      earlier = null;
    }
    Termination termination = solveRoot(served, earlier);
    if (termination == Termination.CUT_OFF || termination == Termination.INTERRUPTED) {
      return;
    }
    if (strategy == Options.Strategy.PAPER) {
      paper.run(network, served, root.received, report);
      return;
    }
    if (!served.maxMin) {
      remember(termination, served);
    }
    if (!state.isProven()) {
      termination = local.solve(served, root, LOCAL_LIFT, LocalSearch.GAP_SHARE);
      if (served.maxMin) {
        remember(termination, served);
      }
    }
    // No relative gap closes on a value of 0, which power limits and dead zones can force.
    if (!served.maxMin
        && state.incumbent.value == 0
        && served.hasTables()
        && margin.provesAllAsleep(served)) {
      state.setBound(0, null);
    }
    if (strategy == Options.Strategy.CERTIFIED
        && !state.isProven()
        && state.incumbent.isFeasible()) {
      tree.run(served, root);
    }
  }

  /** Max-min is nearly always convex in disguise, and then needs no root. */
  private boolean isSettledLocally(ServedUsers served, @Nullable Point earlier) {
    Termination termination = local.solve(served, earlier, WARM_LIFT, FIRST_SHARE);
    remember(termination, served);
    // That a table's restriction is infeasible says nothing about the problem.
    boolean infeasible = termination == Termination.CUT_OFF && !served.hasTables();
    return infeasible || state.isProven() || state.isSpent();
  }

  private void remember(Termination termination, ServedUsers served) {
    if (options.warmStart() && termination == Termination.SOLVED) {
      memory.store(served, solver.point());
    }
  }

  private Termination solveRoot(ServedUsers served, @Nullable Point earlier) {
    program.setUsers(served);
    program.relaxWidest();
    goal.set(ROOT_GAP, 0, 0, false);
    Termination termination = solver.solve(program, goal, earlier, WARM_LIFT);
    state.offer(solver.best());
    if (state.isImprovedBy(solver.bound())) {
      state.setBound(solver.bound(), solver.reason(program));
    }
    root.copyFrom(solver.point());
    return termination;
  }

  /** The optimum of the root program with chords; NaN unless it was solved. */
  public double solveChords(ServedUsers served, double tolerance) {
    chords.setUsers(served);
    chords.relaxToChords();
    Termination termination = solver.solve(chords, goal.set(tolerance, 0, 0, false), null, 1);
    return termination == Termination.SOLVED ? solver.bound() : Double.NaN;
  }
}
