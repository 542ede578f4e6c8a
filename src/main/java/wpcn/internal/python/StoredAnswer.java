package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.results.Answer;
import wpcn.internal.python.ResultField.Dimension;

/**
 * One of the {@link StoredDraws}, as a result file has it.
 *
 * @param heading the texts that all draws share
 * @param own the draw's status, stop reason and {@link Notes}
 */
record StoredAnswer(
    @Nullable String name, JsonValue heading, JsonValue own, StoredDraws draws, int draw)
    implements Answer.Keyed {
  /** JSON has these fields in another form, or not at all. The rest go in under their keys. */
  private static final Set<String> NOT_PLAIN =
      Set.of(
          "beamCount",
          "beamPower",
          "beamDirection",
          "requiredPower",
          "transmitPower",
          "unpowered",
          "userAntennas",
          "pastTable",
          "givenDownlinkGradient",
          "givenUplinkGradient");

  @Override
  public String where() {
    return "";
  }

  @Override
  public String status() {
    return text("status");
  }

  @Override
  public List<String> messages() {
    return texts("messages");
  }

  @Override
  public String text(String key) {
    JsonValue plain = heading.get(key).isPresent() ? heading.get(key) : own.get(key);
    return switch (key) {
      case "message" -> String.join(" ", messages());
      case "assumed" -> NamedProblem.describe(assumed());
      default -> plain.isText() ? plain.text() : plain.isList() ? String.join(" ", texts(key)) : "";
    };
  }

  @Override
  public List<ComplexMatrix> numbers(String key) {
    return switch (key) {
      case "gridTau0" -> grid(0);
      case "gridValue" -> grid(1);
      case "beamCount" -> hasAllocation() ? draws.items(key, draw) : List.of();
      case "phaseSettings" ->
          draws.number("beamCount", draw) > 0 ? draws.items(key, draw) : List.of();
      default -> draws.items(key, draw);
    };
  }

  @Override
  public void writeFields(JsonGenerator json) throws IOException {
    for (String key : List.of("objective", "utility", "method", "status", "stopReason")) {
      json.writeStringField(key, text(key));
    }
    List<ResultField> plain =
        ResultField.ALL.stream()
            .filter(field -> !NOT_PLAIN.contains(field.key()))
            .filter(field -> hasAllocation() || field.needs() != ResultField.Needs.ALLOCATION)
            .toList();
    for (Member member : members(plain.stream().filter(field -> !field.isListed()))) {
      member.write(json, 0);
    }
    if (hasAllocation()) {
      objects(
          json,
          "beams",
          List.of(
              new Member("power", false, numbers("beamPower")),
              new Member("direction", true, numbers("beamDirection"))));
      objects(json, "users", members(plain.stream().filter(field -> field.isBy(Dimension.USER))));
    }
    for (ResultField field : plain) {
      if (field.isListed() && !field.isBy(Dimension.USER)) {
        vector(json, field);
      }
    }
    if (!grid(0).isEmpty()) {
      objects(
          json,
          "tau0Grid",
          List.of(new Member("tau0", false, grid(0)), new Member("value", false, grid(1))));
    }
    remarks(json);
  }

  private void vector(JsonGenerator json, ResultField field) throws IOException {
    List<ComplexMatrix> items = numbers(field.key());
    if (field.needs() != ResultField.Needs.GRADIENTS ? items.isEmpty() : !draws.has(field.key())) {
      return;
    }
    if (field.needs() == ResultField.Needs.GRADIENTS && !hasGradients()) {
      json.writeNullField(field.key());
      return;
    }
    json.writeArrayFieldStart(field.key());
    for (ComplexMatrix item : items) {
      double number = item.re(0, 0);
      if (field.needs() == ResultField.Needs.GRADIENTS) {
        json.writeNumber(number);
      } else {
        json.writeNumber((int) number);
      }
    }
    json.writeEndArray();
  }

  /** Each of these keys is left out when there is nothing to say. */
  private void remarks(JsonGenerator json) throws IOException {
    for (String key : List.of("unpowered", "pastTable")) {
      List<ComplexMatrix> marks = numbers(key);
      int[] users =
          IntStream.range(0, marks.size()).filter(k -> marks.get(k).re(0, 0) > 0).toArray();
      if (users.length > 0) {
        json.writeFieldName(key + "Users");
        json.writeArray(users, 0, users.length);
      }
    }
    if (Double.isFinite(draws.number("requiredPower", draw))) {
      json.writeNumberField("requiredPower", draws.number("requiredPower", draw));
    }
    for (String key : List.of("bindingLimits", "messages")) {
      if (!texts(key).isEmpty()) {
        Notes.texts(json, key, texts(key));
      }
    }
    if (!assumed().isEmpty()) {
      json.writeObjectFieldStart("assumed");
      for (String key : heading.get("assumed").keys()) {
        json.writeStringField(key, heading.get("assumed").get(key).text());
      }
      json.writeEndObject();
    }
  }

  /** A key with its value in each object of a list. */
  private record Member(String key, boolean isMatrix, List<ComplexMatrix> items) {
    void write(JsonGenerator json, int item) throws IOException {
      double number = items.get(item).re(0, 0);
      if (isMatrix && !Double.isNaN(number)) {
        Json.matrix(json, key, items.get(item));
      } else if (number == (int) number) {
        json.writeNumberField(key, (int) number);
      } else {
        Json.number(json, key, number);
      }
    }
  }

  private List<Member> members(Stream<ResultField> fields) {
    return fields
        .map(field -> new Member(field.key(), !field.itemAxes().isEmpty(), numbers(field.key())))
        .filter(member -> !member.items().isEmpty())
        .toList();
  }

  private static void objects(JsonGenerator json, String key, List<Member> members)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (int item = 0; item < members.get(0).items().size(); item++) {
      json.writeStartObject();
      for (Member member : members) {
        member.write(json, item);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private boolean hasAllocation() {
    return !Double.isNaN(draws.number("value", draw));
  }

  private boolean hasGradients() {
    return !Double.isNaN(draws.number("maxPowerGradient", draw));
  }

  private Map<String, String> assumed() {
    Map<String, String> assumed = new LinkedHashMap<>();
    JsonValue json = heading.get("assumed");
    json.keys().forEach(key -> assumed.put(key, json.get(key).text()));
    return assumed;
  }

  private List<String> texts(String key) {
    return list(key).stream().map(JsonValue::text).toList();
  }

  private List<ComplexMatrix> grid(int part) {
    return list("tau0Grid").stream()
        .map(point -> point.list().get(part))
        .map(entry -> StoredDraws.scalar(entry.isNumber() ? entry.number() : Double.NaN))
        .toList();
  }

  private List<JsonValue> list(String key) {
    return own.get(key).isPresent() ? own.get(key).list() : List.of();
  }
}
