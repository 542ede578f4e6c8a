package wpcn.internal.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import wpcn.internal.io.text.Units;

/** Input powers as the warnings of a fit write them. */
final class Powers {
  private Powers() {}

  /** {@return such as "1 mW (0.0 dBm)", since sweeps are set in either unit} */
  static String input(double watts) {
    // Adding 0 turns a level of -0 into 0.
    double level = Math.rint(10 * Units.dbm(watts)) / 10 + 0.0;
    return String.format(Locale.ROOT, "%s (%.1f dBm)", Units.formatPower(watts), level);
  }

  /** {@return the flag that keeps the readings up to one input, and not those from the next on} */
  static String maxInputFlag(double kept, double next) {
    BigDecimal exact = BigDecimal.valueOf(kept);
    BigDecimal limit = exact;
    for (int digits = exact.precision() - 1; digits >= 3; digits--) {
      BigDecimal shorter = exact.round(new MathContext(digits, RoundingMode.CEILING));
      limit = shorter.doubleValue() < (kept + next) / 2 ? shorter : limit;
    }
    return "--max-input " + limit.scaleByPowerOfTen(3).stripTrailingZeros().toPlainString() + "mW";
  }
}
