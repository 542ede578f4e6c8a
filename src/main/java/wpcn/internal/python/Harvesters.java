package wpcn.internal.python;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.Harvester;
import wpcn.internal.fit.FitJson;
import wpcn.internal.fit.FitOptions;
import wpcn.internal.fit.Fitter;
import wpcn.internal.fit.Weighting;
import wpcn.internal.fit.curve.CurveReader;
import wpcn.internal.fit.curve.DecimalMark;
import wpcn.internal.fit.curve.Hints;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.HarvesterJson;
import wpcn.internal.io.text.TextInput;

/** Reads and fits harvesters. Options and answers are JSON. */
public final class Harvesters {
  private Harvesters() {}

  /** {@return an object whose "harvester" is the one in this file} */
  public static String read(String file) {
    Harvester harvester;
    try {
      harvester = HarvesterJson.readFile(path(file));
    } catch (InputException e) {
      throw e.in("harvester");
    }
    return Json.text(
        json -> {
          json.writeStartObject();
          HarvesterJson.write(json, harvester);
          json.writeEndObject();
        });
  }

  /** {@return the fit to a CSV file, as {@code fit --json} prints it} */
  public static String fitFile(String file, String options) {
    JsonValue json = JsonValue.parse(options);
    FitOptions chosen = options(json);
    JsonValue decimal = json.get("decimal");
    JsonValue where = json.get("where");
    Hints hints =
        new Hints(
            new Hints.Side(text(json, "inputColumn"), text(json, "inputUnit")),
            new Hints.Side(text(json, "outputColumn"), text(json, "outputUnit")),
            decimal.isPresent() ? decimal.named(DecimalMark.class) : null,
            where.isPresent() ? where.list().stream().map(JsonValue::text).toList() : List.of());
    String text = TextInput.read(path(file), CurveReader.MAX_BYTES);
    try {
      return FitJson.of(Fitter.fit(CurveReader.read(text, hints), chosen));
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** {@return the same for arrays, which are in watts unless the options name a unit} */
  public static String fitArrays(double[] inputs, double[] outputs, String options) {
    JsonValue json = JsonValue.parse(options);
    String inputUnit = text(json, "inputUnit");
    String outputUnit = text(json, "outputUnit");
    if ((inputUnit == null && outputUnit == null) || inputs.length != outputs.length) {
      return FitJson.of(Fitter.fit(inputs, outputs, options(json)));
    }
    // The reader of files knows the units.
    String text =
        IntStream.range(0, inputs.length)
            .mapToObj(i -> inputs[i] + "," + outputs[i])
            .collect(Collectors.joining("\n"));
    Hints hints =
        new Hints(
            new Hints.Side("1", inputUnit == null ? "W" : inputUnit),
            new Hints.Side("2", outputUnit == null ? "W" : outputUnit),
            DecimalMark.POINT,
            List.of());
    return FitJson.of(Fitter.fit(CurveReader.read(text, hints), options(json)));
  }

  private static FitOptions options(JsonValue json) {
    JsonValue least = json.get("minInput");
    JsonValue most = json.get("maxInput");
    return new FitOptions(
        json.get("model").named(FitOptions.Model.class),
        json.get("weighting").named(Weighting.class),
        least.isPresent() ? least.power() : 0,
        most.isPresent() ? most.power() : Double.POSITIVE_INFINITY);
  }

  private static @Nullable String text(JsonValue json, String key) {
    return json.get(key).isPresent() ? json.get(key).text() : null;
  }

  static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(file, "is not a file name that Java can use: " + e.getReason());
    }
  }
}
