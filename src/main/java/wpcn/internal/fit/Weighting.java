package wpcn.internal.fit;

/** Which error a fit minimises the squares of. */
public enum Weighting {
  /** Model minus reading, in watts. */
  ABSOLUTE,
  /** Model minus reading, over the reading. */
  RELATIVE
}
