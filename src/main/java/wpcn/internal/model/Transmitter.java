package wpcn.internal.model;

/** What the station can send, beyond its power limits. */
public final class Transmitter {
  /** The most beams at once. */
  public int maxBeams = Integer.MAX_VALUE;

  /** Whether there is one beam with fixed amplitudes, and the bits of its phases, or 0 for any. */
  public boolean phaseOnly;

  public int phaseBits;

  public boolean isRestricted() {
    return maxBeams < Integer.MAX_VALUE;
  }

  /** Whether it can send a plan's beams as they are. Fixed amplitudes are never met by chance. */
  public boolean canSend(Plan plan) {
    return !phaseOnly && plan.beamCount <= maxBeams;
  }
}
