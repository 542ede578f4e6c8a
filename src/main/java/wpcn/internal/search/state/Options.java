package wpcn.internal.search.state;

import org.jspecify.annotations.Nullable;

/** The public settings, as the search needs them. */
public record Options(
    Strategy strategy,
    double gap,
    long timeLimitNanos,
    int iterationLimit,
    boolean warmStart,
    boolean admissionControl,
    boolean gradients,
    @Nullable Observer observer) {
  /** The three methods. */
  public enum Strategy {
    CERTIFIED,
    FAST,
    PAPER
  }
}
