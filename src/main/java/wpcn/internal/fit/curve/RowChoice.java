package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** One {@code --where COLUMN=VALUE}: keeps the rows that have a value in a column. */
record RowChoice(Column column, String value) {
  private static final String FLAG = "--where";

  /** A message lists this many values. */
  private static final int SHOWN = 8;

  static RowChoice parse(String text, Sheet sheet) {
    int sign = text.lastIndexOf('=');
    if (sign <= 0) {
      throw new InputException(
          FLAG, "must be COLUMN=VALUE, as in frequency=915, but is " + Names.quote(text));
    }
    String name = Row.clean(text.substring(0, sign));
    List<Column> all = sheet.allColumns();
    List<Column> matches = all.stream().filter(column -> column.isCalled(name)).toList();
    if (matches.isEmpty()) {
      matches = all.stream().filter(column -> column.startsWithName(name)).toList();
    }
    if (matches.size() != 1) {
      throw new InputException(
          FLAG, Names.quote(name) + " must name one of the columns: " + ColumnChoice.list(all));
    }
    return new RowChoice(matches.get(0), Row.clean(text.substring(sign + 1)));
  }

  /** {@return the sheet with the chosen rows alone} */
  Sheet apply(Sheet sheet, Consumer<String> warn) {
    List<Row> kept = new ArrayList<>();
    List<Row> data = new ArrayList<>();
    Map<String, Boolean> matching = new HashMap<>();
    for (Row row : sheet.body()) {
      // A second table's heading stays, so that it is still refused.
      if (matching.computeIfAbsent(row.cell(column.index()), this::matches) || row.isHeading()) {
        kept.add(row);
      } else if (row.isData()) {
        data.add(row);
      }
    }
    if (kept.stream().noneMatch(Row::isData)) {
      throw new InputException(
          FLAG,
          "no reading has "
              + Names.quote(value)
              + " in "
              + column
              + ", which holds "
              + list(data.stream().map(row -> row.cell(column.index())).distinct().toList()));
    }
    long blank = data.stream().filter(row -> row.cell(column.index()).isEmpty()).count();
    if (blank > 0) {
      warn.accept(FLAG + " leaves out " + blank + " rows in which " + column + " is empty");
    }
    return new Sheet(sheet.separator(), sheet.header(), kept);
  }

  static String list(List<String> values) {
    return values.stream().limit(SHOWN).map(Names::quote).collect(Collectors.joining(", "))
        + (values.size() > SHOWN ? ", ..." : "");
  }

  /** "915MHz" is "915 MHz", and "915" is "915.0". */
  private boolean matches(String cell) {
    return cell.replace(" ", "").equalsIgnoreCase(value.replace(" ", ""))
        || number(value).filter(wanted -> number(cell).equals(Optional.of(wanted))).isPresent();
  }

  /** "2.400" could be two numbers, so only its own spelling matches it. */
  private static Optional<Double> number(String text) {
    return Numeral.parse(text)
        .filter(numeral -> numeral.unit() == null && !numeral.isAmbiguous())
        .map(numeral -> numeral.value(numeral.possibleMarks().get(0)));
  }
}
