package wpcn.internal.model;

import java.util.Arrays;

/**
 * Limits Σ_{i in group} V_ii ≤ p in watts. Either every antenna or none has a limit by itself.
 * Those come first, and the groups after them.
 *
 * <p>Results and proofs know a limit by its name, which is i for antenna i and N_T + g for group g.
 */
public final class GivenLimits {
  private int antennas;
  private int count;
  private int singles;

  /** Limit g has the antennas members[starts[g]] to members[starts[g + 1] − 1]. */
  private int[] starts = new int[1];

  private int[] members = new int[0];
  private double[] watts = new double[0];

  /** For each antenna, the limit with the least power, or −1. */
  private int[] tightest = new int[0];

  public void clear(int stationAntennas) {
    antennas = stationAntennas;
    count = 0;
    singles = 0;
    tightest = tightest.length < antennas ? new int[antennas] : tightest;
    Arrays.fill(tightest, 0, antennas, -1);
  }

  /** Limits the next antenna. */
  public void addSingle(double power) {
    addGroup(power);
    addToGroup(singles++);
  }

  /** Starts a limit, which {@link #addToGroup} fills. */
  public void addGroup(double power) {
    if (count == watts.length) {
      watts = Arrays.copyOf(watts, 2 * count + 1);
      starts = Arrays.copyOf(starts, watts.length + 1);
    }
    watts[count++] = power;
    starts[count] = starts[count - 1];
  }

  public void addToGroup(int antenna) {
    if (starts[count] == members.length) {
      members = Arrays.copyOf(members, 2 * members.length + 1);
    }
    members[starts[count]++] = antenna;
    if (isFree(antenna) || watts[count - 1] < watts[tightest[antenna]]) {
      tightest[antenna] = count - 1;
    }
  }

  int antennas() {
    return antennas;
  }

  int count() {
    return count;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  /** How many antennas have a limit by themselves: none or all. */
  public int singles() {
    return singles;
  }

  public int groups() {
    return count - singles;
  }

  int name(int limit) {
    return limit < singles ? limit : antennas + limit - singles;
  }

  double watts(int limit) {
    return watts[limit];
  }

  int size(int limit) {
    return starts[limit + 1] - starts[limit];
  }

  int antenna(int limit, int place) {
    return members[starts[limit] + place];
  }

  boolean isFree(int antenna) {
    return tightest[antenna] < 0;
  }

  /** The limit with the least power among those of an antenna that is not free. */
  int tightest(int antenna) {
    return tightest[antenna];
  }

  public int tightestName(int antenna) {
    return name(tightest[antenna]);
  }

  /** A total power that the limits keep the station from exceeding; it may be infinite. */
  public double mostInAll() {
    for (int i = 0; i < antennas; i++) {
      if (isFree(i)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return mostOnLimited();
  }

  /** Likewise for the antennas that are under some limit. */
  public double mostOnLimited() {
    double sum = 0;
    for (int i = 0; i < antennas; i++) {
      sum += isFree(i) ? 0 : watts[tightest[i]];
    }
    return sum;
  }
}
