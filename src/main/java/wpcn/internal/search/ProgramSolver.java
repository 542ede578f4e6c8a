package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Goal;
import wpcn.internal.ipm.InteriorPoint;
import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Program;
import wpcn.internal.ipm.Termination;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Solves a program: in the whole space, or in a sequence of subspaces if it has few beams among
 * many antennas. A solve that stalls is retried from the centre with large multipliers, and then
 * with short steps.
 */
final class ProgramSolver {
  /** Up to this order, one solve in the whole space is quicker than several in subspaces. */
  private static final int DIRECT_ORDER = 8;

  /** With this few users there are so few beams that subspaces already pay from order 7. */
  private static final int FEW_USERS = 4;

  private static final int DIRECT_ORDER_FOR_FEW = 6;

  /** With more beams than this, the whole space is quicker. */
  private static final double MOST_BEAMS = 5;

  /** With scalar products, subspaces pay whenever the space is this much larger than V's rank. */
  private static final double ORDER_PER_BEAM = 2.5;

  /** An error radius of this share of a user's best amplitude calls for beams of its own. */
  private static final double LARGE_ERROR = 0.2;

  /** The gradients of the whole space may take 320 MB. */
  private static final long MOST_GRADIENT_ENTRIES = 40_000_000;

  private static final int MAX_ROUNDS = 60;

  private final Kernels kernels;
  private final Network network;
  private final SearchState state;
  private final InteriorPoint method;
  private final Subspace subspace;
  private final Rounds rounds = new Rounds();
  private final Goal roundGoal = new Goal();
  private final Plan best = new Plan();
  private final Plan lifted = new Plan();
  private final Point point = new Point();
  private final Point inner = new Point();
  private final Point witness = new Point();
  private double[] projected = new double[0];
  private double bound;

  ProgramSolver(Kernels kernels, Network network, SearchState state) {
    this.kernels = kernels;
    this.network = network;
    this.state = state;
    method = new InteriorPoint(kernels, state);
    subspace = new Subspace(kernels, network);
  }

  /**
   * Solves a program, whose channels it sets.
   *
   * @param from the {@link #point} of an earlier solve with the same users, or null
   * @param blend how far to move from it towards the centre, from 0 to 1
   */
  Termination solve(Program program, Goal goal, @Nullable Point from, double blend) {
    best.clear();
    if (program.isEmpty()) {
      bound = Double.NEGATIVE_INFINITY;
      return Termination.CUT_OFF;
    }
    bound = Double.POSITIVE_INFINITY;
    if (!fitsWhole(program.served) || paysToUseSubspaces(program.served)) {
      Termination termination = solveInSubspaces(program, goal, from, blend);
      if (termination != Termination.STALLED || !fitsWhole(program.served)) {
        return termination;
      }
      return solveWhole(program, goal, null, 1);
    }
    // A solution from a subspace lacks the other directions.
    return solveWhole(
        program, goal, from == null || from.plan.beamCount < network.order ? null : from, blend);
  }

  private Termination solveWhole(Program program, Goal goal, @Nullable Point from, double blend) {
    program.setChannels(network, network.order, network.channels);
    Termination termination = persevere(program, goal, from, blend, null);
    bound = method.bound();
    if (state.needsWitness()) {
      witness.copyFrom(method.witness());
    }
    point.copyFrom(method.point());
    return termination;
  }

  /**
   * One attempt at the program within the span of a point's beams. It leaves only a best plan. With
   * a blend of 1 the point needs nothing but its beams.
   */
  void solveInSpan(Program program, Goal goal, Point from, double blend) {
    best.clear();
    if (!program.isEmpty()) {
      project(program, from);
      if (blend < 1) {
        inner.copyAllButPlan(from);
      }
      attempt(program, goal, blend < 1 ? inner : null, blend, from.plan);
    }
  }

  /**
   * Moves the program to the span of a point's beams, and writes the point there to {@link #inner}.
   */
  private void project(Program program, Point from) {
    int m = from.plan.beamCount;
    projected = Matrices.atLeast(projected, 2 * m * network.columns);
    kernels.adjointTimes(
        m, network.order, network.columns, from.plan.beams, network.channels, projected);
    program.setChannels(network, m, projected);
    inner.plan.copyFrom(from.plan);
    inner.plan.order = m;
    Matrices.setIdentity(m, inner.plan.beams);
  }

  private boolean fitsWhole(ServedUsers served) {
    long n = network.order;
    return (served.count + network.limits.count) * n * n <= MOST_GRADIENT_ENTRIES;
  }

  private boolean paysToUseSubspaces(ServedUsers served) {
    int n = network.order;
    if (network.limits.count > 0
        || n <= (served.count > FEW_USERS ? DIRECT_ORDER : DIRECT_ORDER_FOR_FEW)) {
      return false;
    }
    double beams = expectedBeams(served);
    return beams <= MOST_BEAMS || (!kernels.hasFastProducts() && n >= ORDER_PER_BEAM * beams);
  }

  /** Exact channels need at most √K beams. Errors add about one for every three users. */
  private static double expectedBeams(ServedUsers served) {
    double beams = Math.sqrt(served.count);
    for (int k = 0; k < served.count; k++) {
      beams += Math.min(1, served.users[k].radius / LARGE_ERROR) / 3;
    }
    return beams;
  }

  /** The best bound on the last program. */
  double bound() {
    return bound;
  }

  /** Why that bound holds, for a convex program. */
  Reason reason(Program program) {
    return program.isEmpty() ? Reason.EVIDENT : state.prover.dual(program.served, witness, 1);
  }

  /** The best plan of the last solve, on the true model. */
  Plan best() {
    return best;
  }

  /** Where the last solve ended. Its multipliers are valid in the whole space. */
  Point point() {
    return point;
  }

  private Termination persevere(
      Program program, Goal goal, @Nullable Point from, double blend, @Nullable Plan basis) {
    Termination termination = attempt(program, goal, from, blend, basis);
    // On the true curves, convex restrictions are the surer way on from any plan of some value.
    if (goal.impatient || (!program.isConvex() && best.value > 0)) {
      return termination;
    }
    goal.cramped = true;
    if (termination == Termination.STALLED) {
      termination = attempt(program, goal, null, 1, basis);
    }
    if (termination == Termination.STALLED) {
      goal.cautious = true;
      termination = attempt(program, goal, null, 1, basis);
      goal.cautious = false;
    }
    goal.cramped = false;
    return termination;
  }

  private Termination attempt(
      Program program, Goal goal, @Nullable Point from, double blend, @Nullable Plan basis) {
    Termination termination = method.solve(program, goal, from, blend);
    if (method.best().value > best.value) {
      if (basis == null) {
        best.copyFrom(method.best());
      } else {
        best.copyFrom(method.best(), network.order, basis.beams);
      }
    }
    return termination;
  }

  private Termination solveInSubspaces(
      Program program, Goal goal, @Nullable Point from, double blend) {
    if (from == null) {
      subspace.first(program.served, state.isSpent(), point.plan);
    } else {
      point.copyFrom(from);
    }
    rounds.begin(goal.tolerance, from == null ? 1 : blend);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      roundGoal.set(rounds.tolerance(), 0, 0, goal.needsPlan);
      roundGoal.impatient = goal.impatient || fitsWhole(program.served);
      project(program, point);
      if (roundGoal.impatient && hidesSomeone(program)) {
        break;
      }
      Termination termination = solveRound(program, rounds.warm, rounds.blend());
      if (termination == Termination.INTERRUPTED && subspace.isCostly()) {
        // The multiplier of power is known for the subspace alone, which proves nothing.
        point.duals.power = Double.POSITIVE_INFINITY;
        return termination;
      }
      subspace.bound(program.served, point);
      double now = point.duals.bound(program, point.outputs);
      if (now < bound && state.needsWitness()) {
        witness.copyFrom(point);
      }
      bound = program.isConvex() ? Math.min(bound, now) : now;
      double gap = bound - (goal.needsPlan ? method.value() : point.objective);
      gap = program.isConvex() ? Math.max(0, gap) : Math.abs(gap);
      boolean solved = termination == Termination.SOLVED;
      subspace.extend(point.plan, rounds.finish(solved, gap / bound), lifted);
      point.plan.copyFrom(lifted);
      if (bound <= goal.cutoff) {
        return Termination.CUT_OFF;
      }
      if (solved && goal.isMet(gap, bound, point.duals.allowance)) {
        return Termination.SOLVED;
      }
      if (termination == Termination.INTERRUPTED || state.isSpent()) {
        return Termination.INTERRUPTED;
      }
      if (termination == Termination.STALLED
          && (roundGoal.impatient || program.order == network.order)) {
        break;
      }
    }
    return Termination.STALLED;
  }

  /** Whether the error of a user who must be served can cancel all of the program's space. */
  private static boolean hidesSomeone(Program program) {
    for (int k = 0; k < program.served.count; k++) {
      ScaledUser user = program.served.users[k];
      double power = 0;
      for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
        power += Matrices.columnPower(program.order, program.channels, c);
      }
      if (power <= user.radius * user.radius && (program.served.maxMin || user.circuit > 0)) {
        return true;
      }
    }
    return false;
  }

  /** Solves in the span of the point's beams, then moves the point to the solution. */
  private Termination solveRound(Program program, boolean warm, double blend) {
    Plan basis = point.plan;
    if (warm) {
      inner.copyAllButPlan(point);
    }
    Termination termination = persevere(program, roundGoal, warm ? inner : null, blend, basis);
    lifted.copyFrom(method.point().plan, network.order, basis.beams);
    point.plan.copyFrom(lifted);
    point.copyAllButPlan(method.point());
    return termination;
  }
}
