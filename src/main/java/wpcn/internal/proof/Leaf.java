package wpcn.internal.proof;

import java.util.Arrays;
import java.util.List;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Utility;

/**
 * The bound on one box. A box holds each user's least and greatest harvested power, and in its last
 * place those of τ0, as a share of the slot.
 */
final class Leaf {
  /** P_c counts as this much of itself, so that rounding skips no plateau. */
  private static final double NEED_ROUNDING = 1 - 1e-15;

  /** A need is out of reach only if it is this many times the reach. */
  private static final double REACH_ROUNDING = 1 + 2e-12;

  private final List<Device> devices;
  private final int[] served;
  private final boolean maxMin;
  private final boolean charging;
  private final double[] low;
  private final double[] high;
  private final int time;

  Leaf(Problem problem, List<Device> devices, int[] served, double[][] box) {
    this.devices = devices;
    this.served = served;
    maxMin = problem.objective() == Objective.MAX_MIN;
    charging = problem.utility() == Utility.HARVESTED_POWER;
    low = box[0];
    high = box[1];
    time = devices.size();
  }

  /** No allocation in the box has a higher value; −∞ if there is none. NaN proves nothing. */
  double bound(ProofStep step, Cut cut) {
    if (!narrow() || demand(cut) > cut.power) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = ceiling();
    if (step.has("energy")) {
      double dual =
          dualBound(step.multipliers("utility", time), step.multipliers("energy", time), cut);
      bound = dual < bound ? dual : bound;
    }
    if (step.has("level") && maxMin && !charging && levelSlack(step, cut) > 0) {
      bound = Math.min(bound, step.size("level"));
    }
    return bound;
  }

  /** Uses τ0 y ≥ P_c and each user's reach. Returns false if nothing is left of the box. */
  private boolean narrow() {
    for (int k : served) {
      Device device = devices.get(k);
      double need = NEED_ROUNDING * device.circuit;
      low[k] = need > 0 ? Math.max(low[k], need / high[time]) : low[k];
      if (low[k] > high[k] || device.curve.input(low[k]) > device.reach * REACH_ROUNDING) {
        return false;
      }
      high[k] = Math.max(low[k], Math.min(high[k], device.curve.harvest(device.reach)));
      low[time] = need > 0 ? Math.max(low[time], Math.min(high[time], need / high[k])) : low[time];
    }
    return low[time] <= high[time];
  }

  /** Σ π_k Ψ_k at the box's least outputs. */
  private double demand(Cut cut) {
    return Arrays.stream(served)
        .mapToDouble(k -> cut.input[k] * devices.get(k).curve.input(low[k]))
        .sum();
  }

  /** The value if every user had its greatest output, and the whole slot to send in. */
  private double ceiling() {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k : served) {
      double utility = charging ? high[k] : devices.get(k).rate(high[k]);
      sum += utility * devices.get(k).weight;
      least = Math.min(least, utility / devices.get(k).weight);
    }
    return maxMin && served.length > 0 ? least : sum;
  }

  /** Lagrange's bound on Σ ς_k R_k, over the least that this sum can be for a value of 1. */
  private double dualBound(double[] utility, double[] energy, Cut cut) {
    double send = 0;
    double charge = cut.power;
    double circuits = 0;
    double scale = maxMin ? 0 : Double.POSITIVE_INFINITY;
    for (int k : served) {
      Device device = devices.get(k);
      double beta = charging ? Math.max(energy[k], utility[k]) : energy[k];
      if (!charging && high[k] > 0 && utility[k] > 0) {
        send = Math.max(send, utility[k] * device.surplus(beta / utility[k]));
      }
      charge += device.profit(beta, cut.input[k], low[k], high[k], false);
      circuits += (charging ? beta - utility[k] : beta) * device.circuit;
      scale =
          maxMin ? scale + utility[k] * device.weight : Math.min(scale, utility[k] / device.weight);
    }
    double tau0 = send > charge ? low[time] : high[time];
    double sum = (1 - tau0) * send + tau0 * charge - NEED_ROUNDING * circuits;
    if (!Double.isFinite(sum + scale)) {
      return Double.NaN;
    }
    return sum < 0 ? Double.NEGATIVE_INFINITY : sum / scale;
  }

  /** Above 0 if no allocation in the box gives every user its share of the level. */
  private double levelSlack(ProofStep step, Cut cut) {
    double[] logs = step.multipliers("log", time);
    double kappa = step.multiplier("time");
    double total = Arrays.stream(served).mapToDouble(k -> logs[k]).sum();
    double tau0 = Math.max(low[time], Math.min(high[time], total / kappa));
    double slack = kappa * (tau0 - 1) - total * Math.log(tau0) - cut.power;
    for (int k : served) {
      Device device = devices.get(k);
      double[] slopes = step.multipliers("slopes", step.list("slopes", time).get(k), -1);
      slack += device.leastCost(device.weight * step.size("level"), logs[k], kappa, slopes);
      slack -= device.profit(logs[k], cut.input[k], low[k], high[k], true);
    }
    return Double.isFinite(slack) ? slack : Double.NaN;
  }
}
