package wpcn.internal.figures;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import wpcn.internal.chart.Chart;
import wpcn.internal.io.csv.Csv;

/**
 * A finished figure.
 *
 * @param name its files' name, without an ending
 * @param data the CSV's rows; the first one's keys are the columns
 * @param numbers what the page shows under the picture; it may have no rows
 */
record Figure(
    String name, Chart chart, String caption, List<Map<String, Object>> data, TextTable numbers) {
  /** Such as "Figure 2. Sum throughput against the power limit." */
  String heading() {
    return "Figure " + chart.title() + ".";
  }

  String csv() {
    StringWriter text = new StringWriter();
    List<String> columns = List.copyOf(data.get(0).keySet());
    Csv csv = new Csv(text, columns);
    data.forEach(row -> csv.row(columns.stream().map(row::get).toList()));
    return text.toString();
  }
}
