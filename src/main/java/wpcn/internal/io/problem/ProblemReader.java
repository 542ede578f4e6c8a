package wpcn.internal.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.InvalidProblemException;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonDocument;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;

/** Reads a problem from JSON. Every error is an {@link InputException} with the field's path. */
public final class ProblemReader {
  private static final List<String> PROBLEM_KEYS =
      List.of("name", "objective", "maxPower", "noisePower", "slot", "tau0", "defaults", "users");
  private static final List<String> RADII = List.of("downlinkError", "uplinkError");
  private static final List<String> REQUIRED =
      List.of("harvester", "circuitPower", "amplifierEfficiency");
  private static final List<String> DEFAULT_KEYS =
      Stream.of(REQUIRED, List.of("weight", "csiError"), RADII).flatMap(List::stream).toList();
  private static final List<String> USER_KEYS =
      Stream.concat(Stream.of("downlink", "uplink"), DEFAULT_KEYS.stream()).toList();
  private static final List<String> LOGISTIC_KEYS = List.of("model", "M", "a", "b");
  private static final List<String> LINEAR_KEYS = List.of("model", "efficiency");
  private static final List<String> HARVESTER_KEYS = List.of("model", "M", "a", "b", "efficiency");

  private enum Model {
    LOGISTIC,
    LINEAR
  }

  private ProblemReader() {}

  /** {@return the problem in a document} An error starts with the file and line. */
  public static NamedProblem read(JsonDocument document) {
    try {
      return read(document.parse());
    } catch (InputException e) {
      throw e.in(document.where());
    }
  }

  /** {@return the problem in a JSON text} */
  public static NamedProblem read(String text) {
    return read(JsonValue.parse(text));
  }

  private static NamedProblem read(JsonValue json) {
    if (json.get("energyCovariance").isPresent() && !json.get("maxPower").isPresent()) {
      throw json.error("is a result, but a problem is expected here");
    }
    json.allowOnly(PROBLEM_KEYS);
    Problem.Builder problem = Problem.builder();
    Map<String, String> assumed = new LinkedHashMap<>();
    try {
      ifPresent(json.get("objective"), value -> problem.objective(value.named(Objective.class)));
      setPower(json.get("maxPower"), problem::maxPower);
      setPower(json.get("noisePower"), problem::noisePower);
      ifPresent(json.get("slot"), value -> problem.slot(value.seconds()));
      ifPresent(json.get("tau0"), value -> problem.tau0(value.seconds()));
      JsonValue defaults = json.get("defaults");
      ifPresent(defaults, value -> value.allowOnly(DEFAULT_KEYS));
      for (JsonValue user : json.get("users").list()) {
        problem.addUser(user(user.allowOnly(USER_KEYS), defaults));
        noteMissingErrors(user, defaults, assumed);
      }
      return new NamedProblem(name(json.get("name")), problem.build(), assumed);
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  /** {@return the harvester that a JSON object describes} */
  public static Harvester harvester(JsonValue json) {
    try {
      return switch (json.allowOnly(HARVESTER_KEYS).get("model").named(Model.class)) {
        case LINEAR ->
            new Harvester.Linear(json.allowOnly(LINEAR_KEYS).get("efficiency").fraction());
        case LOGISTIC ->
            new Harvester.Logistic(
                json.allowOnly(LOGISTIC_KEYS).get("M").power(),
                json.get("a").number(),
                json.get("b").power());
      };
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  private static @Nullable String name(JsonValue json) {
    if (json.isPresent() && Names.isTooLong(json.text())) {
      throw json.error("is longer than the limit of " + Names.MAX_LENGTH + " characters");
    }
    return json.isPresent() ? json.text() : null;
  }

  private static User user(JsonValue json, JsonValue defaults) {
    ComplexMatrix downlink = json.get("downlink").matrix();
    ComplexMatrix uplink = json.get("uplink").matrix();
    try {
      User.Builder user = User.builder(downlink, uplink);
      ifPresent(defaults, level -> setParameters(level, user));
      setParameters(json, user);
      for (String key : REQUIRED) {
        if (!isGiven(key, json, defaults)) {
          throw json.get(key).error("is missing; give it here or under defaults");
        }
      }
      return user.build();
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  /** Sets what one level gives, the defaults or the user, over what was set before. */
  private static void setParameters(JsonValue level, User.Builder user) {
    for (String radius : RADII) {
      if (level.get("csiError").isPresent() && level.get(radius).isPresent()) {
        throw level.get("csiError").error("cannot be given beside " + radius + "; keep one");
      }
    }
    try {
      ifPresent(level.get("harvester"), value -> user.harvester(harvester(value)));
      ifPresent(level.get("circuitPower"), value -> setPower(value, user::circuitPower));
      ifPresent(
          level.get("amplifierEfficiency"), value -> user.amplifierEfficiency(value.fraction()));
      ifPresent(level.get("weight"), value -> user.weight(value.number()));
      ifPresent(level.get("csiError"), value -> user.csiError(value.fraction()));
      ifPresent(level.get("downlinkError"), value -> user.downlinkError(value.number()));
      ifPresent(level.get("uplinkError"), value -> user.uplinkError(value.number()));
    } catch (InvalidProblemException e) {
      throw level.error(e);
    }
  }

  private static void noteMissingErrors(
      JsonValue user, JsonValue defaults, Map<String, String> assumed) {
    for (String radius : RADII) {
      if (!isGiven(radius, user, defaults) && !isGiven("csiError", user, defaults)) {
        assumed.put(radius, "0");
      }
    }
  }

  private static void setPower(JsonValue value, DoubleConsumer setter) {
    double watts = value.power();
    if (watts < 0) {
      throw value.error(Units.negativePower(watts));
    }
    setter.accept(watts);
  }

  private static boolean isGiven(String key, JsonValue user, JsonValue defaults) {
    return user.get(key).isPresent() || (defaults.isPresent() && defaults.get(key).isPresent());
  }

  private static void ifPresent(JsonValue value, Consumer<JsonValue> action) {
    if (value.isPresent()) {
      action.accept(value);
    }
  }
}
