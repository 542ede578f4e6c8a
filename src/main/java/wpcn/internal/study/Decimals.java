package wpcn.internal.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Short decimal forms of numbers, for labels and messages. */
public final class Decimals {
  /** More than anyone types, and few enough to hide the rounding of a change of units. */
  private static final int TYPED_DIGITS = 12;

  private Decimals() {}

  /** The value as it would be typed: 4, 0.05, 1e-30. */
  public static String brief(double value) {
    return significant(value, TYPED_DIGITS);
  }

  /** The value rounded to this many significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) >= 1e-6 && Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT).replace("+", "");
  }
}
