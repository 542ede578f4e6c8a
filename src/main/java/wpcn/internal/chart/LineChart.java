package wpcn.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Curves and measurements against one variable, with error bars where points have them. */
public record LineChart(String title, Axis x, Axis y, List<Series> series) implements Chart {
  public LineChart {
    series = List.copyOf(series);
  }

  @Override
  public String svg() {
    Fonts.require();
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    XYErrorRenderer renderer = renderer();
    for (Series each : series) {
      style(renderer, data.getSeriesCount(), each);
      data.addSeries(visiblePoints(each));
    }
    XYPlot plot = new XYPlot(data, Canvas.axis(x), Canvas.axis(y), renderer);
    plot.setDomainGridlinePaint(Canvas.GRID);
    plot.setRangeGridlinePaint(Canvas.GRID);
    plot.setDomainGridlineStroke(new BasicStroke(0.6f));
    plot.setRangeGridlineStroke(new BasicStroke(0.6f));
    return Canvas.svg(title, plot);
  }

  private YIntervalSeries visiblePoints(Series source) {
    YIntervalSeries points = new YIntervalSeries(Canvas.printable(source.name()));
    for (Series.DataPoint point : source.points()) {
      if (x.shows(point.x()) && y.shows(point.y())) {
        double low = y.shows(point.low()) ? point.low() : point.y();
        double high = y.shows(point.high()) ? point.high() : point.y();
        points.add(point.x(), point.y(), low, high);
      }
    }
    return points;
  }

  private static XYErrorRenderer renderer() {
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    // Without caps, a point that has no interval shows no bar.
    renderer.setCapLength(0);
    renderer.setErrorStroke(new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    // One path a series, or the dashes would start again at every point.
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setUseFillPaint(true);
    renderer.setLegendLine(new Line2D.Double(-20, 0, 20, 0));
    return renderer;
  }

  private static void style(XYErrorRenderer renderer, int index, Series series) {
    Color colour = Palette.colour(series.colour());
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesFillPaint(index, series.dash() == 0 ? colour : Color.WHITE);
    renderer.setSeriesShape(index, Palette.marker(series.colour()));
    renderer.setSeriesStroke(index, Palette.stroke(series.dash()));
    renderer.setSeriesLinesVisible(index, series.ink() != Series.Ink.MARKERS);
    renderer.setSeriesShapesVisible(index, series.ink() != Series.Ink.LINE);
  }
}
