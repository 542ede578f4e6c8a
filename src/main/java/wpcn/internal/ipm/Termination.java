package wpcn.internal.ipm;

/** How the solve of one program ended. */
public enum Termination {
  /** The gap closed to the tolerance. */
  SOLVED,
  /** The bound fell to the cutoff, or proved that the program is infeasible. */
  CUT_OFF,
  /** The boxes leave no room for the circuits, so nothing was solved. */
  EMPTY,

  /** The monitor ended it. */
  INTERRUPTED,
  /** It stopped making progress. */
  STALLED;

  /** Whether the program has no solution that is of interest. */
  public boolean isRuledOut() {
    return this == CUT_OFF || this == EMPTY;
  }
}
