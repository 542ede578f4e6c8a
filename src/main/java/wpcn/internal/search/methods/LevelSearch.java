package wpcn.internal.search.methods;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Judge;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.feasibility.PowerMargin;
import wpcn.internal.search.state.Findings;
import wpcn.internal.search.state.Optimum;
import wpcn.internal.search.state.Tools;

/**
 * Max-min harvested power, which is quasi-convex for any rising curves and needs no branching.
 *
 * <p>A level ν is reached if each user receives Ψ_k(w_k ν), which is a question for {@link
 * PowerMargin}. Its multipliers rule out every level at which Σ π_k Ψ_k(w_k ν) exceeds the bound's
 * term of power. The next level tried lies just below that bound, as in Dinkelbach's method.
 */
final class LevelSearch implements Judge {
  /** A level is tried this share of the gap below the bound, so that reaching it is a proof. */
  private static final double AIM = 0.6;

  /** The margin is measured to this share of the gap. */
  private static final double ACCURACY = 0.1;

  /**
   * Each level about squares the relative gap, so its margin may keep this share of that square.
   */
  private static final double OF_SQUARE = 0.02;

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

  private final Tools tools;
  private final Findings findings;
  private final PowerMargin margin;
  private ServedUsers served = new ServedUsers();
  private final Plan trial = new Plan();
  private final Point last = new Point();

  /** Makes a search that adds to these findings. */
  LevelSearch(Tools tools, Findings findings) {
    this.findings = findings;
    this.tools = tools;
    margin = new PowerMargin(tools);
  }

  /** If it proves the findings, their optimum is the margin's at the last level. */
  void run(ServedUsers users, @Nullable Point earlier) {
    served = users;
    Point from = earlier;
    double aim = AIM;
    int idle = 0;
    for (int i = 0;
        i < MAX_LEVELS && idle < MAX_IDLE && !findings.isProven() && !tools.budget().isSpent();
        i++) {
      double bound = findings.upperBound();
      double gap = bound - Math.max(0, findings.incumbent.value);
      margin.measureAt(
          served, bound / (1 + aim * findings.gap), ACCURACY * findings.gap, this, from);
      if (margin.plan.isFeasible()) {
        trial.copyFrom(margin.plan);
        trial.resize(served.network.order, trial.beamCount, served.count);
        Arrays.fill(trial.times, 0, served.count, 0);
        tools.evaluator().assess(served, trial);
        findings.incumbent.keepBetter(trial);
      }
      if (!(margin.bound < Double.POSITIVE_INFINITY)) {
        break;
      }
      last.copyFrom(margin.point());
      from = last;
      double level = margin.judged();
      if (level == 0) {
        return;
      }
      if (findings.isImprovedBy(level)) {
        findings.setBound(level, margin.reason(level));
      }
      idle = level - Math.max(0, findings.incumbent.value) > NEARLY_ALL * gap ? idle + 1 : 0;
      // A level on the very edge of what can be reached stays undecided: try one a little lower.
      aim = findings.upperBound() < bound ? AIM : (aim + 1) / 2;
    }
    findings.stalled = !findings.isProven();
    findings.optimum.clear();
    if (from == last && findings.isProven()) {
      findings.optimum.set(Optimum.Kind.MARGIN, margin.standIns, last);
    }
  }

  /** The lowest level that a point excludes, or 0 if it excludes even the circuits. */
  @Override
  public double bound(Point point) {
    if (excludes(point, 0)) {
      return 0;
    }
    double bound = findings.upperBound();
    double low = Math.max(findings.incumbent.value, DEEPEST * bound);
    double high = bound;
    while (high > low * (1 + RESOLUTION * findings.gap) && low > 0) {
      double level = Math.sqrt(low) * Math.sqrt(high);
      if (excludes(point, level)) {
        high = level;
      } else {
        low = level;
      }
    }
    return high;
  }

  /**
   * Where the needs at this level are out of proportion to the optimum's, a close solve is wasted.
   */
  @Override
  public boolean isEnough(Point point, double bound, double gap) {
    double reached = Double.POSITIVE_INFINITY;
    for (int k = 0; k < margin.standIns.count; k++) {
      ScaledUser user = served.network.users[margin.standIns.users[k].index];
      reached =
          Math.min(
              reached,
              user.earns() ? user.safeOutput(point.plan.received[k]) / user.weight : reached);
    }
    double left = 1 - Math.max(findings.incumbent.value, reached) / bound;
    return bound < findings.upperBound() && gap <= OF_SQUARE * left * left;
  }

  private boolean excludes(Point point, double level) {
    double demand = 0;
    for (int k = 0; k < served.count; k++) {
      demand += margin.dualOf(served.users[k], point) * PowerMargin.needAt(served, k, level);
    }
    return demand > point.duals.provenPower() * (1 + Duals.ROUNDING);
  }
}
