package wpcn.internal.model;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/** Works out what a plan guarantees on the true model, from its beams and times alone. */
public final class Evaluator {
  private final Kernels kernels;
  private double[] projected = new double[0];
  private double[] gains = new double[0];

  public Evaluator(Kernels kernels) {
    this.kernels = kernels;
  }

  /**
   * Scales the plan's powers to the most that is allowed, and sets its received powers, its value
   * and its times.
   */
  public void assess(ServedUsers served, Plan plan) {
    project(served.network, plan);
    double load = served.network.limits.load(plan);
    for (int j = 0; j < plan.beamCount; j++) {
      plan.powers[j] /= load;
    }
    for (int k = 0; k < served.count; k++) {
      plan.received[k] = received(served.users[k], plan);
    }
    served.retime(plan);
  }

  /** Likewise with times of its own: what the circuits need, and half of the rest for sending. */
  public void assessWithEvenTimes(ServedUsers served, Plan plan) {
    plan.resize(plan.order, plan.beamCount, served.count);
    shareEvenly(served, 0, plan);
    assess(served, plan);
    shareEvenly(served, served.earners() == 0 ? 1 : (1 + plan.harvestTime) / 2, plan);
    served.retime(plan);
  }

  private static void shareEvenly(ServedUsers served, double harvestTime, Plan plan) {
    for (int k = 0; k < served.count; k++) {
      plan.times[k] = served.users[k].sends() ? 1 : 0;
    }
    plan.harvestTime = harvestTime;
  }

  private void project(Network network, Plan plan) {
    int beams = plan.beamCount;
    projected = Matrices.atLeast(projected, 2 * beams * network.columns);
    gains = Matrices.atLeast(gains, beams);
    kernels.adjointTimes(
        beams, network.order, network.columns, plan.beams, network.channels, projected);
  }

  private double received(ScaledUser user, Plan plan) {
    int beams = plan.beamCount;
    Matrices.rowPowers(beams, user.firstColumn, user.antennas, projected, gains);
    double omega = WorstCase.multiplier(beams, plan.powers, gains, user.radius, 0);
    return WorstCase.power(beams, plan.powers, gains, user.radius, omega);
  }

  /** Writes a feasible plan that has been assessed in watts, seconds and bits. */
  public void publish(ServedUsers served, Plan plan, Allocation into) {
    Network network = served.network;
    project(network, plan);
    into.value =
        network.given.minPower
            ? plan.totalPower() * network.powerUnit
            : plan.value / network.given.valueUnit();
    into.harvestTime =
        served.isHarvestTimeFixed() && !served.charging
            ? network.given.harvestSeconds
            : plan.harvestTime * network.given.slot;
    into.beamCount = plan.beamCount;
    network.toAntennas(plan.beamCount, plan.beams, into.beams);
    if (network.given.transmitter.isRestricted()) {
      Plan.turnToFirstEntry(into.antennas, into.beamCount, into.beams);
    }
    for (int j = 0; j < plan.beamCount; j++) {
      into.beamPowers[j] = plan.powers[j] * network.powerUnit;
    }
    for (int k = 0; k < network.userCount; k++) {
      ScaledUser user = network.users[k];
      if (!user.isDark()) {
        double input = received(user, plan);
        into.shares[k].receivedPower = input * user.inputUnit;
        into.shares[k].harvestedPower = user.safeOutput(input) * user.outputUnit;
        into.shares[k].pastTable = user.curve.isTable() && user.curve.table().isPastEnd(input);
      }
    }
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      Allocation.Share share = into.shares[user.index];
      double power =
          user.sendingPower(plan.harvestTime * user.safeOutput(plan.received[k]), plan.times[k]);
      share.time = plan.times[k] * network.given.slot;
      share.throughput = plan.times[k] * user.uplink.rate(power) / Logs.LN2;
      user.uplink.precoder(power, user.outputUnit * user.given.amplifierEfficiency, share.precoder);
    }
  }
}
