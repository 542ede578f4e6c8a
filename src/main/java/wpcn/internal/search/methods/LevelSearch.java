package wpcn.internal.search.methods;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Termination;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Evaluator;
import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.ProgramSolver;
import wpcn.internal.search.state.SearchState;

/**
 * Max-min harvested power, which is quasi-convex for any rising curves and needs no branching.
 *
 * <p>A level ν is reached if each user receives Ψ_k(w_k ν), which is a question for {@link
 * PowerMargin}. Its multipliers rule out every level at which Σ π_k Ψ_k(w_k ν) exceeds what the
 * station's power is worth. The next level tried lies just below that bound, as in Dinkelbach's
 * method.
 */
final class LevelSearch {
  /** A level is tried this share of the gap below the bound, so that reaching it is a proof. */
  private static final double AIM = 0.6;

  /** The margin is measured to this share of the gap. */
  private static final double ACCURACY = 0.1;

  private static final int MAX_LEVELS = 100;

  /**
   * After this many levels in a row that each leave nearly all of the gap, rounding holds it open.
   */
  private static final int MAX_IDLE = 4;

  private static final double NEARLY_ALL = 0.99;

  /** The bound is located to this share of the gap. */
  private static final double RESOLUTION = 0.01;

  /** A bound falls by at most this factor in one step. */
  private static final double DEEPEST = 1e-30;

  private final Network network;
  private final ProgramSolver solver;
  private final SearchState state;
  private final Evaluator evaluator;
  private final PowerMargin margin;
  private final Plan trial = new Plan();
  private final Point last = new Point();

  LevelSearch(
      Network network,
      ProgramSolver solver,
      SearchState state,
      Evaluator evaluator,
      PowerMargin margin) {
    this.network = network;
    this.solver = solver;
    this.state = state;
    this.evaluator = evaluator;
    this.margin = margin;
  }

  Termination run(ServedUsers served, @Nullable Point earlier) {
    Point from = earlier;
    double aim = AIM;
    int idle = 0;
    for (int i = 0;
        i < MAX_LEVELS && idle < MAX_IDLE && !state.isProven() && !state.isSpent();
        i++) {
      double bound = state.upperBound;
      double gap = bound - Math.max(0, state.incumbent.value);
      margin.measureAt(served, bound / (1 + aim * state.gap()), ACCURACY * state.gap(), from);
      if (margin.plan.isFeasible()) {
        trial.copyFrom(margin.plan);
        trial.resize(network.order, trial.beamCount, served.count);
        Arrays.fill(trial.times, 0, served.count, 0);
        evaluator.assess(network, served, trial);
        state.offer(trial);
      }
      if (!(margin.bound < Double.POSITIVE_INFINITY)) {
        break;
      }
      last.copyFrom(solver.point());
      from = last;
      if (excludes(served, 0)) {
        return Termination.CUT_OFF;
      }
      double level = lowestExcluded(served, bound);
      if (state.isImprovedBy(level)) {
        state.setBound(level, margin.reason(level));
      }
      idle = level - Math.max(0, state.incumbent.value) > NEARLY_ALL * gap ? idle + 1 : 0;
      // A level on the very edge of what can be reached stays undecided: try one a little lower.
      aim = state.upperBound < bound ? AIM : (aim + 1) / 2;
    }
    state.stalled = !state.isProven();
    state.hasLevelGuide = from == last && state.isProven();
    if (state.hasLevelGuide && state.wantsGradients()) {
      state.guide.copyFrom(last);
    }
    return state.isProven() && from == last ? Termination.SOLVED : Termination.STALLED;
  }

  private double lowestExcluded(ServedUsers served, double bound) {
    double low = Math.max(state.incumbent.value, DEEPEST * bound);
    double high = bound;
    while (high > low * (1 + RESOLUTION * state.gap()) && low > 0) {
      double level = Math.sqrt(low) * Math.sqrt(high);
      if (excludes(served, level)) {
        high = level;
      } else {
        low = level;
      }
    }
    return high;
  }

  private boolean excludes(ServedUsers served, double level) {
    double demand = 0;
    for (int k = 0; k < served.count; k++) {
      demand += margin.dualOf(served.users[k]) * PowerMargin.needAt(served, k, level);
    }
    return demand > last.duals.power * (1 + Duals.ROUNDING);
  }
}
