package wpcn.internal.study.files;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.AntennaGroupsJson;
import wpcn.internal.io.problem.AntennaPower;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.TextInput;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Quantity;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.ScenarioException;

/** Reads a scenario file: a JSON object of the values that differ from the defaults. */
public final class ScenarioFile {
  /** A file with the largest table and a group for each of 1,024 antennas has about 100 kB. */
  private static final int MAX_BYTES = 16 << 20;

  /** The harvester is an object as in a problem, so that a fitted one can be pasted in. */
  private static final String HARVESTER = "harvester";

  private static final String GROUPS = "antennaGroups";
  private static final String UTILITY = "utility";

  private static final List<Parameter> PLAIN =
      Arrays.stream(Parameter.values()).filter(each -> !each.isHarvester()).toList();

  private static final List<String> KEYS =
      Stream.concat(PLAIN.stream().map(Parameter::key), Stream.of(HARVESTER, GROUPS, UTILITY))
          .toList();

  private ScenarioFile() {}

  public static Scenario read(Path file) {
    String text = TextInput.read(file, MAX_BYTES);
    try {
      return read(JsonValue.parse(text));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** Values that are at odds with each other pass, as flags may yet change them. */
  public static Scenario read(JsonValue json) {
    try {
      return withObjects(withNumbers(json.allowOnly(KEYS)), json);
    } catch (ScenarioException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
  }

  private static Scenario withNumbers(JsonValue json) {
    Scenario scenario = Scenario.defaults();
    for (Parameter parameter : PLAIN) {
      JsonValue given = json.get(parameter.key());
      if (parameter == Parameter.ANTENNA_POWER && given.isList()) {
        scenario = scenario.withAntennaPowers(AntennaPower.read(given).watts());
      } else if (given.isPresent()) {
        scenario = scenario.with(parameter, value(parameter, given));
      }
    }
    return scenario;
  }

  private static Scenario withObjects(Scenario numbers, JsonValue json) {
    Scenario scenario = numbers;
    if (json.get(HARVESTER).isPresent()) {
      scenario = scenario.withHarvester(HarvesterJson.read(json.get(HARVESTER)));
    }
    if (json.get(GROUPS).isPresent()) {
      scenario = scenario.withAntennaGroups(AntennaGroupsJson.read(json.get(GROUPS)));
    }
    if (json.get(UTILITY).isPresent()) {
      scenario = scenario.withUtility(json.get(UTILITY).named(Utility.class));
    }
    return scenario;
  }

  private static double value(Parameter parameter, JsonValue given) {
    if (parameter.quantity() == Quantity.POWER) {
      return given.power();
    }
    if (parameter.quantity() == Quantity.SWITCH) {
      return given.bool() ? 1 : 0;
    }
    String text = given.isText() ? given.text() : Units.format(given.number(), 17);
    try {
      return ScenarioText.parse(parameter, text);
    } catch (InputException e) {
      throw given.error(e.reason());
    }
  }

  /** A scenario file of what no {@link Parameter} holds: a table, lists of limits, the utility. */
  public static String objects(Scenario scenario) {
    return Json.text(json -> writeObjects(json, scenario));
  }

  private static void writeObjects(JsonGenerator json, Scenario scenario) throws IOException {
    json.writeStartObject();
    if (scenario.hasTable()) {
      HarvesterJson.write(json, scenario.harvester());
    }
    if (!scenario.antennaPowers().isEmpty()) {
      new AntennaPower(scenario.antennaPowers(), false).write(json);
    }
    if (!scenario.antennaGroups().isEmpty()) {
      AntennaGroupsJson.write(json, scenario.antennaGroups());
    }
    if (scenario.utility() != Utility.THROUGHPUT) {
      json.writeStringField(UTILITY, Names.of(scenario.utility()));
    }
    json.writeEndObject();
  }
}
