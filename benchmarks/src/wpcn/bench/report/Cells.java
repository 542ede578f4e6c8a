package wpcn.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Measured numbers as the report prints them. NaN, which is "not measured", is a dash. */
final class Cells {
  static final String NONE = "–";

  private Cells() {}

  static String number(double value) {
    return digits(value, 3);
  }

  private static String digits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? NONE : "∞";
    }
    if (value != 0 && Math.abs(value) < 1e-3) {
      return String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-");
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    return Math.abs(value) < 1000
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%,.0f", rounded);
  }

  static String count(double value) {
    return Double.isNaN(value) ? NONE : String.format(Locale.ROOT, "%,.0f", value);
  }

  static String time(double seconds) {
    if (Double.isNaN(seconds)) {
      return NONE;
    }
    if (seconds >= 0.9995) {
      return number(seconds) + " s";
    }
    return seconds >= 0.9995e-3 ? number(1e3 * seconds) + " ms" : number(1e6 * seconds) + " µs";
  }

  /** A time that was chosen, and so needs no trailing zeros. */
  static String limit(double seconds) {
    return time(seconds).replaceFirst("\\.0+ ", " ");
  }

  static String error(double csiError) {
    return csiError == 0 ? "0" : String.valueOf(csiError);
  }

  static String ratio(double value) {
    return Double.isNaN(value) ? NONE : number(value) + "×";
  }

  static String percent(double share) {
    return Double.isFinite(share) ? digits(100 * share, 2) + "%" : number(share);
  }

  static String outOf(int count, int all) {
    return count(count) + " of " + count(all);
  }

  /** A figure with the scalar kernels, and in brackets with the vector kernels if there is one. */
  static String both(String scalar, String vector) {
    return vector.equals(NONE) ? scalar : scalar + " (" + vector + ")";
  }
}
