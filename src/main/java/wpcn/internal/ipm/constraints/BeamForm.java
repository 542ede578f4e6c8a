package wpcn.internal.ipm.constraints;

import wpcn.internal.ipm.program.Hold;
import wpcn.internal.ipm.program.Program;

/** How many columns W has, and how its Newton steps are found. */
public enum BeamForm {
  /** All columns, or all of a span that is held, and a Newton matrix that is factored. */
  DENSE,

  /** As many columns as the optimum needs, and conjugate gradients. */
  FEW_COLUMNS,

  /** The columns of the start, which may turn. */
  FIXED_RANK,

  /** One such column, with which each antenna is to use all of its limit. */
  FIXED_POWERS;

  /** Up to this n², and 2 more for each constraint, a dense step is the quicker. */
  private static final int DENSE_SIZE = 36;

  public static BeamForm of(Program program, Hold hold) {
    int n = program.order;
    if (hold == Hold.RANK && n > 1) {
      return program.served.network.given.transmitter.phaseOnly ? FIXED_POWERS : FIXED_RANK;
    }
    boolean small = n * n <= DENSE_SIZE + 2 * (program.served.count + program.limits.count);
    return small || hold != Hold.NOTHING ? DENSE : FEW_COLUMNS;
  }

  /** Whether D − Γ need not become positive, because no column can be added. */
  public boolean hasFixedRank() {
    return this == FIXED_RANK || this == FIXED_POWERS;
  }
}
