package wpcn.internal.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.RectangleInsets;

/** What all charts share, in any format: the frame, the axes' look, and the legend's place. */
record Drawing(Plot plot, Legend legend) {
  /** In pixels. Across a column of 3.5 inches, text of 16 pixels has 7 points. */
  static final int WIDTH = 576;

  private static final int PLOT_HEIGHT = 380;
  private static final int MARGIN = 6;

  static {
    // Otherwise the label of the y axis would bypass drawString, and lose its subscripts.
    TextUtils.setUseDrawRotatedStringWorkaround(false);
  }

  static ValueAxis axis(Axis axis) {
    ValueAxis drawn = axis.scale() == Axis.Scale.LOG ? new LogarithmicAxis(axis) : linear(axis);
    label(drawn, axis.label());
    return drawn;
  }

  private static ValueAxis linear(Axis axis) {
    NumberAxis drawn = new NumberAxis();
    drawn.setAutoRangeIncludesZero(axis.scale() == Axis.Scale.FROM_ZERO);
    drawn.setAutoRangeMinimumSize(1e-12);
    drawn.setStandardTickUnits(new NumberTickUnitSource(axis.scale() == Axis.Scale.WHOLE));
    drawn.setNumberFormatOverride(new TickFormat(axis.unit()));
    return drawn;
  }

  static void label(org.jfree.chart.axis.Axis axis, String label) {
    axis.setLabel(Subscripts.encode(label));
    axis.setLabelFont(Fonts.plain(16));
    axis.setLabelPaint(Color.BLACK);
    axis.setTickLabelFont(Fonts.plain(14));
    axis.setTickLabelPaint(Color.BLACK);
    axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 8));
    axis.setAxisLineVisible(false);
  }

  int height() {
    return PLOT_HEIGHT + legend.height(WIDTH) + MARGIN;
  }

  void draw(Graphics2D graphics) {
    graphics.setPaint(Color.WHITE);
    graphics.fill(new Rectangle(WIDTH, height()));
    plot.setBackgroundPaint(Color.WHITE);
    plot.setOutlinePaint(Color.GRAY);
    JFreeChart chart = new JFreeChart(null, null, plot, false);
    chart.setBackgroundPaint(null);
    // The last tick's label may reach past the plot's right edge.
    chart.setPadding(new RectangleInsets(MARGIN, 0, 0, 2 * MARGIN));
    chart.draw(graphics, new Rectangle(WIDTH, PLOT_HEIGHT));
    legend.draw(graphics, PLOT_HEIGHT, WIDTH);
  }
}
