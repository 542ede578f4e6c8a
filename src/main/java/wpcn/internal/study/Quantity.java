package wpcn.internal.study;

/** The kind of value that a {@link Parameter} holds, which fixes its unit. */
public enum Quantity {
  COUNT(""),
  /** A count, or NaN for no limit. */
  OPTIONAL_COUNT(""),
  /** 1 for true, 0 for false, or NaN if neither was said. */
  SWITCH(""),
  NUMBER(""),
  FRACTION(""),
  POWER("W"),
  /** A power, or NaN for no limit. */
  OPTIONAL_POWER("W"),
  PER_WATT("/W"),
  TIME("s"),
  /** A time, or NaN to let the solver choose. */
  OPTIONAL_TIME("s"),
  LENGTH("m"),
  FREQUENCY("Hz"),
  ANTENNA_GAIN("dBi"),
  DECIBELS("dB"),
  /** Direct over scattered power; −∞ dB is Rayleigh fading. */
  RICIAN_FACTOR("dB");

  private final String unit;

  Quantity(String unit) {
    this.unit = unit;
  }

  /** The unit that values are held in; empty for pure numbers. */
  public String unit() {
    return unit;
  }

  public boolean isWhole() {
    return this == COUNT || this == OPTIONAL_COUNT || this == SWITCH;
  }
}
