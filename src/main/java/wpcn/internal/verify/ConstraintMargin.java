package wpcn.internal.verify;

/**
 * How much room one constraint has left.
 *
 * @param index the user, antenna or group, counted from 0; or {@link #STATION}
 * @param value relative to the size of the constraint's terms; negative if it is broken
 * @param room the same in its {@link #unit}
 */
public record ConstraintMargin(Constraint constraint, int index, double value, double room) {
  public static final int STATION = -1;

  /** The constraints of a problem. */
  public enum Constraint {
    /** Tr V ≤ P_max. */
    POWER,
    /** V_ii is within its antenna's limit. */
    ANTENNA_POWER,
    /** The V_ii of a group add up to no more than its limit. */
    ANTENNA_GROUP,
    /** V has no more beams than the station can send. */
    BEAMS,
    /** The V_ii are equal, or in proportion to antennaPower. */
    AMPLITUDES,
    /** The antennas' phases differ by whole steps of the shifters. */
    PHASES,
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

  /** {@return the margin of a constraint with this much room, whose terms have this size} */
  static ConstraintMargin of(Constraint constraint, int index, double room, double size) {
    return room == 0
        ? new ConstraintMargin(constraint, index, 0, 0)
        : new ConstraintMargin(constraint, index, room / size, room);
  }

  public boolean holds(double tolerance) {
    return value >= -tolerance;
  }

  /** {@return by how much the constraint is missed, in its unit; 0 if it is not} */
  public double miss() {
    return Math.max(0, -room);
  }

  /** {@return the unit of the room: "s", "rad" or "W"} */
  public String unit() {
    return switch (constraint) {
      case SLOT, FIXED_TAU0, TIME -> "s";
      case PHASES -> "rad";
      default -> "W";
    };
  }

  /** {@return what the index counts: "user", "antenna" or "group"} */
  public String counted() {
    return switch (constraint) {
      case ANTENNA_POWER -> "antenna";
      case ANTENNA_GROUP -> "group";
      default -> "user";
    };
  }
}
