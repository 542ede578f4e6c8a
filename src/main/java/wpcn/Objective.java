package wpcn;

/** What to maximise, from each user's guaranteed throughput R and weight w. */
public enum Objective {
  /** The sum of w R. */
  MAX_SUM,
  /** The least R / w. */
  MAX_MIN
}
