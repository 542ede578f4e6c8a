package wpcn.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.internal.verify.claim.ClaimedResult;

/**
 * What a result asked of its proof, and what came of it.
 *
 * @param fault why something that the result states is not established, or null if all is
 * @param withoutCause the users left out with no proof that not all can be served
 * @param servable the users left out who were found to be servable beside the rest
 */
public record ProofOutcome(
    ClaimedResult.Bound said,
    @Nullable String fault,
    List<Integer> withoutCause,
    List<Integer> servable) {
  public boolean holds() {
    return fault == null;
  }

  List<String> messages() {
    if (fault != null) {
      return List.of("The result is not proven: " + fault + ".");
    }
    List<String> messages = new ArrayList<>();
    boolean bounded = said.infeasible() || !Double.isNaN(said.onValue());
    if (!said.claim().leftOut().isEmpty()) {
      describeLeftOut(bounded, messages);
    } else if (!bounded) {
      messages.add("The result claims no bound, so none is proven.");
    }
    if (!said.rest().unchecked().isEmpty()) {
      messages.add("Not checked: " + String.join(", ", said.rest().unchecked()) + ".");
    }
    return messages;
  }

  private void describeLeftOut(boolean bounded, List<String> messages) {
    messages.add(
        (withoutCause.isEmpty() ? "The proof shows that not all users can be served. " : "")
            + "The result leaves out "
            + names(said.claim().leftOut())
            + (bounded ? ", and its value and bound are for the rest." : ", and claims no bound."));
    messages.add(
        withoutCause.isEmpty()
            ? "Not established: that each of these must be left out, or that the rest are the best"
                + " choice."
            : "Not established: any cause for leaving out " + names(withoutCause) + ".");
    if (!servable.isEmpty()) {
      messages.add("Any one of these could be served beside the rest: " + names(servable) + ".");
    }
  }

  private static String names(List<Integer> users) {
    return users.stream().map(k -> "users[" + k + "]").collect(Collectors.joining(", "));
  }
}
