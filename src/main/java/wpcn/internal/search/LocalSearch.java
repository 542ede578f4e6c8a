package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Stage;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.ServedUsers;

/** Finds a local optimum of the true problem, and proves what its multipliers allow. */
final class LocalSearch {
  /** A local optimum is found to this share of the gap, leaving the rest to the bound. */
  private static final double GAP_SHARE = 0.1;

  private static final int MAX_RESTRICTIONS = 200;

  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Program program = new Program(Stage.LOCAL);
  private final Goal goal = new Goal();
  private final Evaluator evaluator = new Evaluator();
  private final FairnessCertificate certificate = new FairnessCertificate();

  LocalSearch(Network network, ProgramSolver solver, SearchState state) {
    this.network = network;
    this.solver = solver;
    this.state = state;
  }

  /** Runs the interior-point method on the true curves, from a point or from the centre. */
  Termination solve(ServedUsers served, @Nullable Point from, double blend) {
    program.setUsers(served);
    for (int k = 0; k < served.count; k++) {
      program.curves[k].setExact(
          served.users[k].curve, served.leastOutput(k), served.mostOutput(k));
    }
    if (program.isEmpty()) {
      return Termination.CUT_OFF;
    }
    goal.set(GAP_SHARE * state.gap(), Double.NEGATIVE_INFINITY, 0, true);
    Termination termination = solver.solve(program, goal, from, blend);
    state.offer(solver.best());
    // Without convexity the iterates can pass through a better basin than the one they end in.
    boolean strayed =
        termination == Termination.SOLVED && solver.best().value > solver.bound() * (1 + state.gap());
    if (strayed || (termination == Termination.STALLED && state.incumbent.isFeasible())) {
      termination = approximate(served);
    }
    state.stalled = termination == Termination.STALLED;
    prove(served, solver.point(), termination == Termination.SOLVED);
    return termination;
  }

  /**
   * The slow, sure way up: each convex restriction contains the incumbent, so its solution is
   * feasible and no worse.
   */
  private Termination approximate(ServedUsers served) {
    for (int i = 0; i < MAX_RESTRICTIONS; i++) {
      evaluator.assess(network, served, state.incumbent);
      double before = state.incumbent.value;
      for (int k = 0; k < served.count; k++) {
        HarvestCurve curve = served.users[k].curve;
        double output = Math.min(served.mostOutput(k), served.outputs[k]);
        double reach = output + (1 - curve.concavePart(output)) / curve.concaveSlope(output);
        double most = Math.min(served.mostOutput(k), reach);
        program.curves[k].setTangent(curve, served.leastOutput(k), most, output);
      }
      Termination termination = solver.solve(program, goal.set(goal.tolerance, 0, 0, true), null, 1);
      state.offer(solver.best());
      if (termination != Termination.SOLVED) {
        return termination == Termination.INTERRUPTED ? termination : Termination.STALLED;
      }
      if (state.incumbent.value <= before * (1 + goal.tolerance)) {
        return termination;
      }
    }
    return Termination.STALLED;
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
