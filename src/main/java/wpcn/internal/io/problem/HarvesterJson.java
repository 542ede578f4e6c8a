package wpcn.internal.io.problem;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.TextInput;

/** A harvester in JSON, as a problem, a scenario and a harvester file have it. */
public final class HarvesterJson {
  /** Far more than the largest table takes, however it is indented. */
  private static final int MAX_FILE_BYTES = 16 << 20;

  private static final List<String> KEYS =
      List.of("model", "M", "a", "b", "efficiency", "input", "output");
  private static final List<String> LOGISTIC_KEYS = List.of("model", "M", "a", "b");
  private static final List<String> LINEAR_KEYS = List.of("model", "efficiency");
  private static final List<String> TABLE_KEYS = List.of("model", "input", "output");

  private enum Model {
    LOGISTIC,
    LINEAR,
    TABLE
  }

  private HarvesterJson() {}

  /** {@return the harvester that a JSON object describes} */
  public static Harvester read(JsonValue json) {
    try {
      return switch (json.allowOnly(KEYS).get("model").named(Model.class)) {
        case LINEAR ->
            new Harvester.Linear(json.allowOnly(LINEAR_KEYS).get("efficiency").fraction());
        case LOGISTIC ->
            new Harvester.Logistic(
                json.allowOnly(LOGISTIC_KEYS).get("M").power(),
                json.get("a").number(),
                json.get("b").power());
        case TABLE ->
            new Harvester.Table(
                powers(json.allowOnly(TABLE_KEYS).get("input")), powers(json.get("output")));
      };
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  /** {@return the harvester in a file that {@code fit --json} wrote, or that holds nothing else} */
  public static Harvester readFile(Path file) {
    String text = TextInput.read(file, MAX_FILE_BYTES);
    try {
      if (!text.contains("{")) {
        throw new InputException(
            (text.isBlank() ? "is empty" : "is not a JSON object")
                + "; make a harvester file from measurements with"
                + " wpcn fit FILE.csv --model table --json");
      }
      JsonValue json = JsonValue.parse(text);
      if (json.get("harvester").isPresent()) {
        return read(json.get("harvester"));
      }
      if (KEYS.stream().noneMatch(key -> json.get(key).isPresent())) {
        throw json.error("is not a harvester file: it has neither \"harvester\" nor \"model\"");
      }
      return read(json);
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** Writes the field "harvester". */
  public static void write(JsonGenerator json, Harvester harvester) throws IOException {
    json.writeObjectFieldStart("harvester");
    if (harvester instanceof Harvester.Logistic curve) {
      json.writeStringField("model", "logistic");
      json.writeNumberField("M", curve.saturation());
      json.writeNumberField("a", curve.steepness());
      json.writeNumberField("b", curve.threshold());
    } else if (harvester instanceof Harvester.Linear line) {
      json.writeStringField("model", "linear");
      json.writeNumberField("efficiency", line.efficiency());
    } else if (harvester instanceof Harvester.Table table) {
      json.writeStringField("model", "table");
      numbers(json, "input", table.inputs());
      numbers(json, "output", table.outputs());
    }
    json.writeEndObject();
  }

  private static double[] powers(JsonValue json) {
    return JsonFields.list(json).stream().mapToDouble(JsonFields::power).toArray();
  }

  private static void numbers(JsonGenerator json, String key, double[] values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }
}
