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
 * @param data the CSV's rows, which all have the same columns
 * @param numbers what the page shows under the picture; it may have no rows
 */
record Figure(
    String name, Chart chart, String caption, List<Map<String, Object>> data, TextTable numbers) {
  String csv() {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text, List.copyOf(data.get(0).keySet()));
    data.forEach(row -> csv.row(List.copyOf(row.values())));
    return text.toString();
  }
}
