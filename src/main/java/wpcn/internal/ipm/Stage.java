package wpcn.internal.ipm;

/** What a program is for. */
public enum Stage {
  ROOT,
  LOCAL,
  NODE,
  PAPER,
  MARGIN,
  /** Only the program's optimum is wanted, so iterates are not evaluated on the true model. */
  BOUND
}
