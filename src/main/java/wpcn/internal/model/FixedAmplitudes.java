package wpcn.internal.model;

/**
 * The antennas' powers behind phase shifters. They are equal, or in proportion to the antennas'
 * limits, and are scaled together until they meet a limit.
 */
public final class FixedAmplitudes {
  /** Stands for the limit on the total power. */
  private static final int TOTAL = -1;

  private FixedAmplitudes() {}

  /** Writes each antenna's power as a limit on it. */
  static void fix(GivenLimits limits, double total, GivenLimits into) {
    double scale = scale(limits, binding(limits, total), total);
    into.clear(limits.antennas());
    for (int i = 0; i < limits.antennas(); i++) {
      into.addSingle(scale * proportion(limits, i));
    }
  }

  /** The most that they radiate in all, however large the total is. */
  static double mostInAll(GivenLimits limits) {
    double any = Double.POSITIVE_INFINITY;
    return scale(limits, binding(limits, any), any) * sumOfProportions(limits, TOTAL);
  }

  /** The name of the limit that sets that; there must be one. */
  public static int bindingName(GivenLimits limits) {
    return limits.name(binding(limits, Double.POSITIVE_INFINITY));
  }

  /**
   * Turns a value's derivatives in the logarithms of the antennas' powers into those in the given
   * limits, by name, and returns that in the total. For the least power, the total always binds.
   */
  public static double differentiate(Network network, double[] byLogPower, double[] byName) {
    GivenLimits limits = network.given.limits;
    int binding = network.given.minPower ? TOTAL : binding(limits, network.totalPower);
    double sum = 0;
    for (int i = 0; i < limits.antennas(); i++) {
      sum += byLogPower[i];
      byName[i] = limits.singles() > 0 ? byLogPower[i] / limits.watts(i) : 0;
    }
    if (binding != TOTAL && binding < limits.singles()) {
      return 0;
    }
    double diluted = sum / sumOfProportions(limits, binding);
    for (int place = 0; limits.singles() > 0 && place < size(limits, binding); place++) {
      byName[antenna(limits, binding, place)] -= diluted;
    }
    if (binding == TOTAL) {
      return sum / network.totalPower;
    }
    byName[limits.name(binding)] = sum / limits.watts(binding);
    return 0;
  }

  /** The limit that they meet first. The total loses a tie. */
  private static int binding(GivenLimits limits, double total) {
    int binding = TOTAL;
    double least = scale(limits, binding, total) * (1 + 1e-14);
    for (int limit = 0; limit < limits.count(); limit++) {
      if (scale(limits, limit, total) < least) {
        least = scale(limits, limit, total);
        binding = limit;
      }
    }
    return binding;
  }

  /** The factor on the proportions at which they meet a limit. */
  private static double scale(GivenLimits limits, int limit, double total) {
    return (limit == TOTAL ? total : limits.watts(limit)) / sumOfProportions(limits, limit);
  }

  private static double sumOfProportions(GivenLimits limits, int limit) {
    double sum = 0;
    for (int place = 0; place < size(limits, limit); place++) {
      sum += proportion(limits, antenna(limits, limit, place));
    }
    return sum;
  }

  private static double proportion(GivenLimits limits, int antenna) {
    return limits.singles() > 0 ? limits.watts(antenna) : 1;
  }

  private static int size(GivenLimits limits, int limit) {
    return limit == TOTAL ? limits.antennas() : limits.size(limit);
  }

  private static int antenna(GivenLimits limits, int limit, int place) {
    return limit == TOTAL ? place : limits.antenna(limit, place);
  }
}
