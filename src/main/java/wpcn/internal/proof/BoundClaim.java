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
 */
public record BoundClaim(double maxPower, double bound, List<Integer> leftOut) {
  /** The claim in a result's fields. An {@code upperBound} of NaN claims nothing. */
  public static BoundClaim of(
      Problem problem, boolean infeasible, double upperBound, Collection<Integer> unpowered) {
    if (infeasible) {
      return new BoundClaim(problem.maxPower(), Double.NEGATIVE_INFINITY, List.of());
    }
    double bound = Double.isNaN(upperBound) ? Double.POSITIVE_INFINITY : upperBound;
    return new BoundClaim(
        problem.maxPower(), bound, unpowered.stream().distinct().sorted().toList());
  }
}
