package wpcn.internal.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;

/**
 * Numbers and quantities as people type them: {@code 35dBm}, {@code 5 µW}, {@code −95 dBm}.
 *
 * <p>Each parser returns a finite number or throws an {@link InputException} that holds the reason;
 * the caller adds the field with {@link InputException#in}.
 */
public final class Units {
  /** No quantity needs more characters; this keeps parsing quick whatever the input. */
  private static final int MAX_LENGTH = 400;

  private static final Pattern QUANTITY =
      Pattern.compile("([+-]?) ?((?:\\d+[.,]?\\d*|[.,]\\d+))([eE][+-]?\\d{1,4})? *([\\p{L}%]*)");

  /** "1,000" is one in some countries and a thousand in others. */
  private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\s\\u200b\\ufeff]+");
  private static final Pattern DASHES = Pattern.compile("[\\u2212\\u2010-\\u2014\\ufe63\\uff0d]");

  /** Each unit's power of ten. */
  private static final Map<String, Integer> WATTS =
      Map.of(
          "kw", 3, "w", 0, "watt", 0, "watts", 0, "mw", -3, "uw", -6, "nw", -9, "pw", -12, "fw",
          -15);

  /** Each unit's level of one watt. */
  private static final Map<String, Integer> DECIBELS = Map.of("dbw", 0, "dbm", 30, "dbmw", 30);

  private static final Map<String, Integer> SECONDS =
      Map.of("", 0, "s", 0, "sec", 0, "ms", -3, "us", -6, "ns", -9);

  private static final List<String> SHOWN_WATTS = List.of("fW", "pW", "nW", "uW", "mW", "W", "kW");

  private Units() {}

  /** {@return a number with no unit} A typographic minus and a decimal comma are accepted. */
  public static double number(String text) {
    return scaled(text, Map.of("", 0), "a number");
  }

  /** {@return a fraction, from "0.2" or "20%"} */
  public static double fraction(String text) {
    return scaled(text, Map.of("", 0, "%", -2), "a number such as 0.2 or 20%");
  }

  /** {@return a time in seconds, from "0.5" or "500 ms"} */
  public static double seconds(String text) {
    return scaled(text, SECONDS, "a time such as 0.5 or 500 ms");
  }

  /**
   * {@return a number times its unit's power of ten}
   *
   * @param exponents the power of ten of each unit, in lower case with "u" for micro; "" is no unit
   * @param expected what to ask for in the error, such as "a length such as 5 m"
   */
  public static double scaled(String text, Map<String, Integer> exponents, String expected) {
    Measurement quantity = split(text, expected);
    Integer exponent = exponents.get(plain(quantity.unit()));
    if (exponent == null) {
      throw mismatch(text, expected);
    }
    return finite(quantity.amount().scaleByPowerOfTen(exponent).doubleValue(), text);
  }

  /** {@return a power in watts, from a number of watts or a number with a unit} */
  public static double power(String text) {
    Measurement quantity = split(text, "a power such as 0.5, 500 mW or 27 dBm");
    String unit = quantity.unit().isEmpty() ? "W" : quantity.unit();
    return finite(toWatts(quantity.amount(), unit), text);
  }

  /** {@return whether {@link #toWatts} knows this unit} */
  public static boolean isPowerUnit(String unit) {
    // "MW" is megawatts by the book, and milliwatts from someone who types in capitals.
    return !unit.strip().equals("MW")
        && (WATTS.containsKey(plain(unit)) || DECIBELS.containsKey(plain(unit)));
  }

  /** {@return in watts, a finite amount of a unit such as mW, µW or dBm} */
  public static double toWatts(double amount, String unit) {
    return toWatts(BigDecimal.valueOf(amount), unit);
  }

  private static double toWatts(BigDecimal amount, String unit) {
    if (!isPowerUnit(unit)) {
      throw new InputException(
          "unknown unit " + Names.quote(unit) + "; use kW, W, mW, uW, nW, pW, fW, dBm or dBW");
    }
    Integer level = DECIBELS.get(plain(unit));
    return level != null
        ? Math.pow(10, (amount.doubleValue() - level) / 10)
        : amount.scaleByPowerOfTen(WATTS.getOrDefault(plain(unit), 0)).doubleValue();
  }

  /** {@return a power to four digits in a unit that suits it, such as "24 mW"} */
  public static String formatPower(double watts) {
    return formatPower(watts, 4);
  }

  /** {@return the same to at most this many digits} */
  public static String formatPower(double watts, int digits) {
    if (watts == 0 || !Double.isFinite(watts)) {
      return format(watts, digits) + " W";
    }
    BigDecimal rounded = new BigDecimal(watts, new MathContext(digits));
    int thousands = Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3);
    int index = thousands + SHOWN_WATTS.indexOf("W");
    if (index < 0 || index >= SHOWN_WATTS.size()) {
      return format(watts, digits) + " W";
    }
    return format(rounded.scaleByPowerOfTen(-3 * thousands).doubleValue(), digits)
        + " "
        + SHOWN_WATTS.get(index);
  }

  /**
   * {@return the reason for refusing a negative power, which is usually a level without its unit}
   */
  public static String negativePower(double watts) {
    String amount = format(watts, 12);
    return "must not be negative, but is "
        + amount
        + " W; for a level, write \""
        + amount
        + " dBm\"";
  }

  /** {@return a power in dBm} */
  public static double dbm(double watts) {
    return 10 * Math.log10(watts) + 30;
  }

  /** {@return a number to at most this many significant digits, without trailing zeros} */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static Measurement split(String text, String expected) {
    if (text.length() > MAX_LENGTH) {
      throw mismatch(text, expected);
    }
    String clean = DASHES.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("-").strip();
    Matcher parts = QUANTITY.matcher(clean);
    if (!parts.matches()) {
      throw mismatch(text, expected);
    }
    if (AMBIGUOUS_COMMA.matcher(parts.group(2)).matches()) {
      throw new InputException(
          "the comma in " + Names.quote(text) + " is ambiguous; write a point or leave it out");
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return new Measurement(
        new BigDecimal(parts.group(1) + parts.group(2).replace(',', '.') + exponent),
        parts.group(4));
  }

  /** Micro is typed as the micro sign, as Greek mu, or as u. */
  private static String plain(String unit) {
    return unit.strip().replace('\u00b5', 'u').replace('\u03bc', 'u').toLowerCase(Locale.ROOT);
  }

  private static double finite(double value, String text) {
    if (!Double.isFinite(value)) {
      throw new InputException(Names.quote(text) + " is too large");
    }
    return value;
  }

  private static InputException mismatch(String text, String expected) {
    return new InputException("must be " + expected + ", but is " + Names.quote(text));
  }

  private record Measurement(BigDecimal amount, String unit) {}
}
