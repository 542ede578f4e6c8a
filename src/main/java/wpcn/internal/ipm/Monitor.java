package wpcn.internal.ipm;

import wpcn.internal.ipm.program.Program;

/** Sees each iteration before it starts, and can end the solve. */
public interface Monitor {
  /** Whether to keep the iterate that gave a solve's best bound. */
  default boolean needsWitness() {
    return false;
  }

  /** Whether the time has run out, so that an iteration should end as soon as it can. */
  default boolean isLate() {
    return false;
  }

  /**
   * Returns whether another iteration may be spent.
   *
   * @param solution what this solve has found so far
   * @param gap the program's duality gap, relative to its bound
   * @param step the length of the last step; 0 at the start
   */
  boolean allowsIteration(Program program, Solution solution, double gap, double step);
}
