package wpcn.internal.verify.claim;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Utility;
import wpcn.internal.proof.BoundClaim;

/**
 * What a result says.
 *
 * @param schedule null if the result says that it has no allocation
 * @param infeasible whether it says that the problem has none
 * @param value the objective that it claims, or NaN
 * @param bound reads what only a check of its proof needs, for the problem as the flags left it
 */
public record ClaimedResult(
    @Nullable Schedule schedule,
    boolean infeasible,
    @Nullable Objective objective,
    @Nullable Utility utility,
    double value,
    Function<Problem, Bound> bound) {
  /**
   * What a result says of the optimum.
   *
   * @param optimal whether it says that its value is within the gap of its bound
   */
  public record Bound(BoundClaim claim, boolean optimal) {}
}
