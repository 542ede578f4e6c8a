package wpcn.internal.search.feasibility;

import wpcn.internal.model.Network;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/** Who takes part in a solve, and who is left out or to blame when not everyone can be powered. */
public final class Admission {
  /** A need is beyond reach if it exceeds the most a user can receive by more than rounding. */
  private static final double BEYOND_REACH = 1 + 1e-11;

  private final Network network;

  public final ServedUsers served = new ServedUsers();

  /** By index in the problem. */
  public boolean[] unpowered = new boolean[0];

  /** Beams that run the served users' circuits, if any are known before the search. */
  public final Plan fallback = new Plan();

  /** Whether it is proven of everyone who is left out that no beams could serve it as well. */
  public boolean settled;

  public Admission(Network network) {
    this.network = network;
  }

  /** Enrols everyone who could be powered alone. Returns whether that is everyone. */
  public boolean screen() {
    if (unpowered.length < network.userCount) {
      unpowered = new boolean[network.userCount];
    }
    served.clear(network);
    fallback.clear();
    settled = true;
    boolean everyone = true;
    for (int k = 0; k < network.userCount; k++) {
      unpowered[k] = PowerMargin.need(network.users[k], served) > BEYOND_REACH;
      everyone &= !unpowered[k];
    }
    enrol();
    return everyone;
  }

  /** Leaves out users who neither send nor need power, and the unpowered. */
  public void enrol() {
    served.count = 0;
    for (int k = 0; k < network.userCount; k++) {
      ScaledUser user = network.users[k];
      if (!unpowered[k] && (user.earns() || user.circuit > 0)) {
        served.add(user);
      }
    }
  }

  /** Whether no allocation has a value above 0, because a user who counts can earn nothing. */
  public boolean isValueZero() {
    return served.earners() < (served.maxMin ? admitted() : 1);
  }

  public int admitted() {
    int admitted = 0;
    for (int k = 0; k < network.userCount; k++) {
      admitted += unpowered[k] ? 0 : 1;
    }
    return admitted;
  }
}
