package wpcn.internal.study;

import static wpcn.internal.study.Quantity.ANTENNA_GAIN;
import static wpcn.internal.study.Quantity.COUNT;
import static wpcn.internal.study.Quantity.DECIBELS;
import static wpcn.internal.study.Quantity.FRACTION;
import static wpcn.internal.study.Quantity.LENGTH;
import static wpcn.internal.study.Quantity.NUMBER;
import static wpcn.internal.study.Quantity.OPTIONAL_COUNT;
import static wpcn.internal.study.Quantity.OPTIONAL_POWER;
import static wpcn.internal.study.Quantity.OPTIONAL_TIME;
import static wpcn.internal.study.Quantity.PER_WATT;
import static wpcn.internal.study.Quantity.POWER;
import static wpcn.internal.study.Quantity.RICIAN_FACTOR;
import static wpcn.internal.study.Quantity.SWITCH;
import static wpcn.internal.study.Quantity.TIME;

import java.util.Locale;
import wpcn.Problem;
import wpcn.internal.io.problem.PaperDefaults;

/**
 * Every number in a {@link Scenario}, with its default and its range. The ranges are far wider than
 * any real network, and keep every drawn channel within what a {@link Problem} accepts.
 */
public enum Parameter {
  USERS("users", COUNT, 4, 1, Problem.MAX_USERS),
  STATION_ANTENNAS("stationAntennas", COUNT, 4, 1, Problem.MAX_ANTENNAS),
  RECEIVER_ANTENNAS("receiverAntennas", COUNT, 4, 1, Problem.MAX_ANTENNAS),
  USER_ANTENNAS("userAntennas", COUNT, 2, 1, Problem.MAX_USER_ANTENNAS),
  MAX_POWER("maxPower", POWER, PaperDefaults.MAX_POWER, 1e-30, 1e30),
  ANTENNA_POWER("antennaPower", OPTIONAL_POWER, Double.NaN, 1e-30, 1e30),
  MAX_BEAMS("maxBeams", OPTIONAL_COUNT, Double.NaN, 1, Problem.MAX_ANTENNAS),
  PHASE_ONLY("phaseOnly", SWITCH, Double.NaN, 0, 1),
  PHASE_BITS("phaseBits", OPTIONAL_COUNT, Double.NaN, 1, Problem.MAX_PHASE_BITS),
  NOISE_POWER("noisePower", POWER, PaperDefaults.NOISE_POWER, 1e-30, 1e30),
  CIRCUIT_POWER("circuitPower", POWER, PaperDefaults.CIRCUIT_POWER, 0, 1e30),
  AMPLIFIER_EFFICIENCY(
      "amplifierEfficiency", FRACTION, PaperDefaults.AMPLIFIER_EFFICIENCY, 1e-30, 1),
  CSI_ERROR("csiError", FRACTION, PaperDefaults.CSI_ERROR, 0, 1),
  SLOT("slot", TIME, PaperDefaults.SLOT, 1e-30, 1e30),
  TAU0("tau0", OPTIONAL_TIME, Double.NaN, 1e-30, 1e30),
  HARVESTER_M("harvesterM", POWER, PaperDefaults.HARVESTER.saturation(), 1e-30, 1e30),
  HARVESTER_A("harvesterA", PER_WATT, PaperDefaults.HARVESTER.steepness(), 1e-30, 1e30),
  HARVESTER_B("harvesterB", POWER, PaperDefaults.HARVESTER.threshold(), 0, 1e30),
  HARVESTER_EFFICIENCY("harvesterEfficiency", FRACTION, 0.5, 1e-30, 1),
  ASSUMED_EFFICIENCY("assumedEfficiency", FRACTION, 0.5, 1e-30, 1),
  FREQUENCY("frequency", Quantity.FREQUENCY, 915e6, 1e6, 1e13),
  MIN_DISTANCE("minDistance", LENGTH, 2, 1e-3, 1e6),
  MAX_DISTANCE("maxDistance", LENGTH, 20, 1e-3, 1e6),
  RECEIVER_DISTANCE("receiverDistance", LENGTH, 100, 0, 1e6),
  BREAKPOINT("breakpoint", LENGTH, 5, 1e-3, 1e6),
  PATH_LOSS_EXPONENT("pathLossExponent", NUMBER, 3.6, 0, 10),
  SHADOWING("shadowing", DECIBELS, 0, 0, 20),
  STATION_GAIN("stationGain", ANTENNA_GAIN, 10, -100, 100),
  RECEIVER_GAIN("receiverGain", ANTENNA_GAIN, 2, -100, 100),
  USER_GAIN("userGain", ANTENNA_GAIN, 0, -100, 100),
  DOWNLINK_RICIAN("downlinkRician", RICIAN_FACTOR, 3, Double.NEGATIVE_INFINITY, 200),
  UPLINK_RICIAN(
      "uplinkRician", RICIAN_FACTOR, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 200),
  ANTENNA_SPACING("antennaSpacing", NUMBER, 0.5, 0, 1000);

  private final String key;
  private final Quantity quantity;
  private final double defaultValue;
  private final double least;
  private final double most;

  Parameter(String key, Quantity quantity, double defaultValue, double least, double most) {
    this.key = key;
    this.quantity = quantity;
    this.defaultValue = defaultValue;
    this.least = least;
    this.most = most;
  }

  /** The name in scenario files and results. */
  public String key() {
    return key;
  }

  /** The flag that sets it: {@code --max-power} for {@code maxPower}. */
  public String flag() {
    return "--" + key.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }

  /** A phrase for help and for tables of settings. */
  public String meaning() {
    return switch (this) {
      case USERS -> "Users, K";
      case STATION_ANTENNAS -> "Antennas at the power station, N_T";
      case RECEIVER_ANTENNAS -> "Antennas at the receiver, N_R";
      case USER_ANTENNAS -> "Antennas at each user, N_U";
      case MAX_POWER -> "The station's power limit, P_max";
      case ANTENNA_POWER -> "Power limit of each station antenna";
      case MAX_BEAMS -> "Limit on the beams that the station sends at once";
      case PHASE_ONLY -> "The station has phase shifters only, and sends one beam";
      case PHASE_BITS -> "Limit on the bits of each phase shifter; implies --phase-only";
      case NOISE_POWER -> "Noise at each receiver antenna";
      case CIRCUIT_POWER -> "Power that a user's circuit draws";
      case AMPLIFIER_EFFICIENCY -> "Efficiency of a user's amplifier";
      case CSI_ERROR -> "Normalised CSI error, sigma_est^2";
      case SLOT -> "Length of the slot";
      case TAU0 -> "Harvest time, if it is fixed";
      case HARVESTER_M -> "Logistic harvester: saturation, M";
      case HARVESTER_A -> "Logistic harvester: steepness, a";
      case HARVESTER_B -> "Logistic harvester: threshold, b";
      case HARVESTER_EFFICIENCY -> "Linear harvester: efficiency";
      case ASSUMED_EFFICIENCY -> "Efficiency that the linear scheme designs for";
      case FREQUENCY -> "Carrier frequency";
      case MIN_DISTANCE -> "Least distance from station to user";
      case MAX_DISTANCE -> "Greatest distance from station to user";
      case RECEIVER_DISTANCE -> "Distance from station to receiver";
      case BREAKPOINT -> "Distance up to which path loss is free space";
      case PATH_LOSS_EXPONENT -> "Path loss exponent past the breakpoint";
      case SHADOWING -> "Standard deviation of log-normal shadowing";
      case STATION_GAIN -> "Antenna gain at the station";
      case RECEIVER_GAIN -> "Antenna gain at the receiver";
      case USER_GAIN -> "Antenna gain at a user";
      case DOWNLINK_RICIAN -> "Rician factor of the downlink";
      case UPLINK_RICIAN -> "Rician factor of the uplink";
      case ANTENNA_SPACING -> "Spacing of the linear arrays, in wavelengths";
    };
  }

  /** Whether it belongs to the logistic harvester. */
  public boolean isLogistic() {
    return this == HARVESTER_M || this == HARVESTER_A || this == HARVESTER_B;
  }

  public boolean isHarvester() {
    return isLogistic() || this == HARVESTER_EFFICIENCY;
  }

  /** Whether it restricts the beams that the station can send. */
  public boolean isTransmitter() {
    return this == MAX_BEAMS || this == PHASE_ONLY || this == PHASE_BITS;
  }

  public Quantity quantity() {
    return quantity;
  }

  public double defaultValue() {
    return defaultValue;
  }

  /** Returns {@code value}, or throws a {@link ScenarioException} if it is out of range. */
  public double checked(double value) {
    if (Double.isNaN(defaultValue) && Double.isNaN(value)) {
      return value;
    }
    if (!(value >= least && value <= most)) {
      throw new ScenarioException(key, "must be " + range() + ", but is " + withUnit(value));
    }
    if (quantity.isWhole() && value != Math.rint(value)) {
      throw new ScenarioException(key, "must be a whole number, but is " + withUnit(value));
    }
    // Adding 0 turns −0 into 0, so that equal values are equal keys.
    return value + 0.0;
  }

  private String range() {
    return Double.isInfinite(least)
        ? "at most " + withUnit(most)
        : "from " + brief(least) + " to " + withUnit(most);
  }

  String withUnit(double value) {
    return (brief(value) + " " + quantity.unit()).strip();
  }

  private static String brief(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }
}
