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
    List<Integer> leftOut = bound.claim().leftOut();
    Audit audit = audit(problem, claim, leftOut);
    ProofSource.Checked checked = proofs.check(problem, bound.claim());
    List<Integer> servable =
        audit == null ? List.of() : ServableUsers.among(leftOut, problem, audit);
    String fault = checked.fault();
    if (fault == null) {
      fault = conflict(bound, audit, problem.minPower());
    }
    if (fault == null && bound.claim().optimal() && !servable.isEmpty()) {
      fault = "it is optimal without users[" + servable.get(0) + "], who can be served as well";
    }
    if (fault == null) {
      fault = misstatement(problem, claim.schedule(), audit, bound);
    }
    ProofOutcome proof = new ProofOutcome(bound, fault, checked.withoutCause(), servable);
    return new Verdict(
        ObjectiveName.of(problem), problem.utility(), claim, audit, tolerance, null, proof);
  }

  private @Nullable Audit audit(Problem problem, ClaimedResult claim, List<Integer> leftOut) {
    Schedule schedule = claim.schedule();
    return schedule == null ? null : Audit.of(kernels, problem, schedule, leftOut);
  }

  private @Nullable String misstatement(
      Problem problem,
      @Nullable Schedule schedule,
      @Nullable Audit audit,
      ClaimedResult.Bound said) {
    if (schedule == null || audit == null) {
      double value = said.rest().value();
      boolean claimed = value > 0 && Double.isFinite(value);
      return claimed ? "it claims the value " + value + ", but has no allocation" : null;
    }
    double rounding = Math.max(tolerance, Verdict.CLAIM_ROUNDING);
    return new Misstatements(problem, schedule, audit, said.claim().leftOut(), rounding)
        .first(said.rest());
  }

  /** {@return why the bound and the status do not fit the audited value, or null if they do} */
  private @Nullable String conflict(
      ClaimedResult.Bound said, @Nullable Audit audit, boolean minPower) {
    if (audit != null && said.infeasible()) {
      return "the status is infeasible, but the result has an allocation";
    }
    double bound = said.onValue();
    if (audit == null || Double.isNaN(bound)) {
      return said.claim().optimal()
          ? "optimal needs an allocation and " + (minPower ? "a lowerBound" : "an upperBound")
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
    if (!said.claim().optimal()) {
      return null;
    }
    String wide = gapFault(value, bound, minPower, VALUE_ROUNDING);
    double stated = said.rest().value();
    return wide != null || Double.isNaN(stated)
        ? wide
        : gapFault(stated, bound, minPower, Verdict.CLAIM_ROUNDING);
  }

  private @Nullable String gapFault(double value, double bound, boolean minPower, double rounding) {
    double low = minPower ? bound : value;
    double high = minPower ? value : bound;
    return high <= low * (1 + settings.gap()) * (1 + rounding)
        ? null
        : "optimal needs a gap of at most "
            + Units.format(settings.gap(), 3)
            + ", but the value "
            + value
            + " and its "
            + (minPower ? "lowerBound" : "upperBound")
            + " leave a gap of "
            + Units.format(high / low - 1, 3);
  }
}
