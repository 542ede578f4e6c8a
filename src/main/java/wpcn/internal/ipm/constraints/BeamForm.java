package wpcn.internal.ipm.constraints;

/** How many columns W has, and how its Newton steps are found. */
public enum BeamForm {
  /** All columns, or all of a span that is held, and a Newton matrix that is factored. */
  DENSE,

  /** All columns, and conjugate gradients. */
  ALL_COLUMNS,

  /** As few columns as the optimum needs, and conjugate gradients. */
  FEW_COLUMNS,

  /** The columns of the start, which may turn. */
  FIXED_RANK,

  /** One such column, with which each antenna is to use all of its limit. */
  FIXED_POWERS;

  /** Whether D − Γ need not become positive, because no column can be added. */
  public boolean hasFixedRank() {
    return this == FIXED_RANK || this == FIXED_POWERS;
  }
}
