package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/** Finds a local optimum of the true problem, and proves what its multipliers allow. */
final class LocalSearch {
  /** A local optimum is found to this share of the gap, leaving the rest to the bound. */
  private static final double GAP_SHARE = 0.1;

  /** Over the span of some beams, the share of the gap and the distance from the start. */
  private static final double SPAN_SHARE = 0.005;

  private static final double SPAN_BLEND = 1e-3;

  /** Once a restriction gains less than this share, the true curves take over, from this far. */
  public static double NEARLY_THERE = Double.parseDouble(System.getProperty("nt", "0.3"));

  private static final double FINISHING_BLEND = 1e-3;

  private static final int MAX_RESTRICTIONS = 200;

  public static double FIRST_TOLERANCE = Double.parseDouble(System.getProperty("ft", "1e-3"));
  public static double BLEND_FACTOR = Double.parseDouble(System.getProperty("bf", "3"));
  private static final double TIGHTENING = 0.1;

  /** Inputs for the same output that differ by more than this factor span a plateau. */
  private static final double PLATEAU = 1 + 1e-9;

  /** An output, or an SNR, this far below a user's best adds nothing at any gap. */
  private static final double NOTHING = 1e-12;

  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Evaluator evaluator;
  /** The best local optimum, whose multipliers are a good guess near it. */
  private final Point guide = new Point();

  private final Point last = new Point();
  private final FairnessCertificate certificate = new FairnessCertificate();

  LocalSearch(Network network, ProgramSolver solver, SearchState state, Evaluator evaluator) {
    this.evaluator = evaluator;
    this.network = network;
    this.solver = solver;
    this.state = state;
  }

  /** Runs the interior-point method on the true curves, from a point or from the centre. */
  Termination solve(ServedUsers served, @Nullable Point from, double blend) {
    program.setUsers(served);
    Termination termination = solveExactly(served, from, blend);
    if (termination == Termination.CUT_OFF && program.isEmpty()) {
      return termination;
    }
    // Without convexity the iterates can pass through a better basin than the one they end in.
    boolean strayed =
        termination == Termination.SOLVED && isBelow(solver.best());
    if (strayed || (termination == Termination.STALLED && state.incumbent.isFeasible())) {
      termination = approximate(served);
    }
    if (termination == Termination.SOLVED && !isBelow(state.incumbent)) {
      guide.copyFrom(solver.point());
    }
    state.stalled = termination == Termination.STALLED;
    prove(served, solver.point(), termination == Termination.SOLVED);
    return termination;
  }

  /** One solve on the true formulas, with each table restricted around the start's output. */
  private Termination solveAround(ServedUsers served, @Nullable Point from, double blend, double tolerance) {
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      if (curve.isTable() && from != null) {
        double output = curve.output(from.received[k]);
        boolean usable = output > served.leastOutput(k) || served.leastOutput(k) == 0;
        restrictTable(served, k, usable ? output : from.outputs[k]);
      } else {
        program.curves[k].setExact(curve, served.leastOutput(k), served.mostOutput(k));
      }
    }
    goal.set(tolerance, Double.NEGATIVE_INFINITY, 0, !served.hasTables());
    Termination termination = solver.solve(program, goal, from, blend);
    state.offer(solver.best());
    return termination;
  }

  private void restrictTable(ServedUsers served, int k, double output) {
    ScaledUser user = served.users[k];
    double least = served.leastOutput(k);
    double above = Math.max(output, Math.nextUp(least));
    if (output <= least && user.curve.input(above) > PLATEAU * user.curve.input(least)) {
      // The user stays on the plateau, or in the dead zone, where its box begins.
      double gain = user.sends() ? Math.max(1, user.uplink.gain(0)) : 1;
      program.curves[k].setLevel(user.curve, least, least + NOTHING / gain);
    } else if (least < 1) {
      program.curves[k].setMajorant(user.curve, least, 1, Math.min(1, above));
    } else {
      program.curves[k].setLevel(user.curve, least, 1);
    }
  }

  /** Moves the tables' restrictions after the solution, until they are exact where it lies. */
  private Termination followTables(ServedUsers served, Point from, double blend) {
    double wanted = GAP_SHARE * state.gap();
    double tolerance = Math.max(wanted, FIRST_TOLERANCE);
    last.copyFrom(from);
    double distance = blend;
    double reached = 0;
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      Termination termination = solveAround(served, last, distance, tolerance);
      if (termination != Termination.SOLVED) {
        return termination;
      }
      last.copyFrom(solver.point());
      double withheld = 0;
      for (int k = 0; k < served.count; k++) {
        double y = last.outputs[k];
        double input = served.users[k].curve.input(y);
        double share = last.duals.input[k] * (program.curves[k].at(y) - input) / solver.bound();
        withheld += Math.max(0, share);
        // An overcharged user goes on from the output that it uses, not from what its input gives.
        if (share * served.count > wanted && served.users[k].curve.isTable()) {
          last.received[k] = input;
        }
      }
      boolean gained = solver.bound() > reached * (1 + wanted);
      reached = solver.bound();
      if (tolerance == wanted && (withheld <= wanted || !gained)) {
        return termination;
      }
      distance = Math.min(blend, Math.max(tolerance, withheld) * BLEND_FACTOR);
      double used = tolerance;
      tolerance = withheld > tolerance && gained ? tolerance : Math.max(wanted, Math.min(TIGHTENING * tolerance, withheld));
      reached = tolerance < used ? 0 : reached;
    }
    return Termination.STALLED;
  }

  /**
   * The slow, sure way up: each convex restriction contains the incumbent, so its solution is
   * feasible and no worse.
   */
  private Termination approximate(ServedUsers served) {
    double wanted = GAP_SHARE * state.gap();
    double gain = 1;
    double finishAt = NEARLY_THERE;
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      evaluator.assess(network, served, state.incumbent);
      double before = state.incumbent.value;
      restrict(served, served.outputs);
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
        last.copyFrom(solver.point());
        termination = solveExactly(served, last, FINISHING_BLEND);
        if (termination == Termination.SOLVED && !isBelow(state.incumbent)) {
          return termination;
        }
      }
    }
    return Termination.STALLED;
  }

  private Termination solveExactly(ServedUsers served, @Nullable Point from, double blend) {
    return served.hasTables() && from != null
        ? followTables(served, from, blend)
        : solveAround(served, from, blend, GAP_SHARE * state.gap());
  }

  /** Whether the last solve's optimum is clearly worse than a plan. */
  private boolean isBelow(Plan plan) {
    return plan.value > solver.bound() * (1 + state.gap());
  }

  /** Makes the program a convex restriction that is exact at these outputs. */
  private void restrict(ServedUsers served, double[] outputs) {
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      double output = Math.min(served.mostOutput(k), outputs[k]);
      if (curve.isTable()) {
        restrictTable(served, k, output);
      } else {
        double reach = output + (1 - curve.concavePart(output)) / curve.concaveSlope(output);
        double most = Math.min(served.mostOutput(k), reach);
        program.curves[k].setTangent(curve, served.leastOutput(k), most, output);
      }
    }
  }

  /**
   * Optimises a plan, which must be the evaluator's last, over the span of its beams, until its
   * value is enough or cannot be. It is then again the evaluator's last.
   */
  void solveInSpan(ServedUsers served, Plan plan, double enough) {
    Stop before = state.stop;
    boolean guided = guide.plan.userCount == served.count;
    guide.outputs = Matrices.atLeast(guide.outputs, served.count);
    program.setUsers(served);
    for (int k = 0; k < served.count; k++) {
      guide.outputs[k] = served.users[k].safeOutput(evaluator.received(k));
    }
    restrict(served, guide.outputs);
    guide.plan.copyFrom(plan);
    goal.set(SPAN_SHARE * state.gap(), enough, 0, true).enough = enough;
    solver.solveInSpan(program, goal, guide, guided ? SPAN_BLEND : 1);
    // A limit that passes now has not cut the search short.
    state.stop = before;
    if (solver.best().value > plan.value) {
      plan.copyFrom(solver.best());
      evaluator.assess(network, served, plan);
    }
  }

  /** Forgets the last solve's users. */
  void reset() {
    guide.plan.userCount = 0;
  }

  private void prove(ServedUsers served, Point point, boolean converged) {
    if (converged && served.maxMin) {
      double value = state.incumbent.value;
      state.offerBound(certificate.bound(served, point, value, state.cutoff()));
    }
    if (!state.isProven()) {
      program.relaxWidest();
      state.offerBound(point.duals.bound(program, point.outputs));
    }
  }

  /** Narrows a max-min box to what could beat the cutoff, by the multipliers of the last local solve. */
  void tighten(ServedUsers served, Node box) {
    certificate.tighten(served, solver.point(), state.cutoff(), box);
  }
}
