package wpcn.internal.model;

import wpcn.internal.linalg.Matrices;

/** The users who take part in a solve, with the objective over them. Arrays follow this order. */
public final class ServedUsers {
  /** Circuits may fall short by this share, a tenth of what results promise, for rounding. */
  private static final double SHORTFALL = 1e-10;

  /** Stands for any output above 0. What lies below it adds nothing that a double could show. */
  public static final double ANY_OUTPUT = 1e-100;

  public boolean maxMin;

  /** Whether the utility is harvested power. τ0 is then fixed at 1. */
  public boolean charging;

  /** τ0 as a share of the slot, or NaN if it is free. */
  public double fixedHarvestTime;

  public int count;
  public ScaledUser[] users = new ScaledUser[0];

  /** Left by {@link #evaluate}: the τ0 that it used, and each user's harvest and time. */
  public double harvestTime;

  public double[] outputs = new double[0];
  public double[] times = new double[0];

  public void clear(int capacity, boolean isMaxMin, boolean isCharging, double harvestShare) {
    maxMin = isMaxMin;
    fixedHarvestTime = harvestShare;
    charging = isCharging;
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

  /** The least that a user can harvest, in an allocation with a value above 0. */
  public double leastOutput(int k) {
    return mustWake(k) ? ANY_OUTPUT : users[k].circuit / longestHarvestTime();
  }

  /** Whether only the max-min objective, and no circuit, keeps a user out of a dead zone. */
  public boolean mustWake(int k) {
    HarvestCurve curve = users[k].curve;
    return maxMin && users[k].circuit == 0 && curve.isTable() && curve.table().hasDeadZone();
  }

  public boolean hasTables() {
    for (int k = 0; k < count; k++) {
      if (users[k].curve.isTable()) {
        return true;
      }
    }
    return false;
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
      if (users[k].earns()) {
        double rate = charging ? 1 : users[k].uplink.rate(1);
        sum += rate * users[k].weight;
        least = Math.min(least, rate / users[k].weight);
      }
    }
    return maxMin ? least : sum;
  }

  /** How many users can have any utility. */
  public int earners() {
    int earners = 0;
    for (int k = 0; k < count; k++) {
      earners += users[k].earns() ? 1 : 0;
    }
    return earners;
  }

  /**
   * The objective on the true model, over the users who can earn, or −∞ if a circuit is not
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
      if (users[k].earns()) {
        double utility = charging ? outputs[k] : times[k] * users[k].uplink.rate(sendingPower(k));
        sum += utility * users[k].weight;
        least = Math.min(least, utility / users[k].weight);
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
