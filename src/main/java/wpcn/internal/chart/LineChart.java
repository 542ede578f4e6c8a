package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/**
 * Curves and measurements against one variable, with error bars where points have them. Earlier
 * series are drawn over later ones.
 */
public record LineChart(String title, Axis x, Axis y, List<Series> series) implements Chart {
  public LineChart {
    series = List.copyOf(series);
  }

  @Override
  public String svg() {
    return SvgWriter.write(title, drawing());
  }

  @Override
  public byte[] pdf() {
    return PdfWriter.write(title, drawing());
  }

  private Drawing drawing() {
    Fonts.require();
    YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
    YIntervalSeriesCollection intervals = new YIntervalSeriesCollection();
    XYLineAndShapeRenderer lines = lines();
    XYErrorRenderer bars = errorBars();
    for (int index = 0; index < series.size(); index++) {
      Pen pen = Pen.of(series.get(index));
      pen.applyTo(lines, index);
      bars.setSeriesPaint(index, pen.colour());
      curves.addSeries(visiblePoints(index, point -> true));
      intervals.addSeries(visiblePoints(index, point -> point.low() < point.high()));
    }
    XYPlot plot = new XYPlot(curves, Drawing.axis(x), Drawing.axis(y), lines);
    plot.setDataset(1, intervals);
    plot.setRenderer(1, bars);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.REVERSE);
    plot.setDomainGridlinePaint(Palette.GRID);
    plot.setRangeGridlinePaint(Palette.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return new Drawing(plot, legend());
  }

  private YIntervalSeries visiblePoints(int index, Predicate<Series.DataPoint> wanted) {
    YIntervalSeries points = new YIntervalSeries(index);
    for (Series.DataPoint point : series.get(index).points()) {
      if (wanted.test(point) && x.shows(point.x()) && y.shows(point.y())) {
        double low = y.shows(point.low()) ? point.low() : point.y();
        double high = y.shows(point.high()) ? point.high() : point.y();
        points.add(point.x(), point.y(), low, high);
      }
    }
    return points;
  }

  private static XYLineAndShapeRenderer lines() {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    // One path a series, or the dashes would start again at every point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    return renderer;
  }

  private static XYErrorRenderer errorBars() {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDefaultShapesVisible(false);
    renderer.setErrorStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return renderer;
  }

  private Legend legend() {
    Set<String> faintNames = new HashSet<>();
    List<Legend.Entry> entries = new ArrayList<>();
    for (Series each : series) {
      if (each.ink() != Series.Ink.FAINT) {
        entries.add(new Legend.Entry(each.name(), Pen.of(each)::drawSample));
      } else if (faintNames.add(each.name())) {
        Series grey = new Series(each.name(), List.of(), Series.Ink.FAINT, 0, 0);
        entries.add(new Legend.Entry(each.name(), Pen.of(grey)::drawSample));
      }
    }
    return new Legend(entries);
  }
}
