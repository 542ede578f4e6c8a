package wpcn.internal.verify.claim;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.Utility;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Names;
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
    @Nullable ObjectiveName objective,
    @Nullable Utility utility,
    double value,
    Function<Problem, Bound> bound) {
  /** Another program may use this key for something else, so an unknown word is ignored. */
  static @Nullable Utility utility(String word) {
    return Names.all(Utility.class).contains(word) ? Names.parse(Utility.class, word) : null;
  }

  /**
   * What a result says of the optimum, and the rest of what it says.
   *
   * @param onValue the upper bound, or for min-power the lower one; NaN if there is none
   * @param infeasible whether the claim is that the problem has no allocation
   */
  public record Bound(BoundClaim claim, double onValue, boolean infeasible, Statements rest) {
    /** {@return what a result's fields say} A bound that it lacks is NaN. */
    static Bound of(
        Problem problem,
        String status,
        double upperBound,
        double lowerBound,
        List<Integer> unpowered,
        Statements rest) {
      double bound = problem.minPower() ? lowerBound : upperBound;
      boolean infeasible = status.equalsIgnoreCase("infeasible");
      return new Bound(
          BoundClaim.of(
              problem,
              infeasible,
              status.equalsIgnoreCase("optimal"),
              upperBound,
              lowerBound,
              unpowered),
          infeasible || Double.isInfinite(bound) ? Double.NaN : bound,
          infeasible || (!problem.minPower() && bound == Double.NEGATIVE_INFINITY),
          rest);
    }
  }
}
