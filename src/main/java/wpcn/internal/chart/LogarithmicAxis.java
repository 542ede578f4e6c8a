package wpcn.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** A logarithmic axis with ticks at round numbers, widened so that it always shows two of them. */
final class LogarithmicAxis extends LogAxis {
  private static final long serialVersionUID = 1L;

  /** As many labels such as "100 µW" as fit side by side. */
  private static final double MAX_TICKS = 7;

  /** Over fewer decades than this, there are also ticks at 2 and 5 times each power of ten. */
  private static final double FEW_DECADES = 2;

  private final transient Axis axis;

  LogarithmicAxis(Axis axis) {
    this.axis = axis;
    setMinorTickCount(0);
  }

  @Override
  protected void autoAdjustRange() {
    super.autoAdjustRange();
    if (getPlot() != null && tickValues().size() < 2) {
      double low = Math.pow(10, Math.floor(Math.log10(getLowerBound())));
      double high = Math.pow(10, Math.ceil(Math.log10(getUpperBound())));
      setRange(new Range(0.999 * low, 1.001 * high), false, false);
    }
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
    TickFormat format = new TickFormat(axis.unit());
    List<NumberTick> ticks = new ArrayList<>();
    for (double value : tickValues()) {
      ticks.add(new NumberTick(value, format.format(value), anchor, TextAnchor.CENTER, 0));
    }
    return ticks;
  }

  private List<Double> tickValues() {
    List<Double> values = axis.ticks().isEmpty() ? roundNumbers() : axis.ticks();
    return values.stream().filter(getRange()::contains).toList();
  }

  private List<Double> roundNumbers() {
    double low = Math.log10(getLowerBound());
    double high = Math.log10(getUpperBound());
    int stride = (int) Math.max(1, Math.ceil((high - low) / MAX_TICKS));
    List<Integer> multiples = high - low < FEW_DECADES ? List.of(1, 2, 5) : List.of(1);
    List<Double> values = new ArrayList<>();
    for (int decade = stride * (int) Math.floor(low / stride); decade <= high; decade += stride) {
      for (int multiple : multiples) {
        values.add(multiple * Math.pow(10, decade));
      }
    }
    return values;
  }
}
