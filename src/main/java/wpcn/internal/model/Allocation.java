package wpcn.internal.model;

import java.util.Arrays;
import wpcn.internal.linalg.Matrices;

/** Beams, times and precoders with what they guarantee, in watts and seconds. Reusable. */
public final class Allocation {
  /** The objective, or NaN when there is no allocation. */
  public double value = Double.NaN;

  public double harvestTime;
  public int antennas;
  public int beamCount;
  public double[] beamPowers = new double[0];

  /** One unit column per beam. */
  public double[] beams = new double[0];

  public int userCount;
  public Share[] shares = new Share[0];

  /** Empties this allocation and makes room for the given sizes. */
  public void reset(int stationAntennas, int maxBeams, int users) {
    value = Double.NaN;
    harvestTime = 0;
    antennas = stationAntennas;
    beamCount = 0;
    beamPowers = Matrices.atLeast(beamPowers, maxBeams);
    beams = Matrices.atLeast(beams, 2 * stationAntennas * maxBeams);
    userCount = users;
    int had = shares.length;
    if (had < users) {
      shares = Arrays.copyOf(shares, users);
      for (int k = had; k < users; k++) {
        shares[k] = new Share();
      }
    }
  }

  public void copyFrom(Allocation other) {
    reset(other.antennas, other.beamCount, other.userCount);
    value = other.value;
    harvestTime = other.harvestTime;
    beamCount = other.beamCount;
    System.arraycopy(other.beamPowers, 0, beamPowers, 0, beamCount);
    System.arraycopy(other.beams, 0, beams, 0, 2 * antennas * beamCount);
    for (int k = 0; k < userCount; k++) {
      shares[k].copyFrom(other.shares[k]);
    }
  }

  /** One user's part. */
  public static final class Share {
    public int antennas;
    public double time;
    public double receivedPower;
    public double harvestedPower;
    public double throughput;

    /** Square, one column per stream. */
    public double[] precoder = new double[0];

    /** Left out by admission control, or named in a proof of infeasibility. */
    public boolean unpowered;

    /** No allocation gives this user any throughput. */
    public boolean silent;

    /** Receives more than the last input of its harvester's table. */
    public boolean pastTable;

    public void reset(int userAntennas) {
      antennas = userAntennas;
      time = 0;
      receivedPower = 0;
      harvestedPower = 0;
      throughput = 0;
      precoder = Matrices.atLeast(precoder, 2 * antennas * antennas);
      Arrays.fill(precoder, 0);
      unpowered = false;
      silent = false;
      pastTable = false;
    }

    private void copyFrom(Share other) {
      reset(other.antennas);
      time = other.time;
      receivedPower = other.receivedPower;
      harvestedPower = other.harvestedPower;
      throughput = other.throughput;
      System.arraycopy(other.precoder, 0, precoder, 0, 2 * antennas * antennas);
      unpowered = other.unpowered;
      silent = other.silent;
      pastTable = other.pastTable;
    }
  }
}
