package wpcn.internal.search.local;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Node;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.SearchState;

/** Finds a local optimum of the true problem, and proves what its multipliers allow. */
public final class LocalSearch {
  /** A local optimum is found to this share of the gap, leaving the rest to the bound. */
  public static final double GAP_SHARE = 0.2;

  /**
   * Once a restriction gains less than this share, the true curves take over, lifted to this gap.
   */
  private static final double NEARLY_THERE = 0.3;

  private static final double FINISHING_LIFT = 1e-3;

  private static final int MAX_RESTRICTIONS = 200;

  /** A restriction is solved to this share of what the last one gained. */
  private static final double TIGHTENING = 0.1;

  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Evaluator evaluator;
  private final TrueCurveSolver trueCurves;

  private final FairnessCertificate certificate;

  public LocalSearch(
      Network network, ProgramSolver solver, SearchState state, Evaluator evaluator) {
    this.evaluator = evaluator;
    this.network = network;
    this.solver = solver;
    this.state = state;
    trueCurves = new TrueCurveSolver(solver, state);
    certificate = new FairnessCertificate(state.prover);
  }

  /** Runs the interior-point method on the true curves, from a point or from the centre. */
  public Termination solve(ServedUsers served, @Nullable Point from, double lift, double gapShare) {
    program.setUsers(served);
    Termination termination = trueCurves.solve(served, from, lift, gapShare * state.gap());
    if (termination == Termination.CUT_OFF && trueCurves.wasEmpty()) {
      return termination;
    }
    // Without convexity the iterates can pass through a better basin than the one they end in.
    boolean strayed = termination == Termination.SOLVED && isBelow(solver.best());
    if (strayed || (termination == Termination.STALLED && state.incumbent.isFeasible())) {
      termination = approximate(served);
    }
    if (termination == Termination.SOLVED && !isBelow(state.incumbent)) {
      state.guide.copyFrom(solver.point());
    }
    state.stalled = termination == Termination.STALLED;
    prove(served, solver.point(), termination == Termination.SOLVED);
    return termination;
  }

  /**
   * Successive convex approximation, the slow and sure way: each convex restriction contains the
   * incumbent, so its solution is feasible and no worse.
   */
  private Termination approximate(ServedUsers served) {
    double wanted = GAP_SHARE * state.gap();
    double gain = 1;
    double finishAt = NEARLY_THERE;
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      evaluator.assess(network, served, state.incumbent);
      double before = state.incumbent.value;
      Restrictions.around(program, served.outputs);
      double tolerance = Math.max(wanted, TIGHTENING * Math.min(1, gain));
      goal.set(tolerance, 0, 0, !served.hasTables());
      Termination termination = solver.solve(program, goal, null, 1);
      state.offer(solver.best());
      if (termination != Termination.SOLVED) {
        return termination == Termination.INTERRUPTED ? termination : Termination.STALLED;
      }
      gain = state.incumbent.value / before - 1;
      if (!(gain > wanted) && tolerance == wanted) {
        return termination;
      }
      gain = Double.isNaN(gain) ? 0 : gain;
      // Restrictions converge slowly, and from nearby the true curves are safe again.
      if (gain < finishAt) {
        finishAt = TIGHTENING * Math.max(gain, tolerance);
        termination = trueCurves.solve(served, solver.point(), FINISHING_LIFT, wanted);
        if (termination == Termination.SOLVED && !isBelow(state.incumbent)) {
          return termination;
        }
      }
    }
    return Termination.STALLED;
  }

  /** Whether the last solve's optimum is clearly worse than a plan. */
  private boolean isBelow(Plan plan) {
    return plan.value > solver.bound() * (1 + state.gap());
  }

  private void prove(ServedUsers served, Point point, boolean converged) {
    if (converged && served.maxMin) {
      double level = certificate.bound(served, point, state.incumbent.value, state.cutoff());
      if (state.isImprovedBy(level)) {
        state.setBound(level, certificate.reason(served, point, level));
      }
    }
    if (!state.isProven()) {
      program.relaxWidest();
      double bound = point.duals.bound(program, point.outputs);
      if (state.isImprovedBy(bound)) {
        state.setBound(bound, state.prover.dual(served, point, 1));
      }
    }
  }

  /**
   * Narrows a max-min box to what could beat the cutoff, by the multipliers of the last local
   * solve.
   */
  public void tighten(ServedUsers served, Node box) {
    certificate.tighten(served, solver.point(), state.cutoff(), box);
  }
}
