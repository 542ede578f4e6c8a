package wpcn.internal.search.methods;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.local.LocalSearch;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Options;
import wpcn.internal.search.state.Report;
import wpcn.internal.search.state.Tools;
import wpcn.internal.search.state.WarmStart;
import wpcn.internal.search.tree.BranchAndBound;

/** Runs a method on users of whom at least one can earn, and adds to some findings. */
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

  private final Tools tools;
  private final Findings findings;
  private final WarmStart memory;
  private final LocalSearch local;
  private final BranchAndBound tree;
  private final PowerMargin margin;
  private final LevelSearch levels;
  private final PaperMethod paper;
  private final Program program = new Program(Stage.ROOT);
  private final Program chords = new Program(Stage.BOUND);
  private final Goal goal = new Goal();
  private final Origin origin = new Origin();
  private final Solution root = new Solution();
  private final Solution locally = new Solution();

  public Optimiser(Tools tools, Findings findings, WarmStart memory) {
    this.tools = tools;
    this.findings = findings;
    this.memory = memory;
    local = new LocalSearch(tools);
    margin = new PowerMargin(tools);
    levels = new LevelSearch(tools, findings);
    tree = new BranchAndBound(tools, findings);
    paper = new PaperMethod(tools);
  }

  public void run(ServedUsers served, Options.Strategy strategy, Report report) {
    Point earlier = memory.recall(served);
    tools.budget().nodes++;
    if (served.maxMin && served.charging) {
      levels.run(served, earlier);
      if (findings.optimum.kind() == Optimum.Kind.MARGIN) {
        memory.store(served, findings.optimum.point);
      }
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
    if (termination.isRuledOut() || termination == Termination.INTERRUPTED) {
      return;
    }
    if (strategy == Options.Strategy.PAPER) {
      paper.run(served, root.point.plan.received, findings, report);
      return;
    }
    if (!served.maxMin) {
      remember(termination, served, root);
    }
    if (!findings.isProven()) {
      termination =
          local.solve(served, root.point, LOCAL_LIFT, LocalSearch.GAP_SHARE, findings, locally);
      if (served.maxMin) {
        remember(termination, served, locally);
      }
    }
    // No relative gap closes on a value of 0, which power limits and dead zones can force.
    if (!served.maxMin
        && findings.incumbent.value == 0
        && served.hasTables()
        && margin.provesAllAsleep(served)) {
      findings.setBound(0, null);
    }
    if (strategy == Options.Strategy.CERTIFIED
        && !findings.isProven()
        && findings.incumbent.isFeasible()) {
      tree.run(served, root.point, locally.point);
    }
  }

  /** Max-min is nearly always convex in disguise, and then needs no root. */
  private boolean isSettledLocally(ServedUsers served, @Nullable Point earlier) {
    Termination termination =
        local.solve(served, earlier, WARM_LIFT, FIRST_SHARE, findings, locally);
    remember(termination, served, locally);
    // That a table's restriction is infeasible says nothing about the problem.
    boolean infeasible = termination.isRuledOut() && !served.hasTables();
    return infeasible || findings.isProven() || tools.budget().isSpent();
  }

  private void remember(Termination termination, ServedUsers served, Solution solution) {
    if (termination == Termination.SOLVED) {
      memory.store(served, solution.point);
    }
  }

  private Termination solveRoot(ServedUsers served, @Nullable Point earlier) {
    program.setUsers(served);
    program.relaxWidest();
    goal.set(ROOT_GAP, 0, 0, false);
    Termination termination =
        tools.solver().solve(program, goal, origin.lift(earlier, WARM_LIFT), root);
    findings.incumbent.keepBetter(root.best);
    if (findings.isImprovedBy(root.provenBound())) {
      findings.setBound(root.provenBound(), tools.prover().dual(program, root));
    }

    return termination;
  }

  /** The optimum of the root program with chords; NaN unless it was solved. */
  public double solveChords(ServedUsers served, double tolerance) {
    chords.setUsers(served);
    chords.relaxToChords();
    Termination termination =
        tools.solver().solve(chords, goal.set(tolerance, 0, 0, false), origin.cold(), root);
    return termination == Termination.SOLVED ? root.provenBound() : Double.NaN;
  }
}
