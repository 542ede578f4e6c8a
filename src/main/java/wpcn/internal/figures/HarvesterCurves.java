package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import wpcn.Harvester;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** Figures 1a and 1b: the harvesters' curves, on linear and on logarithmic axes. */
final class HarvesterCurves {
  private static final int STEPS = 250;
  private static final double MILLIWATTS = 1e3;
  private static final double LEAST_RANGE_WATTS = 0.06;

  /** The logarithmic view runs over these inputs, and leaves out outputs below the floor. */
  private static final double FIRST_WATTS = 1e-6;

  private static final double LAST_WATTS = 1e-2;
  private static final double FLOOR_WATTS = 1e-7;

  private static final TextTable NO_NUMBERS = new TextTable(List.of(), List.of());

  private final Scenario scenario;
  private final Map<String, Harvester> curves = new LinkedHashMap<>();

  HarvesterCurves(Scenario scenario, List<NamedHarvester> harvesters) {
    this.scenario = scenario;
    harvesters.forEach(each -> curves.put(each.name(), each.harvester()));
    double assumed = scenario.get(Parameter.ASSUMED_EFFICIENCY);
    curves.put("linear, η = " + Units.format(assumed, 4), new Harvester.Linear(assumed));
  }

  Figure linear() {
    double range = Math.max(LEAST_RANGE_WATTS, saturatesAt(scenario.harvester()));
    List<Series> series = series(share -> range * share, MILLIWATTS, 0);
    LineChart chart =
        new LineChart(
            "1a. The harvesters",
            Axis.fromZero("Received power (mW)"),
            Axis.fromZero("Harvested power (mW)"),
            series);
    String caption =
        "The straight line is what the linear baseline designs for. The measurements behind the"
            + " paper's fitted curve are not available, so they are not drawn.";
    return new Figure("1-harvesters", chart, caption, data(series, 1), NO_NUMBERS);
  }

  Figure logarithmic() {
    List<Series> series =
        series(share -> FIRST_WATTS * Math.pow(LAST_WATTS / FIRST_WATTS, share), 1, FLOOR_WATTS);
    double[] circuit = {scenario.circuitPower(), scenario.circuitPower()};
    Series level = Series.line("circuit power", new double[] {FIRST_WATTS, LAST_WATTS}, circuit, 0);
    series.add(new Series(level.name(), level.points(), Series.Ink.FAINT, 0, 0));
    LineChart chart =
        new LineChart(
            "1b. The harvesters at microwatts",
            Axis.log("Received power").in("W"),
            Axis.log("Harvested power").in("W"),
            series);
    String caption =
        "A user runs only if it harvests more than its circuit power. Where a curve lies below the"
            + " linear model at that level, the linear baseline sends too little to far users.";
    return new Figure("1b-harvesters-log", chart, caption, data(series, MILLIWATTS), NO_NUMBERS);
  }

  /** Four time constants past the threshold, a logistic curve is within a few percent of M. */
  private static double saturatesAt(Harvester harvester) {
    return harvester instanceof Harvester.Logistic curve
        ? curve.threshold() + 4 / curve.steepness()
        : 0;
  }

  /** {@code input} maps [0, 1] to watts, and {@code unit} converts watts for the chart. */
  private List<Series> series(DoubleUnaryOperator input, double unit, double floor) {
    List<Series> series = new ArrayList<>();
    curves.forEach(
        (name, harvester) -> {
          double[] watts =
              IntStream.rangeClosed(0, STEPS)
                  .mapToDouble(i -> input.applyAsDouble((double) i / STEPS))
                  .filter(each -> harvester.output(each) >= floor)
                  .toArray();
          double[] x = Arrays.stream(watts).map(each -> unit * each).toArray();
          double[] y = Arrays.stream(watts).map(each -> unit * harvester.output(each)).toArray();
          series.add(Series.line(name, x, y, series.size()));
        });
    return series;
  }

  private static List<Map<String, Object>> data(List<Series> series, double toMilliwatts) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Series each : series) {
      for (Series.DataPoint point : each.points()) {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("series", each.name());
        row.put("receivedMilliwatts", toMilliwatts * point.x());
        row.put("harvestedMilliwatts", toMilliwatts * point.y());
        rows.add(row);
      }
    }
    return rows;
  }
}
