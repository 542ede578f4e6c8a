package wpcn.internal.io.results.saved;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.json.JsonDocument;
import wpcn.internal.io.json.JsonDocuments;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultJson;
import wpcn.internal.io.results.ResultValues;

/**
 * The results in a file of any format and release.
 *
 * @param fields those that the format has a place for
 * @param isBatch whether the file is a list or has an axis of problems; of lines or rows, several
 */
public record SavedResults(List<ResultValues> results, List<ResultField> fields, boolean isBatch) {
  static final String NOT_OURS = "It is not a result file that wpcn wrote";

  public static SavedResults read(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".csv")) {
      return SavedRows.read(file);
    }
    if (ArrayFile.hasArrayName(file)) {
      return new SavedArrays(file).read();
    }
    List<ResultValues> results = new ArrayList<>();
    try (JsonDocuments documents = JsonDocuments.open(file, InputStream.nullInputStream())) {
      while (documents.hasNext()) {
        JsonDocument document = documents.next();
        JsonValue json = at(document.where(), document::parse);
        if (json.isList() && json.list().isEmpty()) {
          return new SavedResults(results, ResultFields.ALL, true);
        }
        results.add(at(document.where(), () -> fromJson(json)));
      }
      boolean isList = documents.isBatch() && name.endsWith(".json");
      return new SavedResults(results, ResultFields.ALL, isList || results.size() > 1);
    }
  }

  static <T> T at(Object where, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw e.in(where);
    }
  }

  private static ResultValues fromJson(JsonValue json) {
    if (!json.get("status").isPresent()) {
      throw json.error("has no status. " + NOT_OURS);
    }
    Map<ResultField, @Nullable Object> values = new HashMap<>();
    values.put(ResultFields.ERROR, ResultJson.read(ResultFields.ERROR, json));
    ResultFields.ALL.forEach(field -> values.put(field, ResultJson.read(field, json)));
    ResultValues result = values::get;
    // JSON leaves out what follows from the rest.
    if (result.holds(ResultField.Needs.ALLOCATION)) {
      List<ComplexMatrix> sent = new ArrayList<>();
      for (Object matrix : result.list(ResultFields.COVARIANCE)) {
        if (!(matrix instanceof ComplexMatrix square) || square.rows() != square.columns()) {
          throw json.get("users").error("must each have a square covariance");
        }
        sent.add(square);
      }
      values.put(ResultFields.USER_ANTENNAS, sent.stream().map(ComplexMatrix::rows).toList());
      values.put(ResultFields.TRANSMIT_POWER, sent.stream().map(SavedResults::trace).toList());
      values.put(ResultFields.BEAM_COUNT, result.list(ResultFields.BEAM_POWER).size());
    }
    for (ResultField field : ResultFields.ALL) {
      if (field.kind() == ResultField.Kind.MARK) {
        values.put(field, marks(field, result.list(field)));
      }
    }
    return result;
  }

  private static double trace(ComplexMatrix matrix) {
    return IntStream.range(0, matrix.rows()).mapToDouble(i -> matrix.re(i, i)).sum();
  }

  /** {@return a mark for each user up to the last of these} */
  private static List<Integer> marks(ResultField field, List<?> users) {
    List<Integer> marks = new ArrayList<>();
    for (Object user : users) {
      double k = ((Number) user).doubleValue();
      if (!(k >= 0 && k < Problem.MAX_USERS && k == Math.rint(k))) {
        throw new InputException(field.key() + "Users", "must hold indices of users, not " + k);
      }
      while (marks.size() <= k) {
        marks.add(0);
      }
      marks.set((int) k, 1);
    }
    return marks;
  }

  /** {@return a result whose texts are each one string, in the form that a solved one has} */
  static ResultValues fromFlat(Map<ResultField, @Nullable Object> values) {
    values.replaceAll((field, value) -> value instanceof String text ? parts(field, text) : value);
    if (values.get(ResultFields.STOP_REASON) == null) {
      ResultValues failed = values::get;
      values.put(ResultFields.ERROR, failed.text(ResultFields.MESSAGE));
      List<ResultField> kept = List.of(ResultFields.NAME, ResultFields.STATUS, ResultFields.ERROR);
      values.keySet().retainAll(kept);
    }
    return values::get;
  }

  private static @Nullable Object parts(ResultField field, String text) {
    if (text.isEmpty()) {
      return null;
    }
    return switch (field.key()) {
      case "message" -> List.of(text);
      case "bindingLimits" -> List.of(text.split(" ", -1));
      case "assumed" -> NamedProblem.assumedIn(text);
      default -> text;
    };
  }
}
