package wpcn.internal.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import wpcn.internal.io.text.Units;

/** Tick labels that are short at any scale, and the same in every locale. */
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  /** Enough to tell ticks apart, and few enough to hide the rounding in their positions. */
  private static final int DIGITS = 10;

  /** One for each factor of 1000, from 10⁻¹² up. */
  private static final List<String> PREFIXES = List.of("p", "n", "µ", "m", "");

  private final String unit;

  /** With an empty unit, ticks are bare numbers. */
  TickFormat(String unit) {
    this.unit = unit;
  }

  @Override
  public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
    if (unit.isEmpty() || number == 0) {
      return text.append(Units.format(number, DIGITS));
    }
    int prefix = PREFIXES.size() - 1;
    double amount = number;
    // A tick at 1 ms may lie a rounding error below it.
    for (; Math.abs(amount) < 1 - 1e-9 && prefix > 0; prefix--) {
      amount *= 1000;
    }
    return text.append(Units.format(amount, DIGITS) + " " + PREFIXES.get(prefix) + unit);
  }

  @Override
  public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
    return format((double) number, text, position);
  }

  @Override
  public Number parse(String source, ParsePosition position) {
    throw new UnsupportedOperationException("ticks are only written");
  }
}
