package wpcn.internal.python;

import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.Settings;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.verify.ConstraintMargin;
import wpcn.internal.verify.Verdict;
import wpcn.internal.verify.Verifier;
import wpcn.internal.verify.claim.ClaimSource;
import wpcn.internal.verify.claim.ClaimedResult;
import wpcn.internal.verify.claim.ProofSource;

/** Does what {@code wpcn verify --proof} does, one draw at a time, so that Python hears Ctrl-C. */
public final class ProofCheck implements AutoCloseable {
  /** The share to which a returned allocation meets its constraints. */
  private static final double TOLERANCE = 1e-9;

  private final IntFunction<Problem> problems;
  private final Verifier verifier;
  private final ProofSource proofs;
  private final ClaimSource results;

  ProofCheck(IntFunction<Problem> problems, Settings settings, String results, String proofs) {
    this.problems = problems;
    verifier = new Verifier(settings, TOLERANCE);
    this.proofs = new ProofSource(Harvesters.path(proofs), InputStream.nullInputStream());
    this.results = ClaimSource.open(Harvesters.path(results), InputStream.nullInputStream());
  }

  /** {@return why the next result is not established for this draw, or null if it is} */
  public @Nullable String fault(int draw) {
    Problem problem = problems.apply(draw);
    ClaimedResult claim;
    ClaimedResult.Bound bound;
    try {
      claim = results.next().reader().apply(new NamedProblem(null, problem, Map.of()));
      bound = claim.bound().apply(problem);
    } catch (InputException e) {
      throw new InputException("result", "does not fit the channels: " + e.reason());
    }
    Verdict verdict = verifier.verify(problem, claim, bound, proofs);
    return switch (verdict.finding()) {
      case BROKEN -> describe(Objects.requireNonNull(verdict.audit()).tightest());
      case UNPROVEN -> Objects.requireNonNull(verdict.proof()).fault();
      case FEASIBLE, INFEASIBLE, NO_ALLOCATION -> null;
    };
  }

  /** Passes over a draw that was not solved, and so claims nothing. */
  public void skip() {
    results.next();
    proofs.skip();
  }

  /** Refuses a file with more proofs than draws. */
  public void requireEnd() {
    proofs.requireEnd();
  }

  @Override
  public void close() {
    results.close();
    proofs.close();
  }

  private static String describe(ConstraintMargin broken) {
    boolean ofStation = broken.index() == ConstraintMargin.STATION;
    return "the allocation breaks the constraint "
        + Names.of(broken.constraint())
        + (ofStation ? "" : " of " + broken.counted() + " " + broken.index())
        + " by a share of "
        + Units.format(-broken.value(), 3);
  }
}
