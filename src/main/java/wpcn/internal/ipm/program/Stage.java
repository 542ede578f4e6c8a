package wpcn.internal.ipm.program;

/** What a program is for. */
public enum Stage {
  ROOT(true),
  LOCAL(false),
  NODE(false),
  PAPER(true),
  MARGIN(false),
  /** Only the program's optimum is wanted, so iterates are not evaluated on the true model. */
  BOUND(true);

  /** Whether the solution is used as it is, and so must be feasible to the tolerance. */
  public final boolean isFinal;

  Stage(boolean isFinal) {
    this.isFinal = isFinal;
  }
}
