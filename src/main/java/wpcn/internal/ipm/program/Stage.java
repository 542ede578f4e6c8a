package wpcn.internal.ipm.program;

/** What a program is for. */
public enum Stage {
  ROOT,
  LOCAL,
  NODE,
  PAPER,
  MARGIN,

  /** Only the program's optimum is wanted, so iterates are not evaluated on the true model. */
  BOUND;

  /** Whether the solution is used as it is, and so must be feasible to the tolerance. */
  public boolean isFinal() {
    return this == ROOT || this == PAPER || this == BOUND;
  }

  /** Whether every iterate is evaluated on the true model. Of a node's, only the solution is. */
  public boolean evaluatesAll() {
    return this != BOUND && this != NODE;
  }

  /** Whether the program allows all that the true model does, so that its bound holds for that. */
  public boolean isRelaxation() {
    return this != LOCAL && this != PAPER;
  }
}
