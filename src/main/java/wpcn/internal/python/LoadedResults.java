package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultField.Needs;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultFields.Dimension;
import wpcn.internal.io.results.ResultJson;
import wpcn.internal.io.results.ResultValues;
import wpcn.internal.io.results.saved.SavedResults;

/** Results from a file, as the records and notes that a solve gives Python. */
public final class LoadedResults {
  private static final ResultJson TEXTS =
      new ResultJson(
          ResultFields.ALL.stream().filter(field -> !ResultRecord.hasPlace(field)).toList());

  /** The axes that a batch pads. Any other is as long in every draw. */
  private static final List<Dimension> PADDED =
      List.of(Dimension.BEAM, Dimension.ANTENNA, Dimension.RECEIVER);

  private final Path file;
  private final SavedResults saved;
  private final Map<Dimension, Integer> lengths = new EnumMap<>(Dimension.class);
  private final Map<Object, Object> shared = new HashMap<>();
  private final ResultRecord record;
  private boolean isAlike = true;

  private LoadedResults(Path file, SavedResults saved) {
    this.file = file;
    this.saved = saved;
    for (Dimension axis : Dimension.values()) {
      lengths.put(axis, 0);
    }
    saved.results().forEach(this::survey);
    List<ResultField> fields =
        saved.fields().stream().filter(ResultRecord::hasPlace).filter(this::isThere).toList();
    record = new ResultRecord(new ResultRecord.Layout(fields, lengths));
  }

  public static LoadedResults of(String name) {
    Path file = Harvesters.path(name);
    return new LoadedResults(file, SavedResults.read(file));
  }

  public int count() {
    return saved.results().size();
  }

  public boolean isBatch() {
    return saved.isBatch();
  }

  /** {@return whether the results agree in their sizes, goal and assumptions, as a batch's do} */
  public boolean isAlike() {
    return isAlike;
  }

  public LoadedResults only(int index) {
    List<ResultValues> one = List.of(saved.results().get(index));
    return new LoadedResults(file, new SavedResults(one, saved.fields(), false));
  }

  /** {@return JSON that describes the record, and lists what else each result has} */
  public String describe() {
    return Json.text(this::describe);
  }

  private void describe(JsonGenerator json) throws IOException {
    json.writeStartObject();
    record.describe(json);
    json.writeArrayFieldStart("notes");
    for (ResultValues result : saved.results()) {
      json.writeStartObject();
      TEXTS.writeMembers(json, result);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** {@return the records of so many results, end to end} */
  public double[] records(int first, int count) {
    double[] one = new double[record.length()];
    double[] all = new double[Math.multiplyExact(count, one.length)];
    for (int i = 0; i < count; i++) {
      try {
        record.write(first + i, saved.results().get(first + i), one);
      } catch (InputException e) {
        throw e.in(file);
      }
      System.arraycopy(one, 0, all, i * one.length, one.length);
    }
    return all;
  }

  private boolean isThere(ResultField field) {
    if (!field.isConditional() && field.needs() != Needs.GRADIENTS) {
      return true;
    }
    ResultField sign = field.isConditional() ? field : ResultFields.MAX_POWER_GRADIENT;
    return saved.results().stream().anyMatch(result -> result.get(sign) != null);
  }

  private void survey(ResultValues result) {
    if (result.get(ResultFields.ERROR) != null) {
      return;
    }
    Map<Dimension, Integer> own = new EnumMap<>(Dimension.class);
    for (ResultField field : ResultFields.ALL) {
      if (Notes.HEADING.contains(field.key())) {
        share(field, result.text(field));
      }
      if (ResultRecord.hasPlace(field) && result.holds(field.needs())) {
        measure(field, result.get(field), 0, own);
      }
    }
    own.forEach((axis, length) -> lengths.merge(axis, length, Math::max));
    boolean isSolved = List.of("optimal", "feasible").contains(result.text(ResultFields.STATUS));
    if (isSolved && !result.holds(Needs.ALLOCATION)) {
      throw new InputException(file.toString(), "has a feasible result with no value");
    }
    // Without an allocation, a file may not tell the sizes.
    own.putIfAbsent(Dimension.SHIFTER, 0);
    own.keySet().removeAll(PADDED);
    if (!(result.number(ResultFields.BEAM_COUNT) > 0)) {
      own.remove(Dimension.SHIFTER);
    }
    if (isSolved) {
      own.forEach(this::share);
    }
  }

  private void share(Object what, Object value) {
    isAlike &= shared.computeIfAbsent(what, key -> value).equals(value);
  }

  private static void measure(
      ResultField field, @Nullable Object value, int axis, Map<Dimension, Integer> lengths) {
    if (value instanceof List<?> items) {
      lengths.merge(field.axes().get(axis), items.size(), Math::max);
      items.forEach(item -> measure(field, item, axis + 1, lengths));
    } else if (value instanceof ComplexMatrix matrix) {
      lengths.merge(field.axes().get(axis), matrix.rows(), Math::max);
      if (field.kind() == ResultField.Kind.MATRIX) {
        lengths.merge(field.axes().get(axis + 1), matrix.columns(), Math::max);
      }
    }
  }
}
