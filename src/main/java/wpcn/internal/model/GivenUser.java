package wpcn.internal.model;

import wpcn.internal.linalg.Matrices;

/** One user of a {@link GivenProblem}. Powers are in watts. */
public final class GivenUser {
  public final HarvestCurve harvester = new HarvestCurve();
  public double circuitPower;
  public double amplifierEfficiency;
  public double weight;
  public ErrorRadius downlinkError = ErrorRadius.NONE;
  public ErrorRadius uplinkError = ErrorRadius.NONE;
  public int antennas;

  /** Ĝ and Ĥ, interleaved. */
  double[] downlink = new double[0];

  double[] uplink = new double[0];

  /** Copies Ĝ and Ĥ. */
  public void setChannels(int userAntennas, double[] downlinkEntries, double[] uplinkEntries) {
    antennas = userAntennas;
    setDownlink(downlinkEntries);
    uplink = Matrices.atLeast(uplink, uplinkEntries.length);
    System.arraycopy(uplinkEntries, 0, uplink, 0, uplinkEntries.length);
  }

  public void setDownlink(double[] entries) {
    downlink = Matrices.atLeast(downlink, entries.length);
    System.arraycopy(entries, 0, downlink, 0, entries.length);
  }
}
