package wpcn.internal.search.finish;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ChannelGradients;
import wpcn.internal.model.FixedAmplitudes;
import wpcn.internal.model.Gradients;
import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledTable;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.state.Optimum;

/**
 * The gradients of the value. By the envelope theorem they are the Lagrangian's, at the multipliers
 * of a local solve on the true curves, or of the power margin where that found the value.
 */
final class Differentiator {
  /** A harvester's slope is taken over this share of its input. */
  private static final double STEP = 1e-6;

  /** A user with less than this share of the term of power does not hold the level. */
  private static final double BYSTANDER = 1e-4;

  /** From this share of the most that it can receive, a user is at the end of its box. */
  private static final double AT_BEST = 0.99;

  private final ChannelGradients channels;

  Differentiator(Kernels kernels) {

    channels = new ChannelGradients(kernels);
  }

  /** From a local solve for the served users. */
  void fromLocal(ServedUsers served, Point point, Gradients into) {
    Network network = served.network;
    Duals duals = point.duals;
    double unit = 1 / network.given.valueUnit();
    double time = point.plan.harvestTime;
    double delivered = 0;
    double counted = 0;
    channels.begin(network, point.plan);
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      double input = point.plan.received[k];
      // A user who gets the most that it can is also held by the end of its box, which moves with
      // it.
      double dual =
          duals.input[k] + (input > AT_BEST ? point.capDuals[k] * outputSlope(user, input) : 0);
      channels.downlink(network, user, point.plan, unit * time * dual, into.downlinks[user.index]);
      delivered += dual * input;
      counted += duals.input[k] * input;
      if (user.sends()) {
        double sending = point.plan.times[k];
        channels.uplink(
            network,
            user,
            point.spare[k] / sending,
            unit * duals.rate[k] * sending,
            into.uplinks[user.index]);
      }
      into.circuits[user.index] =
          -unit * (duals.energy[k] - (served.charging ? duals.rate[k] : 0)) / user.outputUnit;
    }
    writePowers(network, duals, counted > 0 ? unit * time * delivered / counted : 0, into);
  }

  /**
   * From the power margin at a max-min level of harvested power, or at the least total power.
   * Either is where Σ π_k need_k meets the bound's term of power.
   */
  void fromMargin(Network network, Optimum margin, double level, Gradients into) {
    Point point = margin.point;
    Duals duals = point.duals;
    // The least power is what the beams radiate over their margin, which may have been well above
    // 1.
    double ratio = network.given.minPower ? point.objective : 1;
    double radiated = point.plan.totalPower();
    double byValue =
        network.given.minPower ? -totalDual(network, point) / (radiated * network.powerUnit) : 0;
    for (int k = 0; k < point.plan.userCount; k++) {
      ScaledUser user = network.users[margin.member(k)];
      double output = Math.max(user.circuit, level * user.weight);
      if (output == user.circuit) {
        into.circuits[user.index] = -duals.input[k] * inputSlope(user, output) / user.outputUnit;
      } else if (duals.input[k] * point.plan.received[k] > BYSTANDER * duals.power) {
        // On a plateau this is infinite, and the level does not move.
        byValue += duals.input[k] * user.weight / outputSlope(user, point.plan.received[k]);
      }
    }

    double factor = Double.isFinite(byValue) && byValue != 0 ? 1 / byValue : 0;
    channels.begin(network, point.plan);
    for (int k = 0; k < point.plan.userCount; k++) {
      ScaledUser user = network.users[margin.member(k)];
      channels.downlink(
          network, user, point.plan, factor * duals.input[k] / ratio, into.downlinks[user.index]);
      into.circuits[user.index] = factor == 0 ? 0 : factor * into.circuits[user.index];
    }
    writePowers(network, duals, factor, into);
    into.maxPower = network.given.minPower ? 0 : into.maxPower;
  }

  /**
   * With fixed amplitudes all multipliers of power are the total's, since they are scaled together.
   */
  private static double totalDual(Network network, Point point) {
    double delivered = 0;
    for (int k = 0; k < point.plan.userCount; k++) {
      delivered += point.duals.input[k] * point.plan.received[k];
    }
    return network.given.transmitter.phaseOnly || network.limits.count == 0
        ? delivered
        : point.duals.totalPower;
  }

  private static double outputSlope(ScaledUser user, double input) {
    double rise = user.curve.output(input * (1 + STEP)) - user.curve.output(input);
    return rise > 0 ? rise / (STEP * input) : 0;
  }

  /** Ψ′ on the near side of an output. */
  private static double inputSlope(ScaledUser user, double output) {
    if (!user.curve.isTable()) {
      return user.curve.inputSlope(output);
    }
    ScaledTable table = user.curve.table();
    return table.inputSlope(
        Math.max(1, Math.min(table.corners() - 1, table.cornerReaching(output))));
  }

  private void writePowers(Network network, Duals duals, double factor, Gradients into) {
    if (network.given.transmitter.phaseOnly) {
      into.maxPower = FixedAmplitudes.differentiate(network, channels.byAntenna, into.limits);
      return;
    }
    // Where the antennas' limits add up to the total, more of the total buys nothing.
    boolean slack = network.given.limits.mostInAll() <= network.totalPower * (1 + STEP * STEP);
    into.maxPower =
        factor
            * network.limits.toGiven(
                network,
                slack && !network.given.minPower,
                duals.totalPower,
                duals.limit,
                into.limits);
    for (int l = 0; l < network.antennas + into.groups; l++) {
      into.limits[l] *= factor;
    }
  }
}
