package wpcn.internal.io.problem;

import wpcn.Harvester;

/** The paper's hardware: the default scenario's, and what is assumed beside a file of channels. */
public final class PaperDefaults {
  /** 35 dBm, in watts. StrictMath gives the same bits on every platform. */
  public static final double MAX_POWER = StrictMath.pow(10, 0.5);

  /** −95 dBm, in watts. */
  public static final double NOISE_POWER = StrictMath.pow(10, -12.5);

  /** In watts. */
  public static final double CIRCUIT_POWER = 5e-6;

  public static final double AMPLIFIER_EFFICIENCY = 0.2;

  /** σ_est². */
  public static final double CSI_ERROR = 0.05;

  /** In seconds. */
  public static final double SLOT = 1;

  public static final Harvester.Logistic HARVESTER = new Harvester.Logistic(0.024, 1500, 0.0022);

  private PaperDefaults() {}
}
