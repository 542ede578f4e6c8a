package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.Chart;
import wpcn.internal.chart.Subscripts;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.files.SummaryFormat;
import wpcn.internal.study.files.SummaryRow;

/** The numbers behind a figure's points: the rows of its CSV, and the table under its picture. */
final class FigureNumbers {
  /** The columns that place a row in any figure. */
  private static final List<Parameter> PLACE =
      List.of(
          Parameter.MAX_POWER,
          Parameter.USERS,
          Parameter.STATION_ANTENNAS,
          Parameter.RECEIVER_ANTENNAS,
          Parameter.USER_ANTENNAS,
          Parameter.CSI_ERROR);

  private final List<String> header;
  private final long seed;
  private final List<Map<String, Object>> data = new ArrayList<>();
  private final List<List<String>> texts = new ArrayList<>();

  FigureNumbers(Grid grid, Axis y, long seed) {
    this.header =
        List.of(
            "Series",
            grid.axis().label(),
            y.label(),
            "Infeasible draws (%)",
            "Unpowered users (%)");
    this.seed = seed;
  }

  static boolean isMostlyInfeasible(SummaryRow row) {
    return row.summary().get(Metric.INFEASIBLE).mean() > 0.5;
  }

  /** Adds what is drawn, then all that is known of the case behind it. */
  void add(String series, double x, Estimate y, SummaryRow row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("series", Subscripts.flatten(series));
    cells.put("x", x);
    cells.put("y", y.mean());
    cells.put("yLow", y.low());
    cells.put("yHigh", y.high());
    cells.put("yDraws", y.count());
    cells.putAll(row.cells(PLACE, seed));
    data.add(cells);
    texts.add(
        List.of(
            series,
            Units.format(x, 6),
            SummaryFormat.mean(y),
            SummaryFormat.percent(row.summary().get(Metric.INFEASIBLE)),
            SummaryFormat.percent(row.summary().get(Metric.UNPOWERED))));
  }

  Figure figure(String name, Chart chart, String caption) {
    return new Figure(name, chart, caption, data, new TextTable(header, texts));
  }
}
