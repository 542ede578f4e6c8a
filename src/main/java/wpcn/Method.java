package wpcn;

/** How to search. With every method, an allocation is feasible and its upper bound is valid. */
public enum Method {
  /** The global optimum, proven within the gap. */
  CERTIFIED,
  /** A local optimum. It is usually the global one, but the bound need not show that. */
  FAST,
  /**
   * Algorithm 1 of Boshkovska et al.: a grid over τ0 and successive linearisation. It has no
   * meaning for tables or for harvested power, which are refused.
   */
  PAPER
}
