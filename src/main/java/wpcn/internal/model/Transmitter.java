package wpcn.internal.model;

/** What the station can send, beyond its power limits. */
public final class Transmitter {
  /** The most beams at once. */
  public int maxBeams = Integer.MAX_VALUE;

  /** Whether there is one beam with fixed amplitudes, and the bits of its phases, or 0 for any. */
  public boolean phaseOnly;

  public int phaseBits;

  /** With {@link #phaseOnly}: each antenna's fixed power, as a limit on it. */
  private final PowerLimits fixed = new PowerLimits();

  public boolean isRestricted() {
    return maxBeams < Integer.MAX_VALUE;
  }

  /** Scales the antennas' powers together until they meet a limit. */
  PowerLimits fixPowers(Network network) {
    PowerLimits limits = network.givenLimits;
    int antennas = network.antennas;
    double scale =
        limits.fixedScale(
            limits.bindingForFixed(antennas, network.givenPower), antennas, network.givenPower);
    fixed.clear();
    for (int i = 0; i < antennas; i++) {
      fixed.add(i, scale * limits.proportion(i));
      fixed.addAntenna(i);
    }
    return fixed;
  }
}
