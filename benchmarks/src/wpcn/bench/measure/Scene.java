package wpcn.bench.measure;

import wpcn.Harvester;
import wpcn.Utility;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/**
 * How a workload's networks differ from the default scenario's.
 *
 * @param tags whether the users only charge, with one antenna, a linear harvester and no circuit
 */
public record Scene(Channels channels, boolean tags, double csiError) {
  public static final Scene DEFAULT =
      new Scene(Channels.DEFAULT, false, Scenario.defaults().csiError());

  /** The downlink's fading. */
  public enum Channels {
    DEFAULT("Default", Scenario.defaults().get(Parameter.DOWNLINK_RICIAN)),
    RAYLEIGH("Rayleigh", Double.NEGATIVE_INFINITY),
    LINE_OF_SIGHT("Line of sight", 200);

    private final String label;
    private final double ricianDecibels;

    Channels(String label, double ricianDecibels) {
      this.label = label;
      this.ricianDecibels = ricianDecibels;
    }

    public String label() {
      return label;
    }
  }

  int userAntennas() {
    return tags ? 1 : 2;
  }

  Scenario scenario() {
    Scenario scenario =
        Scenario.defaults()
            .with(Parameter.DOWNLINK_RICIAN, channels.ricianDecibels)
            .with(Parameter.USER_ANTENNAS, userAntennas())
            .with(Parameter.CSI_ERROR, csiError);
    return tags
        ? scenario
            .withUtility(Utility.HARVESTED_POWER)
            .withHarvester(new Harvester.Linear(0.5))
            .with(Parameter.CIRCUIT_POWER, 0)
        : scenario;
  }

  /** Such as ", tags, csiError 0.01, Rayleigh"; empty for the default. */
  String description() {
    return (tags ? ", tags, " + (csiError == 0 ? "exact" : "csiError " + csiError) : "")
        + (channels == Channels.DEFAULT ? "" : ", " + channels.label);
  }
}
