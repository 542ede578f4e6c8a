package wpcn.internal.verify;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.internal.verify.claim.ClaimedResult;

/**
 * What a result asked of its proof, and what came of it.
 *
 * @param fault why the result's bound or status is not established, or null if both are
 */
public record ProofOutcome(ClaimedResult.Bound said, @Nullable String fault) {
  public boolean holds() {
    return fault == null;
  }

  List<String> messages(boolean minPower) {
    if (fault != null) {
      return List.of("The result is not proven: " + fault + ".");
    }
    boolean bounded = said.infeasible() || !Double.isNaN(said.onValue());
    String users =
        said.claim().leftOut().stream()
            .map(k -> "users[" + k + "]")
            .collect(Collectors.joining(", "));
    if (users.isEmpty()) {
      return bounded ? List.of() : List.of("The result claims no bound, so none is proven.");
    }
    return List.of(
        "The proof shows that not all users can be served"
            + (minPower && bounded ? " with less than lowerBound" : "")
            + ". The result leaves out "
            + users
            + (bounded ? ", and its value and bound are for the rest." : ", and claims no bound."));
  }
}
