package wpcn.internal.model;

import wpcn.internal.linalg.Matrices;

/** The users who take part in a solve, with the objective over them. Arrays follow this order. */
public final class ServedUsers {
  /** Circuits may fall short by this share, a tenth of what results promise, for rounding. */
  private static final double SHORTFALL = 1e-10;

  public boolean maxMin;

  /** τ0 as a share of the slot, or NaN if it is free. */
  public double fixedHarvestTime;

  public int count;
  public ScaledUser[] users = new ScaledUser[0];

  /** Left by {@link #evaluate}: the τ0 that it used, and each user's harvest and time. */
  public double harvestTime;

  public double[] outputs = new double[0];
  public double[] times = new double[0];

  public void clear(int capacity, boolean isMaxMin, double harvestShare) {
    maxMin = isMaxMin;
    fixedHarvestTime = harvestShare;
    count = 0;
    if (users.length < capacity) {
      users = new ScaledUser[capacity];
    }
    outputs = Matrices.atLeast(outputs, capacity);
    times = Matrices.atLeast(times, capacity);
  }

  public void add(ScaledUser user) {
    users[count++] = user;
  }

  public boolean isHarvestTimeFixed() {
    return !Double.isNaN(fixedHarvestTime);
  }

  public double longestHarvestTime() {
    return isHarvestTimeFixed() ? fixedHarvestTime : 1;
  }

  /** The least that a user can harvest and still run its circuit. */
  public double leastOutput(int k) {
    return users[k].circuit / longestHarvestTime();
  }

  /** The most that a program lets a user harvest. */
  public double mostOutput(int k) {
    return Math.min(1, users[k].curve.ceiling());
  }

  /** A crude bound on the objective: no user has more than the whole slot and its best harvest. */
  public double ceiling() {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (users[k].sends()) {
        double rate = users[k].uplink.rate(1);
        sum += rate * users[k].weight;
        least = Math.min(least, rate / users[k].weight);
      }
    }
    return maxMin ? least : sum;
  }

  public int senders() {
    int senders = 0;
    for (int k = 0; k < count; k++) {
      senders += users[k].sends() ? 1 : 0;
    }
    return senders;
  }

  /**
   * The objective in nats on the true model, over the users who can send, or −∞ if a circuit is not
   * covered. A free τ0 is lengthened as far as the circuits need, and the users' times are
   * stretched to fill the rest of the slot.
   *
   * @param received each user's worst-case received power
   */
  public double evaluate(double[] received, double proposedHarvestTime, double[] proposedTimes) {
    double needed = 0;
    double sending = 0;
    for (int k = 0; k < count; k++) {
      outputs[k] = users[k].safeOutput(received[k]);
      if (users[k].circuit > needed * outputs[k]) {
        needed = users[k].circuit / outputs[k];
      }
      sending += proposedTimes[k];
    }
    double longest = longestHarvestTime();
    if (!(needed <= longest * (1 + SHORTFALL))) {
      return Double.NEGATIVE_INFINITY;
    }
    harvestTime =
        isHarvestTimeFixed() ? longest : Math.min(1, Math.max(needed, proposedHarvestTime));
    double stretch = sending > 0 ? (1 - harvestTime) / sending : 0;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      times[k] = stretch * proposedTimes[k];
      if (users[k].sends()) {
        double throughput = times[k] * users[k].uplink.rate(sendingPower(k));
        sum += throughput * users[k].weight;
        least = Math.min(least, throughput / users[k].weight);
      }
    }
    double value = maxMin && sum > 0 ? least : sum;
    return value < Double.POSITIVE_INFINITY ? value : Double.NEGATIVE_INFINITY;
  }

  /** After {@link #evaluate}: the power that a user has left for sending, during its time. */
  public double sendingPower(int k) {
    double energy = harvestTime * outputs[k] - users[k].circuit;
    return energy > 0 && times[k] > 0 ? energy / times[k] : 0;
  }
}
