package wpcn.internal.search.feasibility;

import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.SearchState;

/** Decides who takes part in a solve, and who is to blame when not everyone can be powered. */
public final class Admission {
  /** A need is beyond reach if it exceeds the most a user can receive by more than rounding. */
  private static final double BEYOND_REACH = 1 + 1e-11;

  private final Network network;
  private final PowerMargin margin;
  private final SearchState state;
  private int[] dropped = new int[0];

  public final ServedUsers served = new ServedUsers();

  /** By index in the problem. */
  public boolean[] unpowered = new boolean[0];

  public Admission(Network network, PowerMargin margin, SearchState state) {
    this.network = network;
    this.margin = margin;
    this.state = state;
  }

  /** Enrols everyone who could be powered alone. Returns whether that is everyone. */
  public boolean screen() {
    if (unpowered.length < network.userCount) {
      unpowered = new boolean[network.userCount];
      dropped = new int[network.userCount];
    }
    served.clear(network.userCount, network.maxMin, network.charging, network.harvestShare());
    boolean everyone = true;
    for (int k = 0; k < network.userCount; k++) {
      unpowered[k] = PowerMargin.need(network.users[k], served) > BEYOND_REACH;
      everyone &= !unpowered[k];
    }
    enrol(false);
    return everyone;
  }

  /** Leaves out users who neither send nor need power, and unless asked, the unpowered. */
  private void enrol(boolean withUnpowered) {
    served.count = 0;
    for (int k = 0; k < network.userCount; k++) {
      ScaledUser user = network.users[k];
      if ((withUnpowered || !unpowered[k]) && (user.earns() || user.circuit > 0)) {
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

  /** Serves the unpowered too. Returns false if no power at all would run some circuit. */
  boolean enrolAll() {
    enrol(true);
    for (int k = 0; k < served.count; k++) {
      if (PowerMargin.need(served.users[k], served) == Double.POSITIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /**
   * After a margin that fell short: drops the costliest user until the rest can be powered, then
   * takes back whoever still fits. Finding the largest set is combinatorial; this is greedy.
   */
  public void shed() {
    int count = 0;
    while (!margin.isEnough() && !state.isSpent()) {
      dropped[count] = margin.costliest();
      unpowered[dropped[count++]] = true;
      remeasure();
    }
    // The last one dropped was needed to make the rest fit.
    for (int i = count - 2; i >= 0 && !state.isSpent(); i--) {
      unpowered[dropped[i]] = false;
      remeasure();
      unpowered[dropped[i]] = !margin.isEnough();
    }
    enrol(false);
  }

  private void remeasure() {
    enrol(false);
    margin.measure(served);
  }
}
