package wpcn.internal.io.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.csv.Csv;

/** One row for each user of each problem, so that the columns do not depend on the problems. */
final class CsvWriter implements ResultWriter {
  private final Writer out;
  private final Csv csv;
  private final List<ResultField> fields;

  /** The place of the column "user" among the fields: before the first that is by user. */
  private final int userColumn;

  private long problem;

  CsvWriter(Writer out, List<ResultField> table) {
    this.out = out;
    fields = table.stream().filter(ResultField::isInCsv).toList();
    userColumn = (int) fields.stream().takeWhile(field -> field.axes().isEmpty()).count();
    List<String> header = new ArrayList<>(fields.stream().map(ResultField::key).toList());
    header.add(userColumn, "user");
    header.add(0, "problem");
    csv = new Csv(out, header);
  }

  @Override
  public void add(ResultValues result) {
    List<@Nullable Object> values = new ArrayList<>();
    for (ResultField field : fields) {
      values.add(field.kind() == ResultField.Kind.TEXT ? result.text(field) : result.get(field));
    }
    int users = result.list(ResultFields.USER_ANTENNAS).size();
    for (int k = 0; k < Math.max(1, users); k++) {
      List<@Nullable Object> row = new ArrayList<>();
      for (Object value : values) {
        row.add(cell(value instanceof List<?> byUser ? byUser.get(k) : value));
      }
      row.add(userColumn, users == 0 ? "" : k);
      row.add(0, problem);
      csv.row(row);
    }
    problem++;
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }

  /** Whole numbers are written with no decimal point. */
  private static @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Double number && number == number.intValue()) {
      return number.intValue();
    }
    return value;
  }
}
