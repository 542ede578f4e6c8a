package wpcn.internal.ipm;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Duals;

/** When the solve of one program may end. */
public final class Goal {
  /** A gap within this multiple of the allowance for rounding is as small as it can get. */
  public static final double NEAR_ALLOWANCE = 1.25;

  /** From this multiple of the tolerance on, a bound may close the gap. */
  private static final double NEAR_TOLERANCE = 1.5;

  /** The relative gap down to which a threshold is decided. */
  public static final double FINEST = 1e-10;

  /** The relative duality gap at which the program counts as solved. */
  public double tolerance;

  /** A bound at or below this makes the program's optimum of no interest. */
  public double cutoff;

  /** Solved too, once the gap is this share of the bound's distance from the cutoff. */
  public double share;

  /** Whether the gap is taken from a plan that is feasible on the true model. */
  public boolean needsPlan;

  /** A bound that is known beforehand. An objective above it shows a point still infeasible. */
  public double ceiling = Double.POSITIVE_INFINITY;

  /** A plan with this true value ends the solve, whatever the gap. */
  public double enough = Double.POSITIVE_INFINITY;

  /** While this lies between the best value and the bound, the tolerance is that of rounding. */
  public double threshold = Double.NaN;

  /** Picks the solution's witness, which is otherwise the iterate with the program's best bound. */
  public @Nullable Judge judge;

  /** Whether to give up early, for a caller who has another way to go on. */
  public boolean impatient;

  /** Whether a bound could end the solve at an iterate with this complementary gap. */
  boolean isNear(double gap, double objective) {
    return (cutoff > 0 && (share > 0 || objective <= cutoff))
        || gap <= NEAR_TOLERANCE * tolerance * objective;
  }

  /** Whether a gap is within the tolerance, or as small as rounding lets it get. */
  boolean isClose(double gap, Solution solution) {
    Duals duals = solution.point.duals;
    double allowance = duals.allowance + (needsPlan ? duals.valueAllowance : 0);
    boolean undecided = solution.best.value < threshold && threshold <= solution.bound;
    return solution.bound < Double.POSITIVE_INFINITY
        && gap
            <= Math.max(
                (undecided ? FINEST : tolerance) * solution.bound, NEAR_ALLOWANCE * allowance);
  }

  /** Likewise, or small beside the bound's distance from the cutoff. */
  boolean isMet(double gap, Solution solution) {
    return isClose(gap, solution)
        || (share > 0
            && solution.bound < Double.POSITIVE_INFINITY
            && gap <= share * (solution.bound - cutoff));
  }

  public Goal set(double relativeGap, double lowestUseful, double shareOfExcess, boolean plan) {
    tolerance = relativeGap;
    cutoff = lowestUseful;
    share = shareOfExcess;
    needsPlan = plan;
    ceiling = Double.POSITIVE_INFINITY;
    enough = Double.POSITIVE_INFINITY;
    impatient = false;
    threshold = Double.NaN;
    judge = null;

    return this;
  }
}
