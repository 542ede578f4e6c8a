package wpcn.internal.python;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.verify.Audit;
import wpcn.internal.verify.ConstraintMargin;
import wpcn.internal.verify.claim.ClaimSource;
import wpcn.internal.verify.claim.ClaimedResult;
import wpcn.internal.verify.claim.Schedule;

/** Checks what results say that needs no proof, one draw at a time as {@link ProofCheck} does. */
public final class AllocationCheck implements AutoCloseable {
  /** The share to which a returned allocation meets its constraints. */
  private static final double TOLERANCE = 1e-9;

  /** A claimed value may have been rounded to six digits. */
  private static final double ROUNDING = 1e-5;

  private final IntFunction<Problem> problems;
  private final Predicate<Problem> isFeasible;
  private final boolean admissionControl;
  private final ClaimSource results;

  AllocationCheck(
      IntFunction<Problem> problems,
      Predicate<Problem> isFeasible,
      boolean admissionControl,
      String results) {
    this.problems = problems;
    this.isFeasible = isFeasible;
    this.admissionControl = admissionControl;
    this.results = ClaimSource.open(Harvesters.path(results), InputStream.nullInputStream());
  }

  /** {@return what is wrong with the next result, which is this draw's, or null if nothing is} */
  public @Nullable String fault(int draw) {
    Problem problem = problems.apply(draw);
    ClaimedResult claim;
    ClaimedResult.Bound said;
    try {
      claim = results.next().reader().apply(new NamedProblem(null, problem, Map.of()));
      said = claim.bound().apply(problem);
    } catch (InputException e) {
      throw new InputException("result", "does not fit the channels: " + e.reason());
    }
    Schedule schedule = claim.schedule();
    if (schedule == null) {
      boolean isRefuted = said.infeasible() && isFeasible.test(problem);
      return isRefuted
          ? "it says that the problem is infeasible, but there is an allocation"
          : null;
    }
    List<Integer> leftOut = admissionControl ? said.claim().leftOut() : List.of();
    Audit audit = Audit.of(Kernels.java(), problem, schedule, leftOut);
    if (!audit.holds(TOLERANCE)) {
      ConstraintMargin broken = audit.tightest();
      String whose = " of " + broken.counted() + " " + broken.index();
      return "the allocation breaks the constraint %s%s by a share of %s"
          .formatted(
              Names.of(broken.constraint()),
              broken.index() == ConstraintMargin.STATION ? "" : whose,
              Units.format(-broken.value(), 3));
    }
    double value = said.rest().value();
    double excess = problem.minPower() ? audit.value() - value : value - audit.value();
    return excess > ROUNDING * audit.value()
        ? "it claims the value " + value + ", but its allocation gives " + audit.value()
        : null;
  }

  /** Passes over a draw that was not solved, and so claims nothing. */
  public void skip() {
    results.next();
  }

  @Override
  public void close() {
    results.close();
  }
}
