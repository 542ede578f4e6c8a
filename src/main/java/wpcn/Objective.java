package wpcn;

/** What to maximise, from each user's weight w and guaranteed {@linkplain Utility utility} R. */
public enum Objective {
  /** The sum of w R. */
  MAX_SUM,
  /** The least R / w. */
  MAX_MIN
}
