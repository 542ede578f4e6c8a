package wpcn.internal.io.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.ComplexMatrix;
import wpcn.internal.io.csv.Csv;
import wpcn.internal.io.results.Answer.Solved;

/** One row for each user of each problem, so that the columns do not depend on the problems. */
final class CsvWriter implements ResultWriter {
  private final Writer out;
  private final Csv csv;
  private final List<Fields.Scalar> lastScalars = new ArrayList<>(List.of(Fields.LOWER_BOUND));
  private final List<Fields.PerUser> lastPerUser = new ArrayList<>();
  private long problem;

  CsvWriter(Writer out, boolean gradients) {
    this.out = out;
    if (gradients) {
      lastScalars.add(Fields.MAX_POWER_GRADIENT);
      lastPerUser.add(Fields.CIRCUIT_POWER_GRADIENT);
    }
    List<String> header = new ArrayList<>(List.of("problem"));
    Fields.TEXTS.forEach(field -> header.add(field.key()));
    Fields.SCALARS.forEach(field -> header.add(field.key()));
    header.add("user");
    Fields.PER_USER.forEach(field -> header.add(field.key()));
    Fields.REMARKS.forEach(field -> header.add(field.key()));
    Fields.USER_REMARKS.forEach(field -> header.add(field.key()));
    lastScalars.forEach(field -> header.add(field.key()));
    lastPerUser.forEach(field -> header.add(field.key()));
    csv = new Csv(out, header);
  }

  @Override
  public void add(Answer answer) {
    List<Object> start = new ArrayList<>(List.of(problem++));
    Fields.TEXTS.forEach(field -> start.add(field.in(answer)));
    Fields.SCALARS.forEach(field -> start.add(scalar(answer, field)));
    List<String> end = Fields.REMARKS.stream().map(field -> field.in(answer)).toList();
    List<List<Object>> numbers = users(answer, Fields.PER_USER);
    List<List<Object>> remarks = users(answer, Fields.USER_REMARKS);
    List<List<Object>> last = users(answer, lastPerUser);
    for (int k = 0; k < numbers.size(); k++) {
      List<Object> row = new ArrayList<>(start);
      row.add(answer instanceof Answer.Failed ? "" : k);
      row.addAll(numbers.get(k));
      row.addAll(end);
      row.addAll(remarks.get(k));
      lastScalars.forEach(field -> row.add(scalar(answer, field)));
      row.addAll(last.get(k));
      csv.row(row);
    }
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  private static Object scalar(Answer answer, Fields.Scalar field) {
    return answer instanceof Solved solved
        ? cell(field.of().applyAsDouble(solved.result()))
        : keyed(answer, field.key(), 0);
  }

  private static List<List<Object>> users(Answer answer, List<Fields.PerUser> fields) {
    if (answer instanceof Answer.Keyed keyed) {
      return IntStream.range(0, keyed.numbers("userAntennas").size())
          .mapToObj(k -> fields.stream().map(field -> keyed(answer, field.key(), k)).toList())
          .toList();
    }
    if (!(answer instanceof Solved solved)) {
      return List.of(Collections.nCopies(fields.size(), ""));
    }
    List<double[]> columns = fields.stream().map(field -> field.of().apply(solved)).toList();
    List<List<Object>> users = new ArrayList<>();
    for (int k = 0; k < solved.problem().users().size(); k++) {
      List<Object> cells = new ArrayList<>();
      for (double[] column : columns) {
        cells.add(cell(column[k]));
      }
      users.add(cells);
    }
    return users;
  }

  private static Object keyed(Answer answer, String key, int item) {
    List<ComplexMatrix> items =
        answer instanceof Answer.Keyed keyed ? keyed.numbers(key) : List.of();
    return items.isEmpty() ? "" : cell(items.get(item).re(0, 0));
  }

  /** Counts are written with no decimal point. */
  private static Object cell(double number) {
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }
}
