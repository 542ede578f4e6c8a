package wpcn.internal.search.state;

import org.jspecify.annotations.Nullable;
import wpcn.internal.model.Plan;
import wpcn.internal.search.proof.Reason;

/** The best plan and the best bound that a search has found, in the solver's units. */
public final class Findings {
  /** The search aims just inside the gap, so that the final evaluating cannot reopen it. */
  private static final double GAP_SHARE = 0.98;

  /** The relative gap that is asked for. */
  public final double gap;

  /** The best feasible plan. */
  public final Plan incumbent = new Plan();

  /** The best local optimum, whose multipliers are a good guess near it. */
  public final Optimum optimum = new Optimum();

  /** Whether the last local search ended without reaching an optimum. */
  public boolean stalled;

  /** Whether the max-min value is proven 0, because some user must stay in a dead zone. */
  public boolean someAsleep;

  private double upperBound;
  private @Nullable Reason reason;

  public Findings(double gap) {
    this.gap = gap;
  }

  public void clear() {
    incumbent.clear();
    optimum.clear();
    stalled = false;
    someAsleep = false;
    setBound(Double.POSITIVE_INFINITY, Reason.EVIDENT);
  }

  public double upperBound() {
    return upperBound;
  }

  /** Why the bound holds; null if the proof's last tree shows it. */
  public @Nullable Reason reason() {
    return reason;
  }

  /** Whether a bound is the best so far. Infeasibility is left for the margin to prove. */
  public boolean isImprovedBy(double bound) {
    return bound > 0 && bound < upperBound;
  }

  /** Takes a bound that is proven for all allocations. */
  public void setBound(double bound, @Nullable Reason why) {
    upperBound = bound;
    reason = why;
  }

  /** A bound at or below this proves the incumbent. */
  public double cutoff() {
    return Math.max(0, incumbent.value) * (1 + GAP_SHARE * gap);
  }

  public boolean isProven() {
    return incumbent.isFeasible() && upperBound <= cutoff();
  }

  /** Whether the local optimum is that of the incumbent's basin. */
  public boolean isOptimumNear() {
    return optimum.kind() == Optimum.Kind.LOCAL
        && Math.abs(optimum.point.objective / incumbent.value - 1) <= 2 * gap;
  }
}
