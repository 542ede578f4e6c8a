package wpcn;

/** What is known about a problem after a solve. */
public enum Status {
  /** The allocation is feasible, and proven to be within the gap of the optimum. */
  OPTIMAL,
  /** The allocation is feasible; the upper bound says how much better another could be. */
  FEASIBLE,
  /** It is proven that no allocation runs every user's circuit. */
  INFEASIBLE,
  /** The solver stopped with neither an allocation nor a proof that there is none. */
  UNKNOWN
}
