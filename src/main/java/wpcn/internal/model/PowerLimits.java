package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;

/**
 * The power limits that can bind, which are those below the station's total. They are numbered from
 * 0 to {@link #count}, and their powers are shares of the total.
 */
public final class PowerLimits {
  /** All of them in watts: the given ones, or with phase shifters each antenna's fixed power. */
  public GivenLimits source = new GivenLimits();

  /** The most that each antenna may radiate, as a share of the total; unset without limits. */
  public double[] caps = new double[0];

  public int count;

  /** How many of them are on single antennas. Those come first. */
  public int singles;

  /** How many antennas are under one of them, and the least of the caps. */
  public int capped;

  public double leastCap;
  private int[] tightestCounts = new int[0];
  private double[] radiated = new double[0];
  private int[] kept = new int[0];
  private double[] shares = new double[0];

  void scale(GivenLimits limits, double totalPower) {
    source = limits;
    int antennas = limits.isEmpty() ? 0 : limits.antennas();
    caps = Matrices.atLeast(caps, antennas);
    radiated = Matrices.atLeast(radiated, antennas);
    if (kept.length < limits.count()) {
      kept = new int[limits.count()];
      tightestCounts = new int[limits.count()];
      shares = new double[limits.count()];
    }
    Arrays.fill(tightestCounts, 0);
    capped = 0;
    leastCap = 1;
    for (int i = 0; i < antennas; i++) {
      caps[i] = 1;
      if (!limits.isFree(i) && limits.watts(limits.tightest(i)) < totalPower) {
        caps[i] = limits.watts(limits.tightest(i)) / totalPower;
        tightestCounts[limits.tightest(i)]++;
        capped++;
        leastCap = Math.min(leastCap, caps[i]);
      }
    }
    singles = 0;
    count = 0;
    for (int g = 0; g < limits.count(); g++) {
      if (limits.watts(g) < totalPower) {
        shares[count] = limits.watts(g) / totalPower;
        kept[count++] = g;
        singles += g < limits.singles() ? 1 : 0;
      }
    }
  }

  /**
   * Writes the limits' multipliers by name and per watt, and returns that of the total.
   *
   * @param slack whether the limits set the total, and so also take its multiplier
   */
  public double toGiven(
      Network network, boolean slack, double total, double[] duals, double[] byName) {
    Arrays.fill(byName, 0, network.antennas + source.groups(), 0);
    for (int i = 0; slack && i < network.antennas; i++) {
      byName[source.tightestName(i)] = total / network.powerUnit;
    }
    for (int l = 0; l < count; l++) {
      byName[name(l)] += duals[l] / network.powerUnit;
    }
    return slack ? 0 : total / network.powerUnit;
  }

  public int name(int limit) {
    return source.name(kept[limit]);
  }

  /** p. */
  public double share(int limit) {
    return shares[limit];
  }

  /** The number of antennas under a limit. */
  public int size(int limit) {
    return source.size(kept[limit]);
  }

  public int antenna(int limit, int place) {
    return source.antenna(kept[limit], place);
  }

  /** For how many antennas a limit is the one with the least power. */
  public int tightestFor(int limit) {
    return tightestCounts[kept[limit]];
  }

  /** The largest ratio of what a plan radiates to what it may, the total of 1 included. */
  public double load(Plan plan) {
    if (count > 0) {
      Matrices.diagonal(plan.order, plan.beamCount, plan.beams, plan.powers, radiated);
    }
    return load(plan.totalPower());
  }

  /** Likewise for one beam with this total power. */
  public double load(double total, double[] beam) {
    if (count > 0) {
      Matrices.rowPowers(source.antennas(), 0, 1, beam, radiated);
    }
    return load(total);
  }

  private double load(double total) {
    double load = total;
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
