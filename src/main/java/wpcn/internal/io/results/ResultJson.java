package wpcn.internal.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.results.ResultField.Kind;
import wpcn.internal.io.results.ResultField.Needs;

/** Some fields of a result as the members of a JSON object. Immutable. */
public final class ResultJson {
  /** Keys that stand in this order for those who read the text. Any other follows them. */
  private static final List<String> ORDER =
      List.of(
          ("name objective utility method status stopReason value upperBound lowerBound tau0"
                  + " energyCovariance beams phaseSettings users tau covariance precoder"
                  + " receivedPower harvestedPower throughput downlinkGradient uplinkGradient"
                  + " maxPowerGradient antennaPowerGradient antennaGroupsGradient tau0Grid"
                  + " unpoweredUsers pastTableUsers requiredPower bindingLimits messages assumed")
              .split(" ", -1));

  private static final ResultJson WHOLE = new ResultJson(ResultFields.ALL);

  /** A key with one field's value, or with a list of objects that is as long as that value. */
  private record Member(String key, int field, List<Member> inner) {}

  private final List<ResultField> fields = new ArrayList<>();
  private final List<Member> members;

  public ResultJson(List<ResultField> table) {
    List<Integer> all = new ArrayList<>();
    for (ResultField field : table) {
      if (!field.jsonPath().isEmpty()) {
        all.add(fields.size());
        fields.add(field);
      }
    }
    all.add(fields.size());
    fields.add(ResultFields.ERROR);
    members = members(all, 0);
  }

  private List<Member> members(List<Integer> indices, int depth) {
    Map<String, List<Integer>> byKey = new LinkedHashMap<>();
    for (int i : indices) {
      byKey.computeIfAbsent(fields.get(i).jsonPath().get(depth), key -> new ArrayList<>()).add(i);
    }
    List<Member> found = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> entry : byKey.entrySet()) {
      int first = entry.getValue().get(0);
      boolean isLast = fields.get(first).jsonPath().size() == depth + 1;
      List<Member> inner = isLast ? List.of() : members(entry.getValue(), depth + 1);
      found.add(new Member(entry.getKey(), first, inner));
    }
    // The points of tau0Grid have keys of a result, but in another order.
    if (depth == 0 || fields.get(indices.get(0)).axes().get(0) == ResultFields.Dimension.USER) {
      found.sort(
          Comparator.comparingInt(
              member -> Math.floorMod(ORDER.indexOf(member.key()), ORDER.size() + 1)));
    }
    return found;
  }

  /** Writes a whole result as one line, with no line end. */
  public static void write(Writer out, ResultValues result) {
    Json.write(
        out,
        json -> {
          json.writeStartObject();
          WHOLE.writeMembers(json, result);
          json.writeEndObject();
        });
  }

  public void writeMembers(JsonGenerator json, ResultValues result) throws IOException {
    new Writing(json, result).object(members, new int[0]);
  }

  /** {@return whether there would be no members} */
  public boolean isEmpty(ResultValues result) {
    for (Member member : members) {
      ResultField field = fields.get(member.field());
      if (!isLeftOut(field, shown(field, result), result)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLeftOut(ResultField field, @Nullable Object value, ResultValues result) {
    if (value == null) {
      return field != ResultFields.NAME;
    }
    boolean isEmpty =
        (value instanceof List<?> items && items.isEmpty())
            || (value instanceof Map<?, ?> pairs && pairs.isEmpty())
            || (value instanceof Number number && !Double.isFinite(number.doubleValue()));
    return (isEmpty && field.isSparse())
        || (field.needs() == Needs.ALLOCATION && !result.holds(Needs.ALLOCATION));
  }

  private static @Nullable Object shown(ResultField field, ResultValues result) {
    if (field.kind() != Kind.MARK) {
      return result.get(field);
    }
    List<?> marks = result.list(field);
    List<Integer> marked = new ArrayList<>();
    for (int k = 0; k < marks.size(); k++) {
      if (((Number) marks.get(k)).doubleValue() > 0) {
        marked.add(k);
      }
    }
    return marked;
  }

  /** {@return a field as a JSON result has it, or null if not there} Marks come as indices. */
  public static @Nullable Object read(ResultField field, JsonValue result) {
    return field.jsonPath().isEmpty() ? null : read(field, result, 0);
  }

  private static @Nullable Object read(ResultField field, JsonValue object, int depth) {
    JsonValue json = object.get(field.jsonPath().get(depth));
    if (!json.isPresent()
        || (json.isNull() && (field.kind() == Kind.TEXT || field.lists() > depth))) {
      return null;
    }
    if (depth + 1 == field.jsonPath().size()) {
      return readValue(field, json, field.lists() - depth);
    }
    List<Object> items = new ArrayList<>();
    for (JsonValue inner : json.list()) {
      Object item = read(field, inner, depth + 1);
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return items;
  }

  private static Object readValue(ResultField field, JsonValue json, int lists) {
    if (lists > 0) {
      return json.list().stream().map(item -> readValue(field, item, lists - 1)).toList();
    }
    if (field.kind() != Kind.TEXT) {
      if (json.isNull() || field.kind().itemAxes == 0) {
        return json.isNull() ? Double.NaN : json.number();
      }
      ComplexMatrix matrix = json.matrix();
      if (field.kind() == Kind.VECTOR && matrix.columns() > 1) {
        throw json.error("must be one column");
      }
      return matrix;
    }
    if (field.key().equals("assumed")) {
      Map<String, String> pairs = new LinkedHashMap<>();
      json.keys().forEach(key -> pairs.put(key, json.get(key).text()));
      return pairs;
    }
    return field.isSparse() ? json.list().stream().map(JsonValue::text).toList() : json.text();
  }

  /** One result on its way out. */
  private final class Writing {
    private final JsonGenerator json;
    private final ResultValues result;
    private final List<@Nullable Object> values = new ArrayList<>();

    Writing(JsonGenerator json, ResultValues result) {
      this.json = json;
      this.result = result;
      for (ResultField field : fields) {
        values.add(shown(field, result));
      }
    }

    /** Takes the object's index in each list that it is in. */
    void object(List<Member> keys, int[] at) throws IOException {
      for (Member member : keys) {
        ResultField field = fields.get(member.field());
        Object value = values.get(member.field());
        for (int i = 0; i < at.length && value != null; i++) {
          // A list that was read from a padded array ends at its last number.
          List<?> items = (List<?>) value;
          value = at[i] < items.size() ? items.get(at[i]) : i + 1 < at.length ? null : Double.NaN;
        }
        if (isLeftOut(field, value, result)) {
          continue;
        }
        json.writeFieldName(member.key());
        if (member.inner().isEmpty()) {
          value(field, result.holds(field.needs()) ? value : null);
          continue;
        }
        int[] inner = Arrays.copyOf(at, at.length + 1);
        json.writeStartArray();
        for (int i = 0; i < ((List<?>) Objects.requireNonNull(value)).size(); i++) {
          inner[at.length] = i;
          json.writeStartObject();
          object(member.inner(), inner);
          json.writeEndObject();
        }
        json.writeEndArray();
      }
    }

    private void value(ResultField field, @Nullable Object value) throws IOException {
      if (value instanceof List<?> items) {
        json.writeStartArray();
        for (Object item : items) {
          value(field, item);
        }
        json.writeEndArray();
      } else if (value instanceof Map<?, ?> pairs) {
        json.writeStartObject();
        for (Map.Entry<?, ?> pair : pairs.entrySet()) {
          json.writeStringField((String) pair.getKey(), (String) pair.getValue());
        }
        json.writeEndObject();
      } else if (value instanceof ComplexMatrix matrix) {
        Json.matrix(json, matrix);
      } else if (value instanceof String text) {
        json.writeString(text);
      } else if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
        json.writeNull();
      } else if (field.kind() == Kind.REAL) {
        json.writeNumber(number.doubleValue());
      } else {
        json.writeNumber(number.intValue());
      }
    }
  }
}
