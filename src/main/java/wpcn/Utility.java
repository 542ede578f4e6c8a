package wpcn;

/** What the objective sums, or takes the minimum of, over the users. */
public enum Utility {
  /** Guaranteed uplink throughput, in bit/s/Hz. */
  THROUGHPUT,
  /**
   * Guaranteed harvested power, in watts. The station charges all the time, there is no uplink, and
   * a user's circuit power is the least that it must harvest.
   */
  HARVESTED_POWER
}
