package wpcn.internal.study.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.TextInput;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Quantity;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.ScenarioException;

/** Reads a scenario file: a JSON object of the values that differ from the defaults. */
public final class ScenarioFile {
  /** A file that sets everything has about 1 kB. */
  private static final int MAX_BYTES = 1 << 20;

  /** The harvester is an object as in a problem, so that a fitted one can be pasted in. */
  private static final String HARVESTER = "harvester";

  private static final List<Parameter> PLAIN =
      Arrays.stream(Parameter.values()).filter(each -> !each.isHarvester()).toList();

  private static final List<String> KEYS =
      Stream.concat(PLAIN.stream().map(Parameter::key), Stream.of(HARVESTER)).toList();

  private ScenarioFile() {}

  public static Scenario read(Path file) {
    String text = TextInput.read(file, MAX_BYTES);
    try {
      return read(JsonValue.parse(text).allowOnly(KEYS));
    } catch (InputException e) {
      throw e.in(file);
    } catch (ScenarioException e) {
      throw new InputException(file.toString(), String.valueOf(e.getMessage()));
    }
  }

  private static Scenario read(JsonValue json) {
    Scenario scenario = Scenario.defaults();
    for (Parameter parameter : PLAIN) {
      JsonValue given = json.get(parameter.key());
      if (given.isPresent()) {
        scenario = scenario.with(parameter, value(parameter, given));
      }
    }
    JsonValue harvester = json.get(HARVESTER);
    return harvester.isPresent() ? scenario.withHarvester(HarvesterJson.read(harvester)) : scenario;
  }

  private static double value(Parameter parameter, JsonValue given) {
    if (parameter.quantity() == Quantity.POWER) {
      return given.power();
    }
    String text = given.isText() ? given.text() : Units.format(given.number(), 17);
    try {
      return ScenarioText.parse(parameter, text);
    } catch (InputException e) {
      throw given.error(e.reason());
    }
  }
}
