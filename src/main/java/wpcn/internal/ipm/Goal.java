package wpcn.internal.ipm;

import wpcn.internal.ipm.program.Duals;

/** When the solve of one program may end. */
public final class Goal {
  /** A gap within this multiple of the allowance for rounding is as small as it can get. */
  public static final double NEAR_ALLOWANCE = 1.25;

  /** From this multiple of the tolerance on, a bound may close the gap. */
  private static final double NEAR_TOLERANCE = 1.5;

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

  /** Whether to give up early, for a caller who has another way to go on. */
  public boolean impatient;

  /** Whether a bound could end the solve at an iterate with this complementary gap. */
  boolean isNear(double gap, double objective) {
    return cutoff > 0 || gap <= NEAR_TOLERANCE * tolerance * objective;
  }

  /** Whether a gap is within the tolerance at this bound, or as small as rounding lets it get. */
  boolean isClose(double gap, double bound, Duals duals) {
    double allowance = duals.allowance + (needsPlan ? duals.valueAllowance : 0);
    return bound < Double.POSITIVE_INFINITY
        && gap <= Math.max(tolerance * bound, NEAR_ALLOWANCE * allowance);
  }

  /** Likewise, or small beside the bound's distance from the cutoff. */
  public boolean isMet(double gap, double bound, Duals duals) {
    return isClose(gap, bound, duals)
        || (share > 0 && bound < Double.POSITIVE_INFINITY && gap <= share * (bound - cutoff));
  }

  public Goal set(double relativeGap, double lowestUseful, double shareOfExcess, boolean plan) {
    tolerance = relativeGap;
    cutoff = lowestUseful;
    share = shareOfExcess;
    needsPlan = plan;
    ceiling = Double.POSITIVE_INFINITY;
    enough = Double.POSITIVE_INFINITY;
    impatient = false;

    return this;
  }
}
