package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a column, such as a frequency or a load, that tells several sweeps in one file apart. */
final class PooledSweeps {
  /** A value with fewer readings than this does not label a sweep. */
  private static final int SHORTEST_SWEEP = 3;

  /** The share of rows that must follow a pattern, since a sweep may lack some readings. */
  private static final double MOST = 0.8;

  /** What a shell passes on without quotation marks. */
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w.,+-]{1,60}");

  private record Labels(Column column, List<String> values) {}

  private PooledSweeps() {}

  /** {@return a warning, if the readings of these rows hold more than one sweep} */
  static Optional<String> find(List<Column> others, List<Row> rows, List<Reading> readings) {
    if (Reading.isOneSweep(readings)) {
      return Optional.empty();
    }
    return others.stream()
        .flatMap(column -> labels(column, rows, readings).stream())
        .min(Comparator.comparingInt(labels -> labels.values().size()))
        .map(PooledSweeps::describe);
  }

  /** Most rows must be in sweeps, and two of those must cover some of the same inputs. */
  private static Optional<Labels> labels(Column column, List<Row> rows, List<Reading> readings) {
    List<String> cells = rows.stream().map(row -> row.cell(column.index())).toList();
    Map<String, DoubleSummaryStatistics> inputs = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      inputs
          .computeIfAbsent(cells.get(i), cell -> new DoubleSummaryStatistics())
          .accept(readings.get(i).input());
    }
    inputs.remove("");
    inputs.values().removeIf(s -> s.getCount() < SHORTEST_SWEEP || s.getMin() == s.getMax());
    List<DoubleSummaryStatistics> sweeps = new ArrayList<>(inputs.values());
    sweeps.sort(Comparator.comparingDouble(DoubleSummaryStatistics::getMin));
    boolean overlap = false;
    for (int i = 1; i < sweeps.size(); i++) {
      overlap |= sweeps.get(i).getMin() < sweeps.get(i - 1).getMax();
    }
    long covered = sweeps.stream().mapToLong(DoubleSummaryStatistics::getCount).sum();
    return overlap && 2 * covered > rows.size() && wasSet(cells, sweeps.size(), readings)
        ? Optional.of(new Labels(column, List.copyOf(inputs.keySet())))
        : Optional.empty();
  }

  /**
   * {@return whether a column was set for each sweep} One that was measured, such as a voltage or a
   * temperature, takes a few values too, but changes them anywhere.
   */
  private static boolean wasSet(List<String> cells, int values, List<Reading> readings) {
    return changesBetweenSweeps(cells, readings)
        || takesTurns(cells, values)
        || fillsGrid(cells, values, readings);
  }

  /** The sweeps follow each other, so the value changes seldom, and where the inputs turn back. */
  private static boolean changesBetweenSweeps(List<String> cells, List<Reading> readings) {
    int[] changes =
        IntStream.range(1, cells.size())
            .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
            .toArray();
    long atTurns = IntStream.of(changes).filter(i -> turnsAt(i, readings)).count();
    // Sweeps over ranges that follow each other join with no turn, so a majority is enough.
    return changes.length * SHORTEST_SWEEP < cells.size() && 2 * atTurns > changes.length;
  }

  private static boolean turnsAt(int row, List<Reading> readings) {
    boolean rises = false;
    boolean falls = false;
    for (int i = Math.max(1, row - 1); i < Math.min(readings.size(), row + 2); i++) {
      rises |= readings.get(i).input() > readings.get(i - 1).input();
      falls |= readings.get(i).input() < readings.get(i - 1).input();
    }
    return rises && falls;
  }

  /** The sweeps are interleaved, so the values come round in one order. */
  private static boolean takesTurns(List<String> cells, int values) {
    long inTurn =
        IntStream.range(values, cells.size())
            .filter(i -> cells.get(i).equals(cells.get(i - values)))
            .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
            .count();
    return inTurn >= MOST * (cells.size() - values);
  }

  /** In whatever order the rows are, each value meets each input equally often. */
  private static boolean fillsGrid(List<String> cells, int values, List<Reading> readings) {
    Map<Map.Entry<String, Double>, Long> meetings =
        IntStream.range(0, cells.size())
            .mapToObj(i -> Map.entry(cells.get(i), readings.get(i).input()))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    long inputs = readings.stream().mapToDouble(Reading::input).distinct().count();
    return meetings.values().stream()
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
        .values()
        .stream()
        .anyMatch(equallyOften -> equallyOften >= MOST * values * (double) inputs);
  }

  private static String describe(Labels labels) {
    Column column = labels.column();
    String name = isPlain(column.title()) ? column.title() : "" + (column.index() + 1);
    String value = labels.values().get(0).replace(" ", "");
    return "the file pools several sweeps: "
        + column
        + " holds "
        + RowChoice.list(labels.values())
        + ". Choose one, as in --where "
        + name
        + "="
        + (isPlain(value) ? value : "VALUE");
  }

  private static boolean isPlain(String text) {
    return PLAIN_WORD.matcher(text).matches();
  }
}
