package wpcn.internal.search.local;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Origin;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Node;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Tools;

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

  private final Tools tools;
  private final Program program = new Program(Stage.LOCAL);
  private final Program widest = new Program(Stage.ROOT);
  private final Goal goal = new Goal();
  private final Origin origin = new Origin();
  private final TrueCurveSolver trueCurves;

  /**
   * The best bound on the widest relaxation from the multipliers of this search, and their point.
   */
  private double leastBound;

  private final Point witness = new Point();
  private final FairnessCertificate certificate;

  public LocalSearch(Tools tools) {
    this.tools = tools;
    trueCurves = new TrueCurveSolver(tools.solver(), this::judge);
    certificate = new FairnessCertificate(tools.prover());
  }

  /**
   * Runs the interior-point method on the true curves, and adds to the findings.
   *
   * @param from a solution to lift to a gap, or null to start from the centre
   */
  public Termination solve(
      ServedUsers served,
      @Nullable Point from,
      double lift,
      double gapShare,
      Findings findings,
      Solution into) {
    program.setUsers(served);
    widest.setUsers(served);
    widest.relaxWidest();
    leastBound = findings.upperBound();
    Plan incumbent = findings.incumbent;
    Termination termination =
        trueCurves.solve(served, origin.lift(from, lift), gapShare * findings.gap, incumbent, into);
    if (termination == Termination.EMPTY) {
      return termination;
    }
    // Without convexity the iterates can pass through a better basin than the one they end in.
    boolean strayed = termination == Termination.SOLVED && isBelow(into, into.best);
    if (strayed || (termination == Termination.STALLED && incumbent.isFeasible())) {
      termination = approximate(served, incumbent, into);
    }
    if (termination == Termination.SOLVED && !isBelow(into, incumbent)) {
      findings.optimum.set(Optimum.Kind.LOCAL, served, into.point);
    }
    findings.stalled = termination == Termination.STALLED;
    prove(served, into.point, termination == Termination.SOLVED, findings);
    return termination;
  }

  /**
   * Successive convex approximation, the slow and sure way: each convex restriction contains the
   * incumbent, so its solution is feasible and no worse.
   */
  private Termination approximate(ServedUsers served, Plan incumbent, Solution into) {
    double wanted = GAP_SHARE * tools.options().gap();
    double gain = 1;
    double finishAt = NEARLY_THERE;
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      tools.evaluator().assess(served, incumbent);
      double before = incumbent.value;
      Restrictions.around(program, incumbent);
      double tolerance = Math.max(wanted, TIGHTENING * Math.min(1, gain));
      goal.set(tolerance, 0, 0, !served.hasTables());
      Termination termination = tools.solver().solve(program, goal, origin.cold(), into);
      incumbent.keepBetter(into.best);
      if (termination != Termination.SOLVED) {
        return termination == Termination.INTERRUPTED ? termination : Termination.STALLED;
      }
      gain = incumbent.value / before - 1;
      if (!(gain > wanted) && tolerance == wanted) {
        return termination;
      }
      gain = Double.isNaN(gain) ? 0 : gain;
      // Restrictions converge slowly, and from nearby the true curves are safe again.
      if (gain < finishAt) {
        finishAt = TIGHTENING * Math.max(gain, tolerance);
        termination =
            trueCurves.solve(
                served, origin.lift(into.point, FINISHING_LIFT), wanted, incumbent, into);
        if (termination == Termination.SOLVED && !isBelow(into, incumbent)) {
          return termination;
        }
      }
    }
    return Termination.STALLED;
  }

  /** Whether a local optimum is clearly worse than a plan. */
  private boolean isBelow(Solution solution, Plan plan) {
    return plan.value > solution.localBound() * (1 + tools.options().gap());
  }

  private void prove(ServedUsers served, Point point, boolean converged, Findings findings) {
    if (converged && served.maxMin) {
      double level = certificate.bound(served, point, findings.incumbent.value, findings.cutoff());
      if (findings.isImprovedBy(level)) {
        findings.setBound(level, certificate.reason(served, point, level));
      }
    }
    if (findings.isImprovedBy(leastBound)) {
      findings.setBound(leastBound, tools.prover().dual(served, witness, 1));
    }
  }

  private double judge(Point point) {
    double bound = point.duals.provenBound(widest, point.outputs);
    if (bound > 0 && bound < leastBound) {
      leastBound = bound;
      if (tools.prover().isOn()) {
        witness.copyFrom(point);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Narrows a max-min box to what could beat a level, by the multipliers of a local solve. */
  public void tighten(ServedUsers served, Point local, double level, Node box) {
    certificate.tighten(served, local, level, box);
  }
}
