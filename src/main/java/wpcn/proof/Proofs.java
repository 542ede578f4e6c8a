package wpcn.proof;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.Status;
import wpcn.internal.proof.BoundClaim;
import wpcn.internal.proof.Checker;
import wpcn.internal.proof.ProofReader;
import wpcn.internal.proof.Refusal;

/** Checks proofs, with no code of the solver and without solving anything. */
public final class Proofs {
  private Proofs() {}

  /**
   * Checks that a proof establishes a result's bound, or that its problem is infeasible. An optimal
   * result that leaves users out also needs the proof that not all can be served.
   *
   * @param proof the text of one proof, which is not closed
   * @return nothing if it does; otherwise the step that fails, and by how much
   * @throws IOException if the text cannot be read, is damaged, or is no proof
   */
  public static Optional<String> fault(Problem problem, ResultView result, Reader proof)
      throws IOException {
    BoundClaim claim =
        BoundClaim.of(
            problem,
            result.status() == Status.INFEASIBLE,
            result.status() == Status.OPTIMAL,
            result.upperBound(),
            result.lowerBound(),
            result.unpoweredUsers());
    try {
      ProofReader proofs = new ProofReader(proof);
      Checker.check(problem, claim, proofs);
      if (proofs.hasNext()) {
        throw new IOException("damaged proof: more text follows it");
      }
      return Optional.empty();
    } catch (Refusal refusal) {
      if (refusal.damaged) {
        throw new IOException("damaged proof: " + refusal.getMessage(), refusal);
      }
      return Optional.ofNullable(refusal.getMessage());
    }
  }
}
