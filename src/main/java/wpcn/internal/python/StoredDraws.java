package wpcn.internal.python;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultFields.Dimension;
import wpcn.internal.io.results.ResultFile;
import wpcn.internal.io.results.ResultJson;
import wpcn.internal.io.results.ResultValues;

/** Some draws' results, which Python hands back to be saved. */
public final class StoredDraws {
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record FieldEntries(int[] shape, double[] entries) {}

  private final Map<String, FieldEntries> columns = new HashMap<>();

  /** Writes a result file with the results that the producer gives to its sink. */
  public static void save(
      String file, boolean batch, boolean gradients, Consumer<Consumer<ResultValues>> producer) {
    ResultFile.of(Harvesters.path(file), gradients).write(batch, producer);
  }

  /**
   * Takes one field of the records.
   *
   * @param shape the lengths of the field's axes
   * @param entries those of each draw in turn, row by row; a matrix's are complex
   */
  public void put(String key, int[] shape, double[] entries) {
    columns.put(key, new FieldEntries(shape, entries));
  }

  /** Gives each draw to the sink. The JSON list has each one's texts and notes, as a result's. */
  public void send(String draws, Consumer<ResultValues> sink) {
    int draw = 0;
    for (JsonValue own : JsonValue.parse(draws).list()) {
      sink.accept(new StoredDraw(draw++, own));
    }
  }

  private final class StoredDraw implements ResultValues {
    private final int draw;
    private final JsonValue own;
    private final boolean failed;

    StoredDraw(int draw, JsonValue own) {
      this.draw = draw;
      this.own = own;
      failed = own.get(ResultFields.ERROR.key()).isPresent();
    }

    @Override
    public @Nullable Object get(ResultField field) {
      FieldEntries column = columns.get(field.key());
      if (column == null || failed || !ResultRecord.hasPlace(field)) {
        return ResultJson.read(field, own);
      }
      for (int axis = field.lists(); axis < field.axes().size(); axis++) {
        if (column.shape()[axis] == 0) {
          // The result was read from a file that did not tell this size.
          return null;
        }
      }
      // An integer has no NaN.
      boolean isMissing = field.kind() == ResultField.Kind.COUNT && !holds(field.needs());
      return isMissing && field.lists() == 0 ? Double.NaN : value(field, column, 0, draw);
    }

    /** {@return the value at a place among all draws' items of an axis, without its padding} */
    private Object value(ResultField field, FieldEntries column, int axis, int place) {
      if (axis == field.axes().size()) {
        return column.entries()[place];
      }
      int places = column.shape()[axis];
      int length = length(field.axes().get(axis), places, place);
      if (axis < field.lists()) {
        List<Object> items = new ArrayList<>();
        for (int i = 0; i < length; i++) {
          items.add(value(field, column, axis + 1, place * places + i));
        }
        return items;
      }
      boolean isMatrix = field.kind() == ResultField.Kind.MATRIX;
      int rowLength = isMatrix ? column.shape()[axis + 1] : 1;
      int width = isMatrix ? length(field.axes().get(axis + 1), rowLength, place) : 1;
      double[] entries = new double[2 * length * width];
      for (int i = 0; i < length; i++) {
        for (int j = 0; j < width; j++) {
          int from = (place * places + i) * rowLength + j;
          System.arraycopy(column.entries(), 2 * from, entries, 2 * (i + j * length), 2);
        }
      }
      return ComplexMatrix.ofInterleaved(length, width, entries);
    }

    private int length(Dimension axis, int places, int place) {
      int antennas = axis == Dimension.ANTENNA ? count(ResultFields.USER_ANTENNAS, place) : 0;
      return antennas > 0 ? antennas : axis.used(places, count(ResultFields.BEAM_COUNT, draw));
    }

    private int count(ResultField field, int place) {
      return (int) Objects.requireNonNull(columns.get(field.key())).entries()[place];
    }
  }
}
