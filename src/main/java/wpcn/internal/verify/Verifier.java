package wpcn.internal.verify;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.internal.io.problem.ObjectiveName;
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
        ObjectiveName.of(problem), problem.utility(), claim, audit, tolerance, optimum, null);
  }

  /** Takes the next of the proofs, and solves nothing. */
  public Verdict verify(
      Problem problem, ClaimedResult claim, ClaimedResult.Bound bound, ProofSource proofs) {
    Audit audit = audit(problem, claim, bound.claim().leftOut());
    String fault = proofs.check(problem, bound.claim());
    if (fault == null) {
      fault = conflict(bound, audit, problem.minPower());
    }
    ProofOutcome proof = new ProofOutcome(bound, fault);
    return new Verdict(
        ObjectiveName.of(problem), problem.utility(), claim, audit, tolerance, null, proof);
  }

  private @Nullable Audit audit(Problem problem, ClaimedResult claim, List<Integer> leftOut) {
    Schedule schedule = claim.schedule();
    return schedule == null ? null : Audit.of(kernels, problem, schedule, leftOut);
  }

  /** {@return why the bound and the status do not fit the audited value, or null if they do} */
  private @Nullable String conflict(
      ClaimedResult.Bound said, @Nullable Audit audit, boolean minPower) {
    String key = minPower ? "lowerBound" : "upperBound";
    if (audit != null && said.infeasible()) {
      return "the status is infeasible, but the result has an allocation";
    }
    double bound = said.onValue();
    if (audit == null || Double.isNaN(bound)) {
      return said.optimal()
          ? "optimal needs an allocation and " + (minPower ? "a " : "an ") + key
          : null;
    }
    double value = audit.value();
    double low = minPower ? bound : value;
    double high = minPower ? value : bound;
    if (high < low * (1 - Math.max(tolerance, VALUE_ROUNDING))) {
      return "the allocation's value "
          + value
          + (minPower ? " is below" : " is above")
          + " the bound "
          + bound;
    }
    if (said.optimal() && !(high <= low * (1 + settings.gap()) * (1 + VALUE_ROUNDING))) {
      return "optimal needs a gap of at most "
          + Units.format(settings.gap(), 3)
          + ", but the value "
          + value
          + " and its "
          + key
          + " leave a gap of "
          + Units.format(high / low - 1, 3);
    }
    return null;
  }
}
