package wpcn.internal.ipm;

/** How the solve of one program ended. */
public enum Termination {
  /** The gap closed to the tolerance. */
  SOLVED,
  /** The bound fell to the cutoff, or proved that the program is infeasible. */
  CUT_OFF,
  /** The monitor ended it. */
  INTERRUPTED,
  /** It stopped making progress. */
  STALLED
}
