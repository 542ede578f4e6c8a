package wpcn.internal.study.files;

import java.util.Map;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Quantity;
import wpcn.internal.study.ScenarioException;

/** A scenario's values as people type and read them. */
public final class ScenarioText {
  private static final String FREE = "free";
  private static final String NONE = "none";
  private static final String RAYLEIGH = "rayleigh";

  /** More than anyone types, and few enough to hide the rounding of a change of units. */
  private static final int DIGITS = 12;

  private static final Map<String, Integer> METRES =
      Map.of("", 0, "m", 0, "km", 3, "cm", -2, "mm", -3);
  private static final Map<String, Integer> HERTZ =
      Map.of("", 0, "hz", 0, "khz", 3, "mhz", 6, "ghz", 9);

  /** A bare number could as well be a ratio as a level, so decibels need their unit. */
  private static final Map<String, Integer> DECIBELS = Map.of("db", 0);

  private static final Map<String, Integer> GAIN = Map.of("db", 0, "dbi", 0);

  private enum Switch {
    TRUE,
    FALSE
  }

  private ScenarioText() {}

  /** The value in the parameter's own unit, once it is seen to be in range. */
  public static double parse(Parameter parameter, String text) {
    try {
      return parameter.checked(parse(parameter.quantity(), text.strip()));
    } catch (ScenarioException e) {
      throw new InputException(e.reason());
    }
  }

  private static double parse(Quantity quantity, String text) {
    return switch (quantity) {
      case COUNT, NUMBER -> Units.number(text);
      case OPTIONAL_COUNT -> text.equalsIgnoreCase(NONE) ? Double.NaN : Units.number(text);
      case SWITCH -> Names.parse(Switch.class, text) == Switch.TRUE ? 1 : 0;
      case FRACTION -> Units.fraction(text);
      case POWER -> Units.power(text);
      case OPTIONAL_POWER -> text.equalsIgnoreCase(NONE) ? Double.NaN : Units.power(text);
      case PER_WATT -> Units.number(text.replaceFirst(" */W$", ""));
      case TIME -> Units.seconds(text);
      case OPTIONAL_TIME -> text.equalsIgnoreCase(FREE) ? Double.NaN : Units.seconds(text);
      case LENGTH -> Units.scaled(text, METRES, "a length such as 20 m");
      case FREQUENCY -> Units.scaled(text, HERTZ, "a frequency such as 915 MHz");
      case ANTENNA_GAIN -> Units.scaled(text, GAIN, "a gain with its unit, such as 10 dBi");
      case DECIBELS -> Units.scaled(text, DECIBELS, "a level with its unit, such as 4 dB");
      case RICIAN_FACTOR ->
          text.equalsIgnoreCase(RAYLEIGH)
              ? Double.NEGATIVE_INFINITY
              : Units.scaled(text, DECIBELS, "a level with its unit, such as 3 dB, or " + RAYLEIGH);
    };
  }

  /** The value with its unit, in a form that {@link #parse} reads. */
  public static String show(Parameter parameter, double value) {
    if (parameter.quantity() == Quantity.SWITCH) {
      return Boolean.toString(value == 1);
    }
    if (Double.isNaN(value)) {
      return parameter.quantity() == Quantity.OPTIONAL_TIME ? FREE : NONE;
    }
    if (Double.isInfinite(value)) {
      return RAYLEIGH;
    }
    if (isUsuallyInDbm(parameter)) {
      return number(dbm(value)) + " dBm";
    }
    return switch (parameter.quantity()) {
      case POWER, OPTIONAL_POWER -> power(value);
      case FREQUENCY -> number(value / 1e6) + " MHz";
      default -> (number(value) + " " + parameter.quantity().unit()).strip();
    };
  }

  private static String power(double watts) {
    if (watts >= 1) {
      return number(watts) + " W";
    }
    return watts >= 1e-3 ? number(watts * 1e3) + " mW" : number(watts * 1e6) + " uW";
  }

  static boolean isUsuallyInDbm(Parameter parameter) {
    return parameter == Parameter.MAX_POWER || parameter == Parameter.NOISE_POWER;
  }

  /** Rounded, so that a power typed in dBm comes back as typed. */
  static double dbm(double watts) {
    return Math.rint(Units.dbm(watts) * 1e9) / 1e9;
  }

  private static String number(double value) {
    return Units.format(value, DIGITS);
  }
}
