package wpcn.proof;

import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.Set;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.Status;
import wpcn.internal.proof.Checker;
import wpcn.internal.proof.Refusal;

/** Checks proofs, with no code of the solver and without solving anything. */
public final class Proofs {
  private Proofs() {}

  /**
   * Checks that a proof establishes a result's bound, or that its problem is infeasible.
   *
   * @param proof the text of one proof, which is read to its end and not closed
   * @return nothing if it does; otherwise the step that fails, and by how much
   * @throws IOException if the text cannot be read, is damaged, or is no proof
   */
  public static Optional<String> fault(Problem problem, ResultView result, Reader proof)
      throws IOException {
    boolean infeasible = result.status() == Status.INFEASIBLE;
    double claim = infeasible ? Double.NEGATIVE_INFINITY : result.upperBound();
    Set<Integer> leftOut = infeasible ? Set.of() : Set.copyOf(result.unpoweredUsers());
    try {
      Checker.check(problem, problem.maxPower(), claim, leftOut, proof);
      return Optional.empty();
    } catch (Refusal refusal) {
      if (refusal.damaged) {
        throw new IOException("damaged proof: " + refusal.getMessage(), refusal);
      }
      return Optional.ofNullable(refusal.getMessage());
    }
  }
}
