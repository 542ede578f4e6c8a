package wpcn.internal.study.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import wpcn.Utility;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Summary;

/** One case's averages: a row of a simulation's results, and of a figure's CSV. */
public record SummaryRow(Case treatment, Summary summary) {
  /**
   * The row's columns in order. Values are numbers or names, and not finite where there is none.
   *
   * @param varied the parameters that tell the rows apart
   */
  public Map<String, Object> cells(List<Parameter> varied, long seed) {
    Map<String, Object> cells = new LinkedHashMap<>();
    varied.forEach(parameter -> putParameter(cells, parameter));
    cells.put("scheme", Names.of(treatment.scheme()));
    cells.put("objective", Names.of(treatment.objective()));
    // Scripts pick CSV columns by number, so further metrics go at the end.
    Predicate<Metric> leading = Metric::isInEveryRelease;
    putMetrics(cells, leading);
    cells.put("method", Names.of(treatment.method()));
    cells.put("draws", summary.get(Metric.INFEASIBLE).count());
    cells.put("seed", seed);
    putMetrics(cells, leading.negate());
    if (treatment.scenario().utility() != Utility.THROUGHPUT) {
      cells.put("utility", Names.of(treatment.scenario().utility()));
    }
    return cells;
  }

  private void putMetrics(Map<String, Object> cells, Predicate<Metric> wanted) {
    Metric.reportedFor(treatment.scenario()).stream()
        .filter(wanted)
        .forEach(metric -> putEstimate(cells, metric.key(), summary.get(metric)));
  }

  /** Adds the columns {@code key}, {@code keyLow} and {@code keyHigh}. */
  private static void putEstimate(Map<String, Object> cells, String key, Estimate estimate) {
    cells.put(key, estimate.mean());
    cells.put(key + "Low", estimate.notBelowZero().low());
    cells.put(key + "High", estimate.high());
  }

  /** A parameter's column; {@code tau0} is taken by the mean harvest time. */
  static String column(Parameter parameter) {
    return parameter == Parameter.TAU0 ? "fixedTau0" : parameter.key();
  }

  private void putParameter(Map<String, Object> cells, Parameter parameter) {
    double value = treatment.scenario().get(parameter);
    if (parameter.quantity().isWhole() && !Double.isNaN(value)) {
      cells.put(column(parameter), (long) value);
    } else {
      cells.put(column(parameter), value);
    }
    if (ScenarioText.isUsuallyInDbm(parameter)) {
      cells.put(column(parameter) + "Dbm", ScenarioText.dbm(value));
    }
  }
}
