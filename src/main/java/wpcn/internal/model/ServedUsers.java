package wpcn.internal.model;

/** The users who take part in a solve, with the objective over them. Arrays follow this order. */
public final class ServedUsers {
  /** Circuits may fall short by this share, a tenth of what results promise, for rounding. */
  private static final double SHORTFALL = 1e-10;

  /** Stands for any output above 0. What lies below it adds nothing that a double could show. */
  public static final double ANY_OUTPUT = 1e-100;

  public Network network = new Network(new GivenProblem());
  public boolean maxMin;

  /** Whether the utility is harvested power. τ0 is then fixed at 1. */
  public boolean charging;

  /** τ0 as a share of the slot, or NaN if it is free. */
  public double fixedHarvestTime;

  public int count;
  public ScaledUser[] users = new ScaledUser[0];

  private double[] outputs = new double[0];

  /** Starts with nobody, and with the objective of a network's problem. */
  public void clear(Network of) {
    clear(of, of.given.maxMin, of.given.charging, of.given.harvestShare());
  }

  public void clear(Network of, boolean isMaxMin, boolean isCharging, double harvestShare) {
    network = of;
    maxMin = isMaxMin;
    fixedHarvestTime = harvestShare;
    charging = isCharging;
    count = 0;
    if (users.length < of.userCount) {
      users = new ScaledUser[of.userCount];
      outputs = new double[of.userCount];
    }
  }

  /** Becomes the same users, with the same objective, in a network of the same problem. */
  public void copyFrom(ServedUsers other, Network in) {
    clear(in, other.maxMin, other.charging, other.fixedHarvestTime);
    for (int k = 0; k < other.count; k++) {
      add(in.users[other.users[k].index]);
    }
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

  /** Whether a received power runs a user's circuit, given the longest τ0. */
  public boolean runsCircuit(int k, double received) {
    return users[k].circuit
        <= longestHarvestTime() * (1 + SHORTFALL / 2) * users[k].safeOutput(received);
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
  public double value(double[] received, Plan times) {
    return evaluate(received, times, false);
  }

  /**
   * Sets a plan's value from its received powers, and if it is feasible, the times that give it.
   */
  public void retime(Plan plan) {
    plan.value = evaluate(plan.received, plan, true);
  }

  private double evaluate(double[] received, Plan plan, boolean writesTimes) {
    double needed = 0;
    double sending = 0;
    for (int k = 0; k < count; k++) {
      outputs[k] = users[k].safeOutput(received[k]);
      if (users[k].circuit > needed * outputs[k]) {
        needed = users[k].circuit / outputs[k];
      }
      sending += plan.times[k];
    }
    double longest = longestHarvestTime();
    if (!(needed <= longest * (1 + SHORTFALL))) {
      return Double.NEGATIVE_INFINITY;
    }
    double harvestTime =
        isHarvestTimeFixed() ? longest : Math.min(1, Math.max(needed, plan.harvestTime));
    double stretch = sending > 0 ? (1 - harvestTime) / sending : 0;
    plan.harvestTime = writesTimes ? harvestTime : plan.harvestTime;
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      double time = stretch * plan.times[k];
      plan.times[k] = writesTimes ? time : plan.times[k];
      ScaledUser user = users[k];
      if (user.earns()) {
        double utility =
            charging
                ? outputs[k]
                : time * user.uplink.rate(user.sendingPower(harvestTime * outputs[k], time));
        sum += utility * users[k].weight;
        least = Math.min(least, utility / users[k].weight);
      }
    }
    double value = maxMin && sum > 0 ? least : sum;
    return value < Double.POSITIVE_INFINITY ? value : Double.NEGATIVE_INFINITY;
  }
}
