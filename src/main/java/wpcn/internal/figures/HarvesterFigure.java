package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import wpcn.Harvester;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** Figure 1: the harvester curves. */
final class HarvesterFigure {
  /** The curve of the paper's own first figure, which is not the one that it simulates. */
  private static final Harvester FITTED = new Harvester.Logistic(0.024, 150, 0.014);

  private static final int STEPS = 400;
  private static final double LEAST_RANGE_WATTS = 0.06;

  private HarvesterFigure() {}

  static Figure of(Scenario scenario) {
    Harvester used = scenario.harvester();
    double assumed = scenario.get(Parameter.ASSUMED_EFFICIENCY);
    double range = Math.max(LEAST_RANGE_WATTS, saturatesAt(used));
    List<Series> series =
        List.of(
            curve("as simulated", used, range, 0),
            curve(
                "linear, η = " + Units.format(assumed, 4), new Harvester.Linear(assumed), range, 1),
            curve("the paper's fitted curve", FITTED, range, 2));
    LineChart chart =
        new LineChart(
            "1. Harvester curves",
            Axis.fromZero("Received power (mW)"),
            Axis.fromZero("Harvested power (mW)"),
            series);
    TextTable none = new TextTable(List.of(), List.of());
    return new Figure("1-harvesters", chart, caption(used), data(series), none);
  }

  /**
   * Four time constants past the threshold, where a logistic curve is within a few percent of M.
   */
  private static double saturatesAt(Harvester harvester) {
    return harvester instanceof Harvester.Logistic curve
        ? curve.threshold() + 4 / curve.steepness()
        : 0;
  }

  private static Series curve(String name, Harvester harvester, double range, int style) {
    double[] input =
        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> 1e3 * range * i / STEPS).toArray();
    double[] output = Arrays.stream(input).map(mw -> 1e3 * harvester.output(mw / 1e3)).toArray();
    return Series.line(name, input, output, style);
  }

  private static String caption(Harvester used) {
    return "The simulated harvester is "
        + describe(used)
        + (used.peakEfficiency() > 1 ? ", more than any real circuit can" : "")
        + ". The curve that the paper fits to measurements is "
        + describe(FITTED)
        + ". Those measurements are not available, so they are not drawn.";
  }

  private static String describe(Harvester harvester) {
    String peak =
        "puts out up to " + Units.format(100 * harvester.peakEfficiency(), 3) + "% of its input";
    return harvester instanceof Harvester.Logistic curve
        ? "logistic with M = %s, a = %s /W and b = %s, and %s"
            .formatted(
                Units.formatPower(curve.saturation()),
                Units.format(curve.steepness(), 4),
                Units.formatPower(curve.threshold()),
                peak)
        : "linear, and " + peak;
  }

  private static List<Map<String, Object>> data(List<Series> series) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Series each : series) {
      for (Series.DataPoint point : each.points()) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("series", each.name());
        row.put("receivedMilliwatts", point.x());
        row.put("harvestedMilliwatts", point.y());
        rows.add(row);
      }
    }
    return rows;
  }
}
