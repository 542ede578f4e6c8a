package wpcn.internal.study;

import java.util.function.UnaryOperator;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.User;

/** What a designer believes about the network. */
public enum Scheme {
  /** The true harvester and the true error bounds. */
  PROPOSED,
  /** A linear harvester. */
  LINEAR,
  /** An exact downlink estimate. */
  NON_ROBUST,
  /** No error on either link, in a world where there is none. */
  PERFECT_CSI;

  /** Whether the belief is wrong, so that a design gets other throughputs than it planned. */
  public boolean isMismatched() {
    return this == LINEAR || this == NON_ROBUST;
  }

  /** The problem that this scheme solves in place of the true one. */
  Problem belief(Problem truth, double assumedEfficiency) {
    return switch (this) {
      case PROPOSED -> truth;
      case LINEAR -> change(truth, user -> user.harvester(new Harvester.Linear(assumedEfficiency)));
      case NON_ROBUST -> change(truth, user -> user.downlinkError(0));
      case PERFECT_CSI -> change(truth, user -> user.csiError(0));
    };
  }

  private static Problem change(Problem problem, UnaryOperator<User.Builder> change) {
    return problem.toBuilder()
        .users(problem.users().stream().map(u -> change.apply(u.toBuilder()).build()).toList())
        .build();
  }
}
