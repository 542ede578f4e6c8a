package wpcn.internal.search.feasibility;

import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Budget;
import wpcn.internal.search.state.Tools;

/** Decides who takes part in a solve, and who is to blame when not everyone can be powered. */
public final class Admission {
  /** A need is beyond reach if it exceeds the most a user can receive by more than rounding. */
  private static final double BEYOND_REACH = 1 + 1e-11;

  private final Network network;
  private final Budget budget;
  private final PowerMargin margin;
  private int[] dropped = new int[0];

  public final ServedUsers served = new ServedUsers();

  /** By index in the problem. */
  public boolean[] unpowered = new boolean[0];

  public Admission(Tools tools, Network network) {
    this.network = network;
    budget = tools.budget();
    margin = new PowerMargin(tools);
  }

  /** Enrols everyone who could be powered alone. Returns whether that is everyone. */
  public boolean screen() {
    if (unpowered.length < network.userCount) {
      unpowered = new boolean[network.userCount];
      dropped = new int[network.userCount];
    }
    served.clear(network);
    boolean everyone = true;
    for (int k = 0; k < network.userCount; k++) {
      unpowered[k] = PowerMargin.need(network.users[k], served) > BEYOND_REACH;
      everyone &= !unpowered[k];
    }
    enrol();
    return everyone;
  }

  /** Leaves out users who neither send nor need power, and the unpowered. */
  private void enrol() {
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

  /**
   * After a margin that fell short: drops the costliest user until the rest can be powered, then
   * takes back whoever still fits. Finding the largest set is combinatorial; this is greedy.
   */
  public void shed(PowerMargin tooSmall) {
    int count = 0;
    for (PowerMargin last = tooSmall; !last.isEnough() && !budget.isSpent(); last = margin) {
      dropped[count] = last.costliest();
      unpowered[dropped[count++]] = true;
      remeasure();
    }
    // The last one dropped was needed to make the rest fit.
    for (int i = count - 2; i >= 0 && !budget.isSpent(); i--) {
      unpowered[dropped[i]] = false;
      remeasure();
      unpowered[dropped[i]] = !margin.isEnough();
    }
    enrol();
  }

  private void remeasure() {
    enrol();
    margin.measure(served);
  }
}
