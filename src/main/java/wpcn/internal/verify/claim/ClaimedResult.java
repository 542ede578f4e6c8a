package wpcn.internal.verify.claim;

import org.jspecify.annotations.Nullable;
import wpcn.Objective;
import wpcn.Utility;

/**
 * What a result says.
 *
 * @param schedule null if the result says that it has no allocation
 * @param infeasible whether it says that the problem has none
 * @param value the objective that it claims, or NaN
 */
public record ClaimedResult(
    @Nullable Schedule schedule,
    boolean infeasible,
    @Nullable Objective objective,
    @Nullable Utility utility,
    double value) {}
