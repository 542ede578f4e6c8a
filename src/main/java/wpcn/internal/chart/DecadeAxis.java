package wpcn.internal.chart;

import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.data.Range;

/** A logarithmic axis with ticks at powers of ten, widened so that it always shows two of them. */
final class DecadeAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  private static final double MAX_TICKS = 10;

  DecadeAxis() {
    setNumberFormatOverride(new TickFormat());
    setMinorTickCount(0);
  }

  @Override
  protected void autoAdjustRange() {
    super.autoAdjustRange();
    double low = Math.log10(getLowerBound());
    double high = Math.log10(getUpperBound());
    if (Math.floor(high) <= Math.ceil(low)) {
      Range decades = new Range(Math.pow(10, Math.floor(low)), Math.pow(10, Math.ceil(high)));
      setRange(Range.expand(decades, 0, 1e-9), false, false);
    }
    setTickUnit(new NumberTickUnit(Math.max(1, Math.ceil((high - low) / MAX_TICKS))), false, true);
  }
}
