package wpcn.internal.io.problem;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import wpcn.AntennaGroup;
import wpcn.InvalidProblemException;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Units;

/** The value of {@code antennaGroups} in JSON. */
public final class AntennaGroupsJson {
  private static final List<String> KEYS = List.of("antennas", "power");

  private AntennaGroupsJson() {}

  public static List<AntennaGroup> read(JsonValue json) {
    return JsonFields.list(json).stream().map(AntennaGroupsJson::group).toList();
  }

  /** Writes the field "antennaGroups". */
  public static void write(JsonGenerator json, List<AntennaGroup> groups) throws IOException {
    json.writeArrayFieldStart("antennaGroups");
    for (AntennaGroup group : groups) {
      json.writeStartObject();
      json.writeFieldName("antennas");
      int[] antennas = group.antennas().stream().mapToInt(each -> each).toArray();
      json.writeArray(antennas, 0, antennas.length);
      json.writeNumberField("power", group.power());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static AntennaGroup group(JsonValue json) {
    List<JsonValue> antennas = JsonFields.list(json.allowOnly(KEYS).get("antennas"));
    try {
      return new AntennaGroup(
          antennas.stream().map(AntennaGroupsJson::antenna).toList(),
          JsonFields.power(json.get("power")));
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  private static int antenna(JsonValue json) {
    double number = json.number();
    if (number != (int) number) {
      throw json.error("must be an antenna's number from 0, but is " + Units.format(number, 15));
    }
    return (int) number;
  }
}
