package wpcn.internal.model;

import java.util.Arrays;

/**
 * A problem as its caller loaded it, in watts and seconds. A solve only reads it, and works on a
 * {@link Network}. The arrays grow to the largest problem seen.
 */
public final class GivenProblem {
  public boolean maxMin;

  /** Whether the utility is harvested power. */
  public boolean charging;

  /** Whether the objective is the least total power that runs every circuit. */
  public boolean minPower;

  public final Transmitter transmitter = new Transmitter();
  public double maxPower;
  public final GivenLimits limits = new GivenLimits();
  public double noisePower;
  public double slot;

  /** τ0, or NaN if it is free. */
  public double harvestSeconds;

  public int antennas;
  public int receivers;
  public int userCount;
  public GivenUser[] users = new GivenUser[0];

  public void resize(int stationAntennas, int receiverAntennas, int count) {
    antennas = stationAntennas;
    receivers = receiverAntennas;
    userCount = count;
    int had = users.length;
    if (had < count) {
      users = Arrays.copyOf(users, count);
      for (int k = had; k < count; k++) {
        users[k] = new GivenUser();
      }
    }
  }

  /** The most power in all that the limits allow, however large the total is. */
  public double mostPower() {
    return transmitter.phaseOnly ? FixedAmplitudes.mostInAll(limits) : limits.mostInAll();
  }

  /** τ0 as a share of the slot, or NaN if it is free. */
  public double harvestShare() {
    return charging ? 1 : harvestSeconds / slot;
  }

  /** What a value in the solver's units is divided by: it is in nats, or already in watts. */
  public double valueUnit() {
    return charging ? 1 : Logs.LN2;
  }
}
