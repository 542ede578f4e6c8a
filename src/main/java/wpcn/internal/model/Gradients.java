package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;

/** The derivatives of a result's value, in the problem's own units. Reusable. */
public final class Gradients {
  /** Whether they were asked for, and whether there are any. */
  public boolean wanted;

  public boolean present;

  public int receivers;

  /** By user, in the layout of the channels, as ∂/∂Re + i ∂/∂Im. */
  public double[][] downlinks = new double[0][];

  public double[][] uplinks = new double[0][];
  public double[] circuits = new double[0];
  public double maxPower;

  /** Antenna i's limit is at i, and group g's at N_T + g. */
  public double[] limits = new double[0];

  /** How many antennas have a limit by themselves, and how many groups there are. */
  public int singleLimits;

  public int groups;

  /** Sets every derivative to 0, at the network's sizes. */
  public void reset(Network network) {
    int users = network.userCount;
    int had = downlinks.length;
    if (had < users) {
      downlinks = Arrays.copyOf(downlinks, users);
      uplinks = Arrays.copyOf(uplinks, users);
      Arrays.fill(downlinks, had, users, new double[0]);
      Arrays.fill(uplinks, had, users, new double[0]);
    }
    receivers = network.given.receivers;
    for (int k = 0; k < users; k++) {
      downlinks[k] = zeros(downlinks[k], 2 * network.antennas * network.users[k].antennas);
      uplinks[k] = zeros(uplinks[k], 2 * network.users[k].antennas * receivers);
    }
    circuits = zeros(circuits, users);
    singleLimits = network.given.limits.singles();
    groups = network.given.limits.groups();
    limits = zeros(limits, network.antennas + groups);
    maxPower = 0;
    present = true;
  }

  private static double[] zeros(double[] array, int length) {
    double[] large = Matrices.atLeast(array, length);
    Arrays.fill(large, 0, length, 0);
    return large;
  }

  /** Allocates. */
  public void copyFrom(Gradients other) {
    wanted = other.wanted;
    present = other.present;
    if (present) {
      receivers = other.receivers;
      downlinks = Arrays.stream(other.downlinks).map(double[]::clone).toArray(double[][]::new);
      uplinks = Arrays.stream(other.uplinks).map(double[]::clone).toArray(double[][]::new);
      circuits = other.circuits.clone();
      maxPower = other.maxPower;
      limits = other.limits.clone();
      singleLimits = other.singleLimits;
      groups = other.groups;
    }
  }
}
