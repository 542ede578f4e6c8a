package wpcn.internal.proof;

import java.util.Collection;
import java.util.List;
import wpcn.Problem;

/**
 * What a result asks of its proof.
 *
 * @param maxPower the total power that the claim is for
 * @param bound no allocation has a higher value: −∞ if there is none, and +∞ to claim nothing
 * @param leftOut the users whom the bound leaves out, in rising order
 * @param optimal whether the status is optimal, which needs a cause for leaving users out
 */
public record BoundClaim(double maxPower, double bound, List<Integer> leftOut, boolean optimal) {
  /**
   * The claim in a result's fields. An {@code upperBound} of NaN claims nothing, and a {@code
   * lowerBound} on the power claims that no allocation needs less.
   */
  public static BoundClaim of(
      Problem problem,
      boolean infeasible,
      boolean optimal,
      double upperBound,
      double lowerBound,
      Collection<Integer> unpowered) {
    if (infeasible) {
      return new BoundClaim(problem.maxPower(), Double.NEGATIVE_INFINITY, List.of(), false);
    }
    List<Integer> leftOut = unpowered.stream().distinct().sorted().toList();
    if (problem.minPower() && lowerBound > 0) {
      return new BoundClaim(
          Math.min(lowerBound, problem.maxPower()), Double.NEGATIVE_INFINITY, leftOut, optimal);
    }
    boolean silent = problem.minPower() || Double.isNaN(upperBound);
    return new BoundClaim(
        problem.maxPower(), silent ? Double.POSITIVE_INFINITY : upperBound, leftOut, optimal);
  }
}
