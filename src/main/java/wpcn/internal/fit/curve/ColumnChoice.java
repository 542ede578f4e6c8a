package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * Which column is the input and which the output: by flag, else by heading, else by position.
 *
 * @param certain false if either was taken only because no other column could be meant
 */
record ColumnChoice(Column input, Column output, boolean certain) {
  /** A message lists this many columns. */
  private static final int SHOWN = 12;

  /**
   * Chooses among the columns of numbers.
   *
   * @param empty the columns that have a heading and no numbers
   */
  static ColumnChoice among(List<Column> columns, List<Column> empty, Hints hints) {
    refuseEmpty(empty, hints.input().column(), columns, ColumnChoice::saysInput);
    refuseEmpty(empty, hints.output().column(), columns, c -> c.heading().saysOutput());
    List<Column> rest = new ArrayList<>(columns);
    Optional<Column> input = take(flagged(rest, "input", hints.input().column()), rest);
    Optional<Column> output = take(flagged(rest, "output", hints.output().column()), rest);
    if (input.isEmpty()) {
      input = take(named(rest, "input", ColumnChoice::saysInput), rest);
    }
    if (output.isEmpty()) {
      output = take(named(rest, "output", c -> c.heading().saysOutput()), rest);
    }
    if (input.isPresent() && output.isPresent()) {
      return new ColumnChoice(input.get(), output.get(), true);
    }
    int missing = input.isEmpty() && output.isEmpty() ? 2 : 1;
    rest.removeIf(column -> column.heading().isAside());
    if (rest.size() > missing) {
      rest.removeIf(column -> column.unit() == null);
    }
    if (rest.size() < missing && !empty.isEmpty()) {
      throw empty.stream()
          .filter(c -> c.unit() != null)
          .findFirst()
          .orElse(empty.get(0))
          .emptyError();
    }
    if (rest.size() != missing) {
      throw new InputException(
          "cannot tell the input and the output among "
              + list(columns)
              + "; name them with --input-column and --output-column");
    }
    if (missing == 2 && rest.get(0).isEfficiency()) {
      return new ColumnChoice(rest.get(1), rest.get(0), false);
    }
    return new ColumnChoice(input.orElse(rest.get(0)), output.orElse(rest.get(missing - 1)), false);
  }

  private static boolean saysInput(Column column) {
    return column.heading().saysInput() && !column.isEfficiency();
  }

  /** Where the flag or the headings mean an empty column, no other may silently take its place. */
  private static void refuseEmpty(
      List<Column> empty, @Nullable String flag, List<Column> filled, Predicate<Column> named) {
    Predicate<Column> meant = flag == null ? named : column -> column.isCalled(Row.clean(flag));
    if (filled.stream().noneMatch(meant)) {
      // A column of words, such as "RF source", has no unit.
      for (Column column : empty) {
        if (meant.test(column) && (flag != null || column.unit() != null)) {
          throw column.emptyError();
        }
      }
    }
  }

  private static Optional<Column> take(Optional<Column> column, List<Column> rest) {
    column.ifPresent(rest::remove);
    return column;
  }

  private static Optional<Column> flagged(
      List<Column> columns, String side, @Nullable String flag) {
    if (flag == null) {
      return Optional.empty();
    }
    String name = Row.clean(flag);
    List<Column> matches = columns.stream().filter(column -> column.isCalled(name)).toList();
    if (matches.isEmpty()) {
      throw new InputException(
          "--" + side + "-column",
          Names.quote(flag) + " is none of the columns of numbers left: " + list(columns));
    }
    return only(matches, side);
  }

  /** Of the columns whose headings fit, a power goes before an efficiency, and that before none. */
  private static Optional<Column> named(List<Column> columns, String side, Predicate<Column> fits) {
    for (Predicate<Column> rank :
        List.<Predicate<Column>>of(Column::isPower, Column::isEfficiency, column -> true)) {
      List<Column> matches = columns.stream().filter(fits.and(rank)).toList();
      if (!matches.isEmpty()) {
        return only(matches, side);
      }
    }
    return Optional.empty();
  }

  private static Optional<Column> only(List<Column> matches, String side) {
    if (matches.size() > 1) {
      throw new InputException(
          "the " + side + " could be " + list(matches) + "; choose with --" + side + "-column");
    }
    return Optional.of(matches.get(0));
  }

  static String list(List<Column> columns) {
    return columns.stream().limit(SHOWN).map(Column::toString).collect(Collectors.joining(", "))
        + (columns.size() > SHOWN ? ", ..." : "");
  }
}
