package wpcn.internal.search;

import wpcn.internal.model.Network;
import wpcn.internal.model.Roster;
import wpcn.internal.model.Terminal;

/** Decides who takes part in a solve, and who is to blame when not everyone can be powered. */
final class Admission {
  /** A need is beyond reach if it exceeds the most a user can receive by more than rounding. */
  private static final double BEYOND_REACH = 1 + 1e-11;

  private final Network network;
  private final Margin margin;
  private final Progress progress;
  private int[] dropped = new int[0];

  final Roster roster = new Roster();

  /** By index in the problem. */
  boolean[] unpowered = new boolean[0];

  Admission(Network network, Margin margin, Progress progress) {
    this.network = network;
    this.margin = margin;
    this.progress = progress;
  }

  /** Enrols everyone who could be powered alone. Returns whether that is everyone. */
  boolean screen() {
    if (unpowered.length < network.userCount) {
      unpowered = new boolean[network.userCount];
      dropped = new int[network.userCount];
    }
    roster.clear(network.userCount, network.maxMin, network.harvestShare());
    boolean everyone = true;
    for (int k = 0; k < network.userCount; k++) {
      unpowered[k] = Margin.need(network.users[k], roster) > BEYOND_REACH;
      everyone &= !unpowered[k];
    }
    enrol(false);
    return everyone;
  }

  /** Leaves out users who neither send nor need power, and unless asked, the unpowered. */
  private void enrol(boolean withUnpowered) {
    roster.count = 0;
    for (int k = 0; k < network.userCount; k++) {
      Terminal user = network.users[k];
      if ((withUnpowered || !unpowered[k]) && (user.sends() || user.circuit > 0)) {
        roster.add(user);
      }
    }
  }

  /** Whether no allocation has a value above 0, because a user who counts cannot send. */
  boolean isValueZero() {
    return roster.senders() < (roster.maxMin ? admitted() : 1);
  }

  int admitted() {
    int admitted = 0;
    for (int k = 0; k < network.userCount; k++) {
      admitted += unpowered[k] ? 0 : 1;
    }
    return admitted;
  }

  /** The power limit in watts that would run every circuit; NaN if time ran out. */
  double requiredPower() {
    enrol(true);
    for (int k = 0; k < roster.count; k++) {
      if (Margin.need(roster.users[k], roster) == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
    }
    margin.measure(roster);
    return powerForMargin();
  }

  /** Received power is proportional to the limit. */
  double powerForMargin() {
    return margin.plan.value > 0 ? network.maxPower / margin.plan.value : Double.NaN;
  }

  /**
   * After a margin that fell short: drops the costliest user until the rest can be powered, then
   * takes back whoever still fits. Finding the largest set is combinatorial; this is greedy.
   */
  void shed() {
    int count = 0;
    while (!margin.isEnough() && roster.count > 0 && !progress.isSpent()) {
      dropped[count] = margin.costliest();
      unpowered[dropped[count++]] = true;
      remeasure();
    }
    // The last one dropped was needed to make the rest fit.
    for (int i = count - 2; i >= 0 && !progress.isSpent(); i--) {
      unpowered[dropped[i]] = false;
      remeasure();
      unpowered[dropped[i]] = !margin.isEnough();
    }
    enrol(false);
  }

  private void remeasure() {
    enrol(false);
    if (roster.count > 0) {
      margin.measure(roster);
    }
  }
}
