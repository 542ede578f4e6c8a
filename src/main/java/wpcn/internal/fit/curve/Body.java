package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** The rows below a header, sorted into readings and rows to skip. Any other row is an error. */
final class Body {
  /** How people and programs write a reading that was not taken. */
  private static final Set<String> NO_READING =
      Set.of("", "-", "--", "?", "n/a", "na", "n.a.", "nan", "null", "none", "#n/a", "-inf");

  /** The labels of rows that sum up the readings above them. */
  private static final Set<String> SUMMARIES =
      Set.of("total", "sum", "mean", "average", "avg", "median", "min", "max");

  /** A message lists this many lines. */
  private static final int SHOWN = 8;

  private final List<Row> readings = new ArrayList<>();
  private final List<Row> skipped = new ArrayList<>();
  private final Sheet sheet;
  private final List<Column> columns;

  Body(Sheet sheet, ColumnChoice choice) {
    this.sheet = sheet;
    columns = List.of(choice.input(), choice.output());
    List<Row> rows = sheet.body().stream().filter(row -> !isFiller(row)).toList();
    List<Row> complete = rows.stream().filter(row -> numbers(row) == 2 && !isSummary(row)).toList();
    if (complete.isEmpty()) {
      throw new InputException(
          "has no row with numbers in both " + choice.input() + " and " + choice.output());
    }
    long first = complete.get(0).line();
    long last = complete.get(complete.size() - 1).line();
    for (Row row : rows) {
      sort(row, row.line() > first && row.line() < last);
    }
  }

  List<Row> readings() {
    return readings;
  }

  /** {@return a warning about the rows that were skipped, if any were} */
  List<String> warnings() {
    if (skipped.isEmpty()) {
      return List.of();
    }
    String lines =
        skipped.stream().limit(SHOWN).map(row -> "" + row.line()).collect(Collectors.joining(", "));
    String more = skipped.size() > SHOWN ? " and " + (skipped.size() - SHOWN) + " more" : "";
    return List.of("skipped for want of a reading: line " + lines + more);
  }

  private void sort(Row row, boolean amongReadings) {
    requireWhole(row);
    if (isSummary(row)) {
      skipped.add(row);
    } else if (numbers(row) == 2) {
      readings.add(row);
    } else if (numbers(row) == 0 && !amongReadings) {
      // A title above a table with no header, or a remark below the table.
      skipped.add(row);
    } else {
      columns.forEach(column -> requireNumberOrGap(row, column));
      skipped.add(row);
    }
  }

  private void requireNumberOrGap(Row row, Column column) {
    String cell = row.cell(column.index());
    if (row.numeral(column.index()).isEmpty() && !NO_READING.contains(lower(cell))) {
      throw new InputException(
          "line " + row.line() + ", " + column,
          Names.quote(cell)
              + " is not a number"
              + (row.isHeading() ? "; keep one table in a file, and start a remark with #" : ""));
    }
  }

  /** Refuses "1,5,2,5" under two headings. */
  private void requireWhole(Row row) {
    if (sheet.separator() != ',' || sheet.header().isEmpty()) {
      return;
    }
    int headings = sheet.header().get(0).cells().size();
    for (int i = headings; i < row.cells().size(); i++) {
      if (row.numeral(i).isPresent()) {
        throw new InputException(
            "line " + row.line(),
            "has a number beyond the header's "
                + headings
                + " columns; if commas are also decimal marks, part the columns with semicolons");
      }
    }
  }

  private long numbers(Row row) {
    return columns.stream().filter(column -> row.numeral(column.index()).isPresent()).count();
  }

  private boolean isFiller(Row row) {
    return row.isComment() || sheet.header().stream().anyMatch(h -> h.cells().equals(row.cells()));
  }

  private static boolean isSummary(Row row) {
    String label = row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    return SUMMARIES.contains(lower(label).replace(":", ""));
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
