package wpcn.internal.study.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.csv.Csv;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;

/** The forms of a simulation's results. Each can be written a row at a time. */
public enum SummaryFormat {
  TABLE,
  CSV,
  JSON_LINES;

  /** Returns what writes each row; a header comes with the first. */
  public Consumer<SummaryRow> writer(PrintWriter out, List<Parameter> varied, long seed) {
    return switch (this) {
      case TABLE -> new TableRows(out, varied, seed);
      case CSV -> new CsvRows(out, varied, seed);
      case JSON_LINES ->
          row -> out.append(Json.text(json -> object(json, cells(row, varied, seed)))).append('\n');
    };
  }

  private static Map<String, Object> cells(SummaryRow row, List<Parameter> varied, long seed) {
    Map<String, Object> cells = row.cells(varied);
    cells.put("seed", seed);
    return cells;
  }

  private static void object(JsonGenerator json, Map<String, Object> cells) throws IOException {
    json.writeStartObject();
    for (Map.Entry<String, Object> cell : cells.entrySet()) {
      if (cell.getValue() instanceof Double number) {
        Json.number(json, cell.getKey(), number);
      } else if (cell.getValue() instanceof Long whole) {
        json.writeNumberField(cell.getKey(), whole);
      } else {
        json.writeStringField(cell.getKey(), cell.getValue().toString());
      }
    }
    json.writeEndObject();
  }

  /** A mean as people read it: "1.234 ± 0.056". */
  public static String mean(Estimate estimate) {
    if (estimate.count() == 0) {
      return "-";
    }
    String margin = estimate.count() > 1 ? " ± " + Units.format(estimate.margin(), 2) : "";
    return Units.format(estimate.mean(), 4) + margin;
  }

  /** A share as people read it: "12.3 (10.4-14.5)", in percent. */
  public static String percent(Estimate share) {
    if (share.count() == 0) {
      return "-";
    }
    Estimate scaled = share.times(100);
    // One draw in a million must not read as none.
    String mean =
        scaled.mean() > 0 && scaled.mean() < 0.1
            ? "<0.1"
            : String.format(Locale.ROOT, "%.1f", scaled.mean());
    return String.format(Locale.ROOT, "%s (%.1f-%.1f)", mean, scaled.low(), scaled.high());
  }

  private static final class CsvRows implements Consumer<SummaryRow> {
    private final PrintWriter out;
    private final List<Parameter> varied;
    private final long seed;
    private @Nullable Csv csv;

    CsvRows(PrintWriter out, List<Parameter> varied, long seed) {
      this.out = out;
      this.varied = varied;
      this.seed = seed;
    }

    @Override
    public void accept(SummaryRow row) {
      Map<String, Object> cells = cells(row, varied, seed);
      if (csv == null) {
        csv = new Csv(out, List.copyOf(cells.keySet()));
      }
      csv.row(List.copyOf(cells.values()));
    }
  }

  private static final class TableRows implements Consumer<SummaryRow> {
    private static final int VALUE_WIDTH = 10;

    private final PrintWriter out;
    private final List<Parameter> varied;
    private final long seed;
    private boolean started;

    TableRows(PrintWriter out, List<Parameter> varied, long seed) {
      this.out = out;
      this.varied = varied;
      this.seed = seed;
    }

    @Override
    public void accept(SummaryRow row) {
      if (!started) {
        header(row);
        started = true;
      }
      for (Parameter parameter : varied) {
        lead(parameter, ScenarioText.show(parameter, row.treatment().scenario().get(parameter)));
      }
      line(
          Names.of(row.treatment().scheme()),
          Names.of(row.treatment().objective()),
          mean(row.summary().get(Metric.SUM_THROUGHPUT)),
          mean(row.summary().get(Metric.MIN_THROUGHPUT)),
          mean(row.summary().get(Metric.TAU0)),
          percent(row.summary().get(Metric.INFEASIBLE)),
          percent(row.summary().get(Metric.UNPOWERED)),
          percent(row.summary().get(Metric.UNSOLVED)));
    }

    private void header(SummaryRow first) {
      out.printf(
          Locale.ROOT,
          "Means with 95%% confidence intervals. Draws: %d, seed: %d, method: %s.\n\n",
          first.summary().get(Metric.SUM_THROUGHPUT).count(),
          seed,
          Names.of(first.treatment().method()));
      varied.forEach(parameter -> lead(parameter, SummaryRow.column(parameter)));
      line(
          "scheme",
          "objective",
          "sum (bit/s/Hz)",
          "min (bit/s/Hz)",
          "tau0 (s)",
          "infeasible (%)",
          "unpowered (%)",
          "unsolved (%)");
    }

    private void lead(Parameter parameter, String text) {
      int width = Math.max(VALUE_WIDTH, SummaryRow.column(parameter).length() + 1);
      out.append(text).append(" ".repeat(Math.max(0, width - text.length()) + 1));
    }

    private void line(Object... cells) {
      out.append(String.format(Locale.ROOT, "%-12s %-9s  %-21s %-21s %-20s %-19s %-19s %s", cells))
          .append('\n');
    }
  }
}
