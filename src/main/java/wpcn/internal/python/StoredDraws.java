package wpcn.internal.python;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import wpcn.ComplexMatrix;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ResultFile;
import wpcn.internal.python.ResultField.Dimension;

/** Some draws' results, which Python hands back to be saved. */
public final class StoredDraws {
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record FieldEntries(ResultField field, int[] shape, double[] entries) {}

  private final Map<String, FieldEntries> columns = new HashMap<>();

  /** Writes a result file with the answers that the producer gives to its sink. */
  public static void save(
      String file, boolean batch, boolean gradients, Consumer<Consumer<Answer>> producer) {
    ResultFile.of(Harvesters.path(file), gradients).write(batch, producer);
  }

  /**
   * Takes one field. A key that is no {@link ResultField} is passed over.
   *
   * @param shape the lengths of the field's axes
   * @param entries those of each draw in turn, row by row; a matrix's are complex
   */
  public void put(String key, int[] shape, double[] entries) {
    ResultField.ALL.stream()
        .filter(field -> field.key().equals(key))
        .forEach(field -> columns.put(key, new FieldEntries(field, shape, entries)));
  }

  /**
   * Gives each draw's answer to the sink.
   *
   * @param heading a JSON object with the texts that all draws share
   * @param draws a JSON list with each draw's status, stop reason and notes
   */
  public void send(String heading, String draws, Consumer<Answer> sink) {
    JsonValue shared = JsonValue.parse(heading);
    String name = shared.get("name").isNull() ? null : shared.get("name").text();
    int draw = 0;
    for (JsonValue own : JsonValue.parse(draws).list()) {
      if (own.get("error").isPresent()) {
        String error = own.get("error").text();
        boolean badInput = own.get("status").text().equals("invalid");
        sink.accept(new Answer.Failed(name, "", error, badInput ? null : new Throwable(error)));
      } else {
        sink.accept(new StoredAnswer(name, shared, own, this, draw));
      }
      draw++;
    }
  }

  /**
   * {@return a draw's items of a field, without their padding} There are none if the result was
   * pickled before the field existed.
   */
  List<ComplexMatrix> items(String key, int draw) {
    FieldEntries column = columns.get(key);
    if (column == null) {
      return List.of();
    }
    ResultField field = column.field();
    int places = field.isListed() ? column.shape()[0] : 1;
    int count = field.isBy(Dimension.BEAM) ? (int) number("beamCount", draw) : places;
    return new AbstractList<>() {
      @Override
      public ComplexMatrix get(int item) {
        int place = draw * places + item;
        return field.itemAxes().isEmpty() ? scalar(column.entries()[place]) : matrix(column, place);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  boolean has(String key) {
    return columns.containsKey(key);
  }

  double number(String key, int index) {
    FieldEntries column = columns.get(key);
    return column == null ? Double.NaN : column.entries()[index];
  }

  static ComplexMatrix scalar(double value) {
    return ComplexMatrix.ofInterleaved(1, 1, new double[] {value, 0});
  }

  private ComplexMatrix matrix(FieldEntries column, int place) {
    List<Dimension> axes = column.field().itemAxes();
    int[] stored = {1, 1};
    int[] own = {1, 1};
    for (int i = 0; i < axes.size(); i++) {
      stored[i] = column.shape()[column.shape().length - axes.size() + i];
      own[i] = axes.get(i) == Dimension.ANTENNA ? (int) number("userAntennas", place) : stored[i];
    }
    double[] entries = new double[2 * own[0] * own[1]];
    for (int i = 0; i < own[0]; i++) {
      for (int j = 0; j < own[1]; j++) {
        int from = (place * stored[0] + i) * stored[1] + j;
        System.arraycopy(column.entries(), 2 * from, entries, 2 * (i + j * own[0]), 2);
      }
    }
    return ComplexMatrix.ofInterleaved(own[0], own[1], entries);
  }
}
