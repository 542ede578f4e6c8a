package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;

/**
 * Limits Σ_{i in group} V_ii ≤ p on single antennas and on groups of them.
 *
 * <p>Only limits below the station's total power can bind. After {@link #prepare} those are
 * numbered from 0 to {@link #count}, and their powers are shares of the total.
 */
public final class PowerLimits {
  /** As given: limit g has the antennas members[starts[g]] to members[starts[g + 1] − 1]. */
  private int given;

  private int[] names = new int[0];
  private int[] starts = new int[1];
  private int[] members = new int[0];
  private double[] watts = new double[0];

  /** For each antenna, the given limit with the least power, or −1. */
  private int[] tightest = new int[0];

  private double onLimited;

  /** How many of the given limits are on groups. Those on single antennas come before them. */
  public int groups;

  /** The most that each antenna may radiate, as a share of the total; unset without limits. */
  public double[] caps = new double[0];

  public int count;

  /** How many of them are antennas' own limits, which come first. */
  public int singles;

  /** How many antennas are under one of them, and the least of the caps. */
  public int capped;

  public double leastCap;

  private int[] tightestCounts = new int[0];
  private double[] radiated = new double[0];
  private int[] kept = new int[0];
  private double[] shares = new double[0];

  public void clear() {
    given = 0;
  }

  /** Starts a limit, which {@link #addAntenna} fills. Results identify it by {@code name}. */
  public void add(int name, double power) {
    if (given == names.length) {
      names = Arrays.copyOf(names, 2 * given + 1);
      watts = Arrays.copyOf(watts, names.length);
      starts = Arrays.copyOf(starts, names.length + 1);
      kept = new int[names.length];
      tightestCounts = new int[names.length];
    }
    names[given] = name;
    watts[given++] = power;
    starts[given] = starts[given - 1];
  }

  public void addAntenna(int antenna) {
    if (starts[given] == members.length) {
      members = Arrays.copyOf(members, 2 * members.length + 1);
    }
    members[starts[given]++] = antenna;
  }

  /** Whether there is no limit, not even one that cannot bind at the present total. */
  public boolean isEmpty() {
    return given == 0;
  }

  /** A total power in watts that the limits keep the station from exceeding; it may be infinite. */
  public double mostInAll(int antennas) {
    if (given == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (tightest.length < antennas) {
      tightest = new int[antennas];
    }
    Arrays.fill(tightest, 0, antennas, -1);
    for (int g = 0; g < given; g++) {
      for (int at = starts[g]; at < starts[g + 1]; at++) {
        int before = tightest[members[at]];
        tightest[members[at]] = before < 0 || watts[g] < watts[before] ? g : before;
      }
    }
    onLimited = 0;
    boolean anyFree = false;
    for (int i = 0; i < antennas; i++) {
      onLimited += isFree(i) ? 0 : watts[tightest[i]];
      anyFree |= isFree(i);
    }
    return anyFree ? Double.POSITIVE_INFINITY : onLimited;
  }

  /** After {@link #mostInAll}: likewise for the antennas that are under some limit. */
  public double mostOnLimited() {
    return onLimited;
  }

  boolean isFree(int antenna) {
    return tightest[antenna] < 0;
  }

  /** After a finite {@link #mostInAll}: the name of the limit that it counted for an antenna. */
  public int tightestName(int antenna) {
    return names[tightest[antenna]];
  }

  /** Whether each antenna was given a limit of its own. */
  public boolean hasOwn() {
    return given > groups;
  }

  /**
   * Writes the multipliers of the given limits by name and per watt, and returns that of the given
   * total.
   *
   * @param slack whether the limits set the total, and so also take its multiplier
   */
  public double toGiven(
      Network network, boolean slack, double total, double[] duals, double[] byName) {
    Arrays.fill(byName, 0, network.antennas + groups, 0);
    for (int i = 0; slack && i < network.antennas; i++) {
      byName[tightestName(i)] = total / network.maxPower;
    }
    for (int l = 0; l < count; l++) {
      byName[name(l)] += duals[l] / network.maxPower;
    }
    return slack ? 0 : total / network.maxPower;
  }

  /** With fixed amplitudes, an antenna's power is in proportion to this. */
  double proportion(int antenna) {
    return hasOwn() ? watts[antenna] : 1;
  }

  private double proportionOf(int limit, int antennas) {
    double sum = 0;
    for (int at = limit < 0 ? 0 : starts[limit];
        at < (limit < 0 ? antennas : starts[limit + 1]);
        at++) {
      sum += proportion(limit < 0 ? at : members[at]);
    }
    return sum;
  }

  /** The factor on the proportions at which they meet a given limit, or with −1 the total. */
  double fixedScale(int limit, int antennas, double total) {
    return (limit < 0 ? total : watts[limit]) / proportionOf(limit, antennas);
  }

  /**
   * The given limit that fixed amplitudes meet first, or −1 for the total. A tie goes to a limit.
   */
  int bindingForFixed(int antennas, double total) {
    int binding = -1;
    double least = fixedScale(binding, antennas, total) * (1 + 1e-14);
    for (int g = 0; g < given; g++) {
      if (fixedScale(g, antennas, total) < least) {
        least = fixedScale(g, antennas, total);
        binding = g;
      }
    }
    return binding;
  }

  /** The most that fixed amplitudes radiate in all under these limits. */
  double mostFixed(int antennas) {
    double any = Double.POSITIVE_INFINITY;
    return fixedScale(bindingForFixed(antennas, any), antennas, any) * proportionOf(-1, antennas);
  }

  /** The name of the limit that sets that; there must be one. */
  public int nameForFixed(int antennas) {
    return names[bindingForFixed(antennas, Double.POSITIVE_INFINITY)];
  }

  /**
   * Turns a value's derivatives in the logarithms of fixed powers into those in the given limits,
   * by name, and returns that in the total.
   *
   * @param total whether the total binds, whatever was given
   */
  public double throughFixed(Network network, boolean total, double[] byLogPower, double[] byName) {
    int binding = total ? -1 : bindingForFixed(network.antennas, network.givenPower);
    double sum = 0;
    for (int i = 0; i < network.antennas; i++) {
      sum += byLogPower[i];
      byName[i] = hasOwn() ? byLogPower[i] / watts[i] : 0;
    }
    if (binding >= 0 && names[binding] < network.antennas) {
      return 0;
    }
    double diluted = sum / proportionOf(binding, network.antennas);
    for (int at = binding < 0 ? 0 : starts[binding];
        hasOwn() && at < (binding < 0 ? network.antennas : starts[binding + 1]);
        at++) {
      byName[binding < 0 ? at : members[at]] -= diluted;
    }
    if (binding < 0) {
      return sum / network.givenPower;
    }
    byName[names[binding]] = sum / watts[binding];
    return 0;
  }

  void prepare(int antennas, double totalPower) {
    caps = Matrices.atLeast(caps, given == 0 ? 0 : antennas);
    radiated = Matrices.atLeast(radiated, caps.length);
    Arrays.fill(tightestCounts, 0);
    capped = 0;
    leastCap = 1;
    for (int i = 0; given > 0 && i < antennas; i++) {
      caps[i] = 1;
      if (!isFree(i) && watts[tightest[i]] < totalPower) {
        caps[i] = watts[tightest[i]] / totalPower;
        tightestCounts[tightest[i]]++;
        capped++;
        leastCap = Math.min(leastCap, caps[i]);
      }
    }
    singles = 0;
    shares = Matrices.atLeast(shares, given);
    count = 0;
    for (int g = 0; g < given; g++) {
      if (watts[g] < totalPower) {
        shares[count] = watts[g] / totalPower;
        kept[count++] = g;
        singles += names[g] < antennas ? 1 : 0;
      }
    }
  }

  public int name(int limit) {
    return names[kept[limit]];
  }

  /** p. */
  public double share(int limit) {
    return shares[limit];
  }

  /** The number of antennas under a limit. */
  public int size(int limit) {
    return starts[kept[limit] + 1] - starts[kept[limit]];
  }

  public int antenna(int limit, int place) {
    return members[starts[kept[limit]] + place];
  }

  /** For how many antennas a limit is the one with the least power. */
  public int tightestFor(int limit) {
    return tightestCounts[kept[limit]];
  }

  /** The largest ratio of what a plan radiates to what it may, the total of 1 included. */
  public double load(Plan plan) {
    double load = plan.totalPower();
    if (count > 0) {
      Matrices.diagonal(plan.order, plan.beamCount, plan.beams, plan.powers, radiated);
    }
    for (int limit = 0; limit < count; limit++) {
      double sum = 0;
      for (int place = 0; place < size(limit); place++) {
        sum += radiated[antenna(limit, place)];
      }
      load = Math.max(load, sum / shares[limit]);
    }
    return load;
  }
}
