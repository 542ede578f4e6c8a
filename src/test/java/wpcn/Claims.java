package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import wpcn.proof.Proofs;

/** Solves, and holds the result to everything that it claims. */
public final class Claims {
  private Claims() {}

  /** The proof establishes the bound or the infeasibility. */
  public static Result proven(Solver solver, Problem problem) {
    try {
      StringWriter proof = new StringWriter();
      Result result = solver.solveWithProof(problem, proof);
      assertEquals(
          Optional.empty(), Proofs.fault(problem, result, new StringReader(proof.toString())));
      return result;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Likewise, and any allocation is feasible and has the value that it claims. */
  public static Result checked(Solver solver, Problem problem) {
    Result result = proven(solver, problem);
    if (result.hasAllocation()) {
      Physics.assertSound(problem, result);
    }
    return result;
  }
}
