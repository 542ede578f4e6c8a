package wpcn.internal.model;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/** Works out what a plan guarantees on the true model, from its beams and times alone. */
public final class Evaluator {
  private final Kernels kernels;
  private double[] projected = new double[0];
  private double[] gains = new double[0];

  /** After {@link #assess}: the worst-case power that each served user receives. */
  public double[] received = new double[0];

  public Evaluator(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Scales the plan's powers to the most that is allowed, and sets its value and its times. */
  public void assess(Network network, ServedUsers served, Plan plan) {
    int beams = plan.beamCount;
    projected = Matrices.atLeast(projected, 2 * beams * network.columns);
    gains = Matrices.atLeast(gains, beams);
    received = Matrices.atLeast(received, served.count);
    kernels.adjointTimes(
        beams, network.order, network.columns, plan.beams, network.channels, projected);
    double load = network.limits.load(plan);
    for (int j = 0; j < beams; j++) {
      plan.powers[j] /= load;
    }
    for (int k = 0; k < served.count; k++) {
      received[k] = received(served.users[k], plan);
    }
    retime(served, plan);
  }

  /** As {@link #assess}, for a plan whose beams are those last assessed. */
  public void retime(ServedUsers served, Plan plan) {
    plan.value = served.evaluate(received, plan.harvestTime, plan.times);
    if (plan.isFeasible()) {
      plan.harvestTime = served.harvestTime;
      System.arraycopy(served.times, 0, plan.times, 0, served.count);
    }
  }

  private double received(ScaledUser user, Plan plan) {
    int beams = plan.beamCount;
    Matrices.rowPowers(beams, user.firstColumn, user.antennas, projected, gains);
    double omega = WorstCase.multiplier(beams, plan.powers, gains, user.radius, 0);
    return WorstCase.power(beams, plan.powers, gains, user.radius, omega);
  }

  /** A common phase changes nothing, so each beam's is chosen to give antenna 0 the phase 0. */
  private static void turnToFirstAntenna(Allocation allocation) {
    double[] beams = allocation.beams;
    for (int j = 0, first = 0; j < allocation.beamCount; j++, first += 2 * allocation.antennas) {
      double size = Math.hypot(beams[first], beams[first + 1]);
      double cosine = size > 0 ? beams[first] / size : 1;
      double sine = size > 0 ? beams[first + 1] / size : 0;
      for (int at = first; at < first + 2 * allocation.antennas; at += 2) {
        double re = beams[at] * cosine + beams[at + 1] * sine;
        beams[at + 1] = at == first ? 0 : beams[at + 1] * cosine - beams[at] * sine;
        beams[at] = re;
      }
    }
  }

  /** Writes the feasible plan last assessed in watts, seconds and bits. */
  public void publish(Network network, ServedUsers served, Plan plan, Allocation into) {
    into.value =
        network.minPower ? plan.totalPower() * network.maxPower : plan.value / network.valueUnit();
    into.harvestTime =
        served.isHarvestTimeFixed() && !served.charging
            ? network.harvestSeconds
            : plan.harvestTime * network.slot;
    into.beamCount = plan.beamCount;
    network.toAntennas(plan.beamCount, plan.beams, into.beams);
    if (network.transmitter.isRestricted()) {
      turnToFirstAntenna(into);
    }
    for (int j = 0; j < plan.beamCount; j++) {
      into.beamPowers[j] = plan.powers[j] * network.maxPower;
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
      double power = served.sendingPower(k);
      share.time = plan.times[k] * network.slot;
      share.throughput = plan.times[k] * user.uplink.rate(power) / Logs.LN2;
      user.uplink.precoder(power, user.outputUnit * user.amplifierEfficiency, share.precoder);
    }
  }
}
