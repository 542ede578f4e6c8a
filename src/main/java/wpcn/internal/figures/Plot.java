package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryFormat;
import wpcn.internal.study.files.SummaryRow;

/** A line figure in the making: points are asked for now, and read once the simulation has run. */
final class Plot {
  /** The columns that place a row in any figure. */
  static final List<Parameter> PLACE =
      List.of(
          Parameter.MAX_POWER,
          Parameter.USERS,
          Parameter.STATION_ANTENNAS,
          Parameter.RECEIVER_ANTENNAS,
          Parameter.USER_ANTENNAS,
          Parameter.CSI_ERROR);

  private record PlannedPoint(double x, Supplier<SummaryRow> row, Supplier<Estimate> y) {}

  private final CaseAverages averages;
  private final Grid grid;
  private final Axis y;
  private final Map<Curve, List<PlannedPoint>> curves = new LinkedHashMap<>();

  Plot(CaseAverages averages, Grid grid, Axis y) {
    this.averages = averages;
    this.grid = grid;
    this.y = y;
  }

  /** One of the usual metrics along whole curves; a share is drawn in percent. */
  static Plot of(CaseAverages averages, Grid grid, Axis y, Metric metric, List<Curve> curves) {
    Plot plot = new Plot(averages, grid, y);
    double unit = metric.isShare() ? 100 : 1;
    for (Curve curve : curves) {
      for (double x : grid.points()) {
        Supplier<SummaryRow> row = averages.row(grid.at(curve.base(), x));
        plot.add(
            curve, new PlannedPoint(x, row, () -> row.get().summary().get(metric).times(unit)));
      }
    }
    return plot;
  }

  /** Adds a point whose height is a fraction, drawn in percent. */
  void addPercent(Curve curve, double x, Tally fraction) {
    Supplier<SummaryRow> row = averages.row(grid.at(curve.base(), x));
    add(curve, new PlannedPoint(x, row, () -> fraction.estimate().times(100)));
  }

  private void add(Curve curve, PlannedPoint point) {
    curves.computeIfAbsent(curve, each -> new ArrayList<>()).add(point);
  }

  Supplier<Figure> figure(String name, String title, String caption) {
    return () ->
        new Figure(name, new LineChart(title, grid.axis(), y, series()), caption, data(), table());
  }

  private List<Series> series() {
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (curve, points) -> {
          List<Series.DataPoint> drawn = points.stream().map(Plot::drawn).toList();
          series.add(
              new Series(curve.name(), drawn, Series.Ink.BOTH, curve.colour(), curve.dash()));
        });
    return series;
  }

  private static Series.DataPoint drawn(PlannedPoint point) {
    Estimate y = point.y().get().notBelowZero();
    return new Series.DataPoint(point.x(), y.mean(), y.low(), y.high());
  }

  private List<Map<String, Object>> data() {
    List<Map<String, Object>> rows = new ArrayList<>();
    curves.forEach(
        (curve, points) ->
            points.forEach(p -> rows.add(cells(curve.name(), p.x(), p.y().get(), p.row().get()))));
    return rows;
  }

  /** A CSV row: what is drawn, then all that is known of the case behind it. */
  static Map<String, Object> cells(String series, double x, Estimate y, SummaryRow row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("series", series);
    cells.put("x", x);
    SummaryRow.putEstimate(cells, "y", y);
    cells.put("yDraws", y.count());
    cells.putAll(row.cells(PLACE, 0));
    return cells;
  }

  private TextTable table() {
    List<List<String>> rows = new ArrayList<>();
    curves.forEach(
        (curve, points) ->
            points.forEach(p -> rows.add(texts(curve.name(), p.x(), p.y().get(), p.row().get()))));
    return new TextTable(header(grid, y), rows);
  }

  static List<String> header(Grid grid, Axis y) {
    return List.of(
        "Series", grid.axis().label(), y.label(), "Infeasible draws (%)", "Unpowered users (%)");
  }

  static List<String> texts(String series, double x, Estimate y, SummaryRow row) {
    return List.of(
        series,
        Units.format(x, 6),
        SummaryFormat.mean(y),
        SummaryFormat.percent(row.summary().get(Metric.INFEASIBLE)),
        SummaryFormat.percent(row.summary().get(Metric.UNPOWERED)));
  }
}
