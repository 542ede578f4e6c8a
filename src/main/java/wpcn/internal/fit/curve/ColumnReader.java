package wpcn.internal.fit.curve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * Turns one column's cells into watts.
 *
 * @param mark the decimal mark of a number such as "1,234", or null if nothing shows it
 */
record ColumnReader(Column column, Unit unit, @Nullable DecimalMark mark) {
  /** Powers outside this range in watts, other than 0, come from a wrong unit or column. */
  private static final double SMALLEST = 1e-24;

  static final double LARGEST = 1e9;

  /** {@return the cell in watts; an efficiency is a share of {@code input}} */
  double watts(Row row, double input) {
    Numeral numeral = row.numeral(column.index()).orElseThrow();
    Unit own = numeral.unit() == null ? unit : numeral.unit();
    if (own.isPower() != unit.isPower()) {
      throw error(row, "is not in a unit like " + unit.name());
    }
    if (numeral.unit() == null && mixesUnits()) {
      throw error(row, "has no unit, and nor has the heading");
    }
    double amount = amount(row, numeral);
    double watts = Double.isFinite(amount) ? own.watts(amount, input) : amount;
    if (Math.abs(watts) > LARGEST) {
      throw error(row, "is beyond 1e9 W when read as " + own.name());
    }
    return flushed(watts);
  }

  /** {@return the power in a cell, unless it cannot be read as one} */
  Optional<Double> wattsIfLegible(Row row) {
    try {
      return row.numeral(column.index()).map(numeral -> Math.max(0, watts(row, 0)));
    } catch (InputException illegible) {
      return Optional.empty();
    }
  }

  /** {@return the power, or 0 if it is too small to have been measured} */
  static double flushed(double watts) {
    return Math.abs(watts) < SMALLEST ? 0 : watts;
  }

  /** A unit seen only in the first cell says nothing about a cell without one. */
  private boolean mixesUnits() {
    return column.heading().unit() == null && unit.equals(column.unit());
  }

  private double amount(Row row, Numeral numeral) {
    if (!numeral.isAmbiguous()) {
      return numeral.value(numeral.possibleMarks().get(0));
    }
    if (mark == null) {
      throw error(
          row, "may hold a decimal mark or thousands; give --decimal point or --decimal comma");
    }
    return numeral.value(mark);
  }

  InputException error(Row row, String reason) {
    return new InputException(
        "line " + row.line() + ", " + column, Names.quote(row.cell(column.index())) + " " + reason);
  }

  /** {@return the decimal mark that the cells show, if they show just one} */
  static Optional<DecimalMark> shownMark(Sheet sheet, List<Row> rows, List<Column> columns) {
    List<DecimalMark> shown =
        rows.stream()
            .flatMap(row -> columns.stream().flatMap(c -> row.numeral(c.index()).stream()))
            .map(Numeral::possibleMarks)
            .filter(marks -> marks.size() == 1)
            .map(marks -> marks.get(0))
            .distinct()
            .toList();
    if (shown.isEmpty() && sheet.separator() == ',' && !holdsComma(rows, columns)) {
      return Optional.of(DecimalMark.POINT);
    }
    return shown.size() == 1 ? Optional.of(shown.get(0)) : Optional.empty();
  }

  private static boolean holdsComma(List<Row> rows, List<Column> columns) {
    return rows.stream()
        .anyMatch(row -> columns.stream().anyMatch(c -> row.cell(c.index()).contains(",")));
  }
}
