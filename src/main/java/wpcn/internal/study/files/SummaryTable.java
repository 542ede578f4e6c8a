package wpcn.internal.study.files;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import wpcn.Utility;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;

/** Writes a simulation's rows as a table for people, with a header before the first. */
final class SummaryTable implements Consumer<SummaryRow> {
  private static final int VALUE_WIDTH = 10;
  private static final int MEAN_WIDTH = 21;
  private static final int SHARE_WIDTH = 19;
  private static final double MICROWATTS = 1e6;

  private record TableColumn(String heading, int width, Function<SummaryRow, String> text) {}

  private final PrintWriter out;
  private final List<Parameter> varied;
  private final long seed;
  private final List<TableColumn> columns = new ArrayList<>();

  SummaryTable(PrintWriter out, List<Parameter> varied, long seed) {
    this.out = out;
    this.varied = varied;
    this.seed = seed;
  }

  @Override
  public void accept(SummaryRow row) {
    if (columns.isEmpty()) {
      chooseColumns(row.treatment().scenario().utility());
      out.printf(
          Locale.ROOT,
          """
          Means with 95%% confidence intervals. Draws: %d, seed: %d, method: %s.
          A strict mean counts a draw with an unpowered user as zero.

          """,
          row.summary().get(Metric.INFEASIBLE).count(),
          seed,
          Names.of(row.treatment().method()));
      line(TableColumn::heading);
    }
    line(column -> column.text().apply(row));
  }

  private void chooseColumns(Utility utility) {
    varied.forEach(this::addParameter);
    columns.add(new TableColumn("scheme", 12, row -> Names.of(row.treatment().scheme())));
    columns.add(new TableColumn("objective", 10, row -> Names.of(row.treatment().objective())));
    if (utility == Utility.THROUGHPUT) {
      // An unpowered user sends nothing, so the minimum is strict already.
      addMean("sum (bit/s/Hz)", Metric.SUM_THROUGHPUT, 1);
      addMean("strict sum", Metric.STRICT_SUM_THROUGHPUT, 1);
      addMean("min (bit/s/Hz)", Metric.MIN_THROUGHPUT, 1);
      addMean("tau0 (s)", Metric.TAU0, 1);
    } else {
      addMean("harvested sum (uW)", Metric.SUM_HARVESTED, MICROWATTS);
      addMean("strict sum", Metric.STRICT_SUM_HARVESTED, MICROWATTS);
      addMean("harvested min (uW)", Metric.MIN_HARVESTED, MICROWATTS);
      addMean("strict min", Metric.STRICT_MIN_HARVESTED, MICROWATTS);
    }
    addShare("infeasible (%)", Metric.INFEASIBLE);
    addShare("unpowered (%)", Metric.UNPOWERED);
    addShare("unsolved (%)", Metric.UNSOLVED);
  }

  private void addParameter(Parameter parameter) {
    String heading = SummaryRow.column(parameter);
    columns.add(
        new TableColumn(
            heading,
            Math.max(VALUE_WIDTH, heading.length() + 1),
            row -> ScenarioText.show(parameter, row.treatment().scenario().get(parameter))));
  }

  private void addMean(String heading, Metric metric, double scale) {
    columns.add(
        new TableColumn(
            heading,
            MEAN_WIDTH,
            row -> SummaryFormat.mean(row.summary().get(metric).times(scale))));
  }

  private void addShare(String heading, Metric metric) {
    columns.add(
        new TableColumn(
            heading, SHARE_WIDTH, row -> SummaryFormat.percent(row.summary().get(metric))));
  }

  private void line(Function<TableColumn, String> cell) {
    StringBuilder line = new StringBuilder();
    for (TableColumn column : columns) {
      String text = cell.apply(column);
      line.append(text).append(" ".repeat(Math.max(0, column.width() - text.length()) + 1));
    }
    out.append(line.toString().stripTrailing()).append('\n');
  }
}
