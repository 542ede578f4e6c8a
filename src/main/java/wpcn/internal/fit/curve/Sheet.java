package wpcn.internal.fit.curve;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;

/**
 * A table cut into cells, and parted into its header and the rows below.
 *
 * @param header the row of names, then the row of units if there is one; empty if there is none
 */
record Sheet(char separator, List<Row> header, List<Row> body) {
  /** The comma is last, because it is also a decimal mark in files that use the others. */
  private static final String SEPARATORS = "\t;|,";

  /** Ten times the most readings, since a sheet may have many rows of empty cells. */
  private static final int MAX_ROWS = 1_000_000;

  /** A line inside a quoted cell that holds two numbers side by side. */
  private static final Pattern SWALLOWED_ROW =
      Pattern.compile("\\n(?:[^\\n]{0,200}[\\t;|,])?[ +-]?[\\d.]{1,30}[\\t;|,][ +-]{0,2}\\d");

  static Sheet of(String text) {
    if (text.isBlank()) {
      throw new InputException("is empty");
    }
    if (text.startsWith("PK\3\4") || text.startsWith("ÐÏ\21à")) {
      throw new InputException("is a workbook; save the sheet as CSV");
    }
    List<Row> best = List.of();
    char separator = ',';
    long mostData = 0;
    long lines = text.lines().count();
    for (int i = 0; i < SEPARATORS.length() && 2 * mostData < lines; i++) {
      char candidate = SEPARATORS.charAt(i);
      List<Row> rows = text.indexOf(candidate) < 0 ? List.of() : rows(text, candidate);
      long data = rows.stream().filter(Row::isData).count();
      // A later separator must do clearly better, or the commas in "1,5;2,5" could win.
      if (data > 2 * mostData) {
        best = rows;
        separator = candidate;
        mostData = data;
      }
    }
    if (mostData == 0) {
      SEPARATORS
          .chars()
          .filter(c -> text.indexOf(c) >= 0)
          .forEach(c -> refuseEmptyColumn(text, (char) c));
      throw new InputException(
          "has no row with two numbers parted by a comma, a semicolon or a tab;"
              + " it needs a column of inputs and a column of outputs");
    }
    return split(separator, best);
  }

  /** Names the empty column, if this separator parts the text into a table with one of numbers. */
  private static void refuseEmptyColumn(String text, char separator) {
    List<Row> rows = rows(text, separator);
    List<Row> lone = rows.stream().filter(Row::hasOneNumber).toList();
    if (lone.isEmpty()) {
      return;
    }
    Row last = lone.get(lone.size() - 1);
    Row heading =
        rows.stream()
            .filter(row -> row.isHeading() && row.line() < last.line())
            .reduce((above, below) -> below)
            .orElse(Row.of(0, List.of()));
    int width = heading.isHeading() ? heading.cells().size() : last.cells().size();
    Optional<Column> empty =
        IntStream.range(0, width)
            .filter(
                i ->
                    lone.stream()
                        .noneMatch(
                            row -> row.line() > heading.line() && row.numeral(i).isPresent()))
            .mapToObj(i -> Column.of(i, heading.cell(i)))
            .max(
                Comparator.comparing((Column c) -> c.heading().saysOutput())
                    .thenComparing(c -> c.unit() != null));
    if (empty.isPresent()) {
      throw empty.get().emptyError();
    }
  }

  /** The parser forgives spaces around quoted cells or text after them, but not both at once. */
  private static List<Row> rows(String text, char separator) {
    List<Row> rows = rows(text, separator, CsvReader.builder().trimWhitespacesAroundQuotes(true));
    return rows.isEmpty()
        ? rows(text, separator, CsvReader.builder().allowExtraCharsAfterClosingQuote(true))
        : rows;
  }

  private static List<Row> rows(String text, char separator, CsvReader.CsvReaderBuilder parser) {
    try (Stream<Row> rows =
        parser
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(text)
            .stream()
            .map(Sheet::row)) {
      List<Row> filled = rows.filter(row -> row.filled() > 0).limit(MAX_ROWS + 1).toList();
      if (filled.size() > MAX_ROWS) {
        throw new InputException("has more than " + MAX_ROWS + " rows");
      }
      return filled;
    } catch (CsvParseException e) {
      return List.of();
    }
  }

  private static Row row(CsvRecord record) {
    if (record.getFields().stream()
        .anyMatch(cell -> cell.indexOf('\n') >= 0 && SWALLOWED_ROW.matcher(cell).find())) {
      throw new InputException(
          "line " + record.getStartingLineNumber(),
          "has a quotation mark that is not closed before the next reading");
    }
    return Row.of(record.getStartingLineNumber(), record.getFields());
  }

  /**
   * The header is the last heading above the data. Numbers in a preamble, such as a frequency and a
   * load, are not data if a heading with units comes below them.
   */
  private static Sheet split(char separator, List<Row> rows) {
    int withUnits = 0;
    while (withUnits < rows.size() && !namesUnits(rows.get(withUnits))) {
      withUnits++;
    }
    int data = firstData(rows, withUnits);
    if (data == rows.size()) {
      data = firstData(rows, 0);
    }
    int last = data - 1;
    while (last >= 0 && !rows.get(last).isHeading()) {
      last--;
    }
    List<Row> header = new ArrayList<>();
    if (last > 0 && holdsOnlyUnits(rows.get(last)) && rows.get(last - 1).isHeading()) {
      header.add(rows.get(last - 1));
    }
    if (last >= 0) {
      header.add(rows.get(last));
    }
    return new Sheet(separator, header, rows.subList(last + 1, rows.size()));
  }

  private static int firstData(List<Row> rows, int from) {
    return IntStream.range(from, rows.size())
        .filter(i -> rows.get(i).isData())
        .findFirst()
        .orElse(rows.size());
  }

  private static boolean namesUnits(Row row) {
    return row.isHeading() && row.cells().stream().anyMatch(c -> Heading.of(c).unit() != null);
  }

  private static boolean holdsOnlyUnits(Row row) {
    List<Heading> withUnits =
        row.cells().stream().map(Heading::of).filter(h -> h.unit() != null).toList();
    return !withUnits.isEmpty() && withUnits.stream().allMatch(h -> h.name().isEmpty());
  }

  /** {@return the columns that hold numbers} */
  List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    List<Row> data = body.stream().filter(Row::isData).toList();
    int width = data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int i = 0; i < width; i++) {
      int index = i;
      data.stream()
          .flatMap(row -> row.numeral(index).stream())
          .findFirst()
          .ifPresent(first -> columns.add(Column.of(index, heading(index), first)));
    }
    return columns;
  }

  /** {@return every column that has a heading or a cell in a reading} */
  List<Column> allColumns() {
    int width =
        Stream.concat(header.stream(), body.stream().filter(Row::isData))
            .mapToInt(row -> row.cells().size())
            .max()
            .orElse(0);
    return IntStream.range(0, width).mapToObj(i -> Column.of(i, heading(i))).toList();
  }

  private String heading(int column) {
    if (header.isEmpty()) {
      return "";
    }
    String name = header.get(0).cell(column);
    String unit = header.size() > 1 ? header.get(1).cell(column) : "";
    return unit.isEmpty() ? name : name + " (" + unit.replaceAll("[()\\[\\]]", "") + ")";
  }
}
