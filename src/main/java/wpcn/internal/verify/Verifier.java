package wpcn.internal.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.io.text.Units;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.verify.claim.ClaimedResult;
import wpcn.internal.verify.claim.ProofSource;
import wpcn.internal.verify.claim.Schedule;

/** Audits results, and either solves their problems or checks their proofs. Use one per thread. */
public final class Verifier {
  /** The share by which the audited value may differ from the one that the solver computed. */
  private static final double VALUE_ROUNDING = 1e-9;

  private final Settings settings;
  private final Kernels kernels;
  private final double tolerance;
  private @Nullable Solver solver;

  public Verifier(Settings settings, double tolerance) {
    this.settings = settings;
    kernels =
        switch (settings.backend()) {
          case AUTO -> Kernels.auto();
          case MKL -> Kernels.mkl();
          case JAVA -> Kernels.java();
        };
    this.tolerance = tolerance;
  }

  public Verdict verify(Problem problem, ClaimedResult claim) {
    Audit audit = audit(problem, claim, List.of());
    if (solver == null) {
      solver = new Solver(settings);
    }
    Result optimum = solver.solve(problem);
    return new Verdict(
        problem.objective(), problem.utility(), claim, audit, tolerance, optimum, null);
  }

  /** Takes the next of the proofs, and solves nothing. */
  public Verdict verify(
      Problem problem, ClaimedResult claim, ClaimedResult.Bound bound, ProofSource proofs) {
    Audit audit = audit(problem, claim, bound.claim().leftOut());
    String fault = proofs.check(problem, bound.claim());
    if (fault == null) {
      fault = conflict(bound, audit);
    }
    ProofOutcome proof = new ProofOutcome(bound.claim(), fault);
    return new Verdict(
        problem.objective(), problem.utility(), claim, audit, tolerance, null, proof);
  }

  private @Nullable Audit audit(Problem problem, ClaimedResult claim, List<Integer> leftOut) {
    Schedule schedule = claim.schedule();
    return schedule == null ? null : Audit.of(kernels, problem, schedule, leftOut);
  }

  /** {@return why the bound and the status do not fit the audited value, or null if they do} */
  private @Nullable String conflict(ClaimedResult.Bound said, @Nullable Audit audit) {
    double bound = said.claim().bound();
    if (audit == null || bound == Double.POSITIVE_INFINITY) {
      return said.optimal() ? "optimal needs an allocation and an upperBound" : null;
    }
    double value = audit.value();
    if (bound < value * (1 - Math.max(tolerance, VALUE_ROUNDING))) {
      return "the allocation's value " + value + " is above the bound " + bound;
    }
    if (said.optimal() && !(bound <= value * (1 + settings.gap()) * (1 + VALUE_ROUNDING))) {
      return "optimal needs a gap of at most "
          + Units.format(settings.gap(), 3)
          + ", but that between the value "
          + value
          + " and its upperBound is "
          + Units.format(bound / value - 1, 3);
    }
    return null;
  }
}
