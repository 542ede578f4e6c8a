package wpcn.internal.io.results;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The variables of a MAT or NumPy result file, gathered result by result. */
final class Columns implements Closeable {
  private final List<TextColumn> texts = new ArrayList<>();
  private final List<NumberColumn> numbers = new ArrayList<>();

  Columns(List<ResultField> fields) throws IOException {
    for (ResultField field : fields) {
      if (field.kind() == ResultField.Kind.TEXT) {
        texts.add(new TextColumn(field));
      } else {
        numbers.add(new NumberColumn(field));
      }
    }
  }

  List<TextColumn> texts() {
    return texts;
  }

  /** {@return the variables that the results so far call for} */
  List<NumberColumn> numbers() {
    return numbers.stream().filter(NumberColumn::isNeeded).toList();
  }

  void add(ResultValues result) throws IOException {
    for (TextColumn column : texts) {
      column.add(result);
    }
    for (NumberColumn column : numbers) {
      column.add(result);
    }
  }

  @Override
  public void close() throws IOException {
    for (TextColumn column : texts) {
      column.close();
    }
    for (NumberColumn column : numbers) {
      column.close();
    }
  }
}
