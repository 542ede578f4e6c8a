package wpcn.internal.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import wpcn.internal.io.text.Units;

/** Tick labels that are short at any scale, and the same in every locale. */
final class TickFormat extends NumberFormat {
  private static final long serialVersionUID = 1L;

  /** Enough to tell ticks apart, and few enough to hide the rounding in their positions. */
  private static final int DIGITS = 10;

  @Override
  public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
    return text.append(Units.format(number, DIGITS));
  }

  @Override
  public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
    return text.append(number);
  }

  @Override
  public Number parse(String source, ParsePosition position) {
    throw new UnsupportedOperationException("ticks are only written");
  }
}
