package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;
import wpcn.internal.study.Case;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryRow;

/** A line figure in the making: points are asked for now, and read once the simulation has run. */
final class Plot {
  /** A lenient mean is drawn where it exceeds the strict one by this share of the curve's top. */
  private static final double VISIBLE = 0.01;

  private record PlannedPoint(double x, Supplier<SummaryRow> row, Supplier<Estimate> y) {}

  private final CaseAverages averages;
  private final Grid grid;
  private final Axis y;
  private final Map<Curve, List<PlannedPoint>> curves = new LinkedHashMap<>();
  private @Nullable Metric metric;

  Plot(CaseAverages averages, Grid grid, Axis y) {
    this.averages = averages;
    this.grid = grid;
    this.y = y;
  }

  /** One of the usual metrics along whole curves. */
  static Plot of(CaseAverages averages, Grid grid, Axis y, Metric metric, List<Curve> curves) {
    Plot plot = new Plot(averages, grid, y);
    curves.forEach(curve -> plot.add(curve, metric, averages::row));
    return plot;
  }

  /** Adds a whole curve of a metric, the same for all curves. A share is drawn in percent. */
  void add(Curve curve, Metric drawn, Function<Case, Supplier<SummaryRow>> rows) {
    metric = drawn;
    double unit = drawn.isShare() ? 100 : 1;
    for (double x : grid.points()) {
      Supplier<SummaryRow> row = rows.apply(grid.at(curve.base(), x));
      add(curve, new PlannedPoint(x, row, () -> row.get().summary().get(drawn).times(unit)));
    }
  }

  /** Adds a point whose height is a mean times {@code unit}. */
  void add(Curve curve, double x, Tally height, double unit) {
    Supplier<SummaryRow> row = averages.row(grid.at(curve.base(), x));
    add(curve, new PlannedPoint(x, row, () -> height.estimate().times(unit)));
  }

  private void add(Curve curve, PlannedPoint point) {
    curves.computeIfAbsent(curve, each -> new ArrayList<>()).add(point);
  }

  Supplier<Figure> figure(String name, String title, String caption) {
    return figure(name, title, () -> caption);
  }

  /** For a caption that quotes results. */
  Supplier<Figure> figure(String name, String title, Supplier<String> caption) {
    return () -> {
      FigureNumbers numbers = new FigureNumbers(grid, y, averages.sampling().seed());
      curves.forEach(
          (curve, points) ->
              points.forEach(p -> numbers.add(curve.name(), p.x(), height(p), p.row().get())));
      return numbers.figure(name, new LineChart(title, grid.axis(), y, series()), caption.get());
    };
  }

  private List<Series> series() {
    List<Series> series = new ArrayList<>();
    curves.forEach((curve, points) -> series.add(line(curve, points)));
    if (metric == Metric.STRICT_SUM_THROUGHPUT) {
      curves.forEach((curve, points) -> lenient(curve, points).ifPresent(series::add));
    }
    List<Series.DataPoint> rings =
        curves.values().stream()
            .flatMap(List::stream)
            .filter(point -> FigureNumbers.isMostlyInfeasible(point.row().get()))
            .map(point -> plain(point.x(), height(point).mean()))
            .toList();
    // A plot of shares shows the infeasible draws themselves.
    if (!rings.isEmpty() && (metric == null || !metric.isShare())) {
      series.add(new Series("mostly infeasible", rings, Series.Ink.RINGS, 0, 0));
    }
    return series;
  }

  private Series line(Curve curve, List<PlannedPoint> points) {
    List<Series.DataPoint> drawn = new ArrayList<>();
    for (PlannedPoint point : points) {
      Estimate height = height(point);
      drawn.add(new Series.DataPoint(point.x(), height.mean(), height.low(), height.high()));
    }
    return new Series(curve.name(), drawn, Series.Ink.BOTH, curve.colour(), curve.dash());
  }

  private Optional<Series> lenient(Curve curve, List<PlannedPoint> points) {
    List<Series.DataPoint> drawn = new ArrayList<>();
    double top = 0;
    double excess = 0;
    for (PlannedPoint point : points) {
      double mean = point.row().get().summary().get(Metric.SUM_THROUGHPUT).mean();
      drawn.add(plain(point.x(), mean));
      top = Math.max(top, mean);
      excess = Math.max(excess, mean - height(point).mean());
    }
    return excess > VISIBLE * top
        ? Optional.of(
            new Series("lenient mean", drawn, Series.Ink.FAINT, curve.colour(), curve.dash()))
        : Optional.empty();
  }

  private Estimate height(PlannedPoint point) {
    return y.scale() == Axis.Scale.FROM_ZERO ? point.y().get().notBelowZero() : point.y().get();
  }

  private static Series.DataPoint plain(double x, double y) {
    return new Series.DataPoint(x, y, y, y);
  }
}
