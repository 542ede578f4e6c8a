package wpcn.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Result;
import wpcn.Status;
import wpcn.Utility;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Units;
import wpcn.internal.verify.claim.ClaimedResult;

/**
 * A result set beside the true model and beside either our own solution or its proof.
 *
 * @param audit null if the result has no allocation
 * @param optimum null if a proof was checked
 * @param proof null if the problem was solved
 */
public record Verdict(
    ObjectiveName objective,
    Utility utility,
    ClaimedResult claim,
    @Nullable Audit audit,
    double tolerance,
    @Nullable Result optimum,
    @Nullable ProofOutcome proof) {
  /** Beyond this a check would pass allocations that are plainly wrong. */
  public static final double MAX_TOLERANCE = 0.1;

  /** A general solver may miss a constraint by this much without changing the value noticeably. */
  private static final double SOLVER_ERROR = 1e-4;

  /** A claimed value may have been rounded to six digits. */
  static final double CLAIM_ROUNDING = 1e-5;

  /** What the check found. */
  public enum Judgement {
    /** Every constraint holds. */
    FEASIBLE,
    /** A constraint is broken. */
    BROKEN,
    /** With a proof: something that the result states is not established. */
    UNPROVEN,
    /** The result says that the problem is infeasible, and it is. */
    INFEASIBLE,
    /** The result has no allocation, and has not been shown right in that. */
    NO_ALLOCATION
  }

  public Judgement finding() {
    if (audit != null && !audit.holds(tolerance)) {
      return Judgement.BROKEN;
    }
    if (proof != null && !proof.holds()) {
      return Judgement.UNPROVEN;
    }
    if (audit != null) {
      return Judgement.FEASIBLE;
    }
    boolean confirmed = claim.infeasible() && isInfeasible();
    return confirmed ? Judgement.INFEASIBLE : Judgement.NO_ALLOCATION;
  }

  /** {@return whether the solve or the proof shows that the problem has no allocation} */
  public boolean isInfeasible() {
    return optimum != null
        ? optimum.status() == Status.INFEASIBLE
        : proof != null && proof.holds() && proof.said().infeasible();
  }

  /** {@return whether a lower value is the better one} */
  public boolean minimises() {
    return objective == ObjectiveName.MIN_POWER;
  }

  /** {@return the proven bound on the optimum, which for min-power is from below; or NaN} */
  public double bound() {
    if (optimum != null) {
      return minimises() ? optimum.lowerBound() : optimum.upperBound();
    }
    return proof != null && proof.holds() ? proof.said().onValue() : Double.NaN;
  }

  /** {@return the guaranteed objective, or NaN without an allocation} */
  public double value() {
    return audit == null ? Double.NaN : audit.value();
  }

  /** {@return the share of the best known value by which the allocation is worse} */
  public double shortfall() {
    return optimum == null ? Double.NaN : worseThan(optimum.value());
  }

  /** {@return the same for the proven bound, so the most that it can fall short of the optimum} */
  public double maxShortfall() {
    return worseThan(bound());
  }

  /**
   * {@return for a broken allocation, the least power of ten that would pass it as the tolerance}
   * It is NaN for any other result, and if no allowed tolerance is enough.
   */
  public double passingTolerance() {
    if (audit == null || audit.holds(tolerance) || !audit.holds(MAX_TOLERANCE)) {
      return Double.NaN;
    }
    // Parsed, so that it is the very number that the flag would give.
    int exponent = (int) Math.floor(Math.log10(-audit.tightest().value()));
    double lower = Double.parseDouble("1e" + exponent);
    return audit.holds(lower) ? lower : Double.parseDouble("1e" + (exponent + 1));
  }

  /** {@return whether the result claims a better value than its allocation gives} */
  private boolean isOverstated() {
    double slack = 1 + Math.max(tolerance, CLAIM_ROUNDING);
    return minimises() ? claim.value() * slack < value() : claim.value() > value() * slack;
  }

  private double worseThan(double best) {
    if (value() == best) {
      return 0;
    }
    return minimises() ? value() / best - 1 : 1 - value() / best;
  }

  /** {@return sentences on what the numbers alone do not say} */
  public List<String> messages() {
    List<String> messages = new ArrayList<>();
    if (audit != null) {
      describe(audit, messages);
    } else if (optimum != null && optimum.hasAllocation()) {
      messages.add("The result has no allocation, but the problem has one.");
    }
    if (optimum != null && isInfeasible()) {
      messages.add("The problem is infeasible.");
      messages.addAll(optimum.messages());
    }
    if (proof != null) {
      messages.addAll(proof.messages());
    }
    return messages;
  }

  private void describe(Audit audit, List<String> messages) {
    if (!audit.holds(tolerance)) {
      double enough = passingTolerance();
      messages.add(
          Double.isNaN(enough)
              ? "No tolerance passes this allocation, since the largest is 0.1."
              : "Every constraint holds with --tolerance " + Units.format(enough, 1) + ".");
      if (!audit.holds(SOLVER_ERROR)) {
        messages.add("The value is not guaranteed while a constraint is broken.");
      }
    }
    for (int k = 0; k < audit.users().size(); k++) {
      Audit.AuditedUser user = audit.users().get(k);
      if (user.pastTable()) {
        messages.add(
            "users["
                + k
                + "] is driven past the last point of its table, where nothing was measured.");
      }
      if (user.lowerBound()) {
        messages.add(
            "The covariance of users["
                + k
                + "] is not aligned with its channel, so its throughput is a lower bound;"
                + " the worst case is at most "
                + Units.format(user.throughputAtMost(), 7)
                + ".");
      }
    }
    boolean comparable = claim.utility() == null || claim.utility() == utility;
    comparable &=
        claim.objective() == null || (claim.objective() == ObjectiveName.MIN_POWER) == minimises();

    if (proof == null && comparable && isOverstated()) {
      messages.add(
          "The result claims a value of "
              + Units.format(claim.value(), 7)
              + (minimises()
                  ? ", which is less than its beams radiate."
                  : ", which is more than this check can guarantee."));
    }
  }
}
