package wpcn;

/** Why the solver stopped. {@link Status} says whether the answer is usable. */
public enum StopReason {
  /** The method ran to its end. */
  CONVERGED,
  /** The time limit passed. */
  TIME_LIMIT,
  /** The iteration budget was spent. */
  ITERATION_LIMIT,
  /** The search tree outgrew the memory set aside for it. */
  NODE_LIMIT,
  /** Rounding error kept the method from going further. */
  NUMERICAL_LIMIT
}
