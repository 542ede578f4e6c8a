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
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Estimate;
import wpcn.internal.study.Parameter;

/** The forms of a simulation's results. Each can be written a row at a time. */
public enum SummaryFormat {
  TABLE,
  CSV,
  JSON_LINES;

  /** Returns what writes each row; a header comes with the first. */
  public Consumer<SummaryRow> writer(PrintWriter out, List<Parameter> varied, long seed) {
    return switch (this) {
      case TABLE -> new SummaryTable(out, varied, seed);
      case CSV -> new CsvRows(out, varied, seed);
      case JSON_LINES ->
          row -> out.append(Json.text(json -> object(json, row.cells(varied, seed)))).append('\n');
    };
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
      Map<String, Object> cells = row.cells(varied, seed);
      if (csv == null) {
        csv = new Csv(out, List.copyOf(cells.keySet()));
      }
      csv.row(List.copyOf(cells.values()));
    }
  }
}
