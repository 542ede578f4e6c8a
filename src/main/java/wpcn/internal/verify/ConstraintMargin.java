package wpcn.internal.verify;

/**
 * How much room one constraint has left.
 *
 * @param user counted from 0, or {@link #STATION}
 * @param value relative to the size of the constraint's terms; negative if it is broken
 */
public record ConstraintMargin(Constraint constraint, int user, double value) {
  public static final int STATION = -1;

  /** The constraints of a problem. */
  public enum Constraint {
    /** Tr V ≤ P_max. */
    POWER,
    /** τ0 + Σ τ_k ≤ the slot. */
    SLOT,
    /** τ0 is the one that the problem gives. */
    FIXED_TAU0,
    /** A user spends no more energy than it harvests in the worst case. */
    ENERGY,
    /** A time is not negative. */
    TIME,
    /** V or Q_k is Hermitian and positive semidefinite. */
    COVARIANCE
  }

  public boolean holds(double tolerance) {
    return value >= -tolerance;
  }
}
