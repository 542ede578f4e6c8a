package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a column, such as a frequency or a load, that tells several sweeps in one file apart. */
final class PooledSweeps {
  /** A value with fewer readings than this does not label a sweep. */
  private static final int SHORTEST_SWEEP = 3;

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
    Map<String, DoubleSummaryStatistics> inputs = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      inputs
          .computeIfAbsent(rows.get(i).cell(column.index()), cell -> new DoubleSummaryStatistics())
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
    return overlap && 2 * covered > rows.size()
        ? Optional.of(new Labels(column, List.copyOf(inputs.keySet())))
        : Optional.empty();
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
