package wpcn.internal.io.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonDocument;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Names;

/** Reads a problem from JSON. Every error is an {@link InputException} with the field's path. */
public final class ProblemReader {
  private static final List<String> PROBLEM_KEYS =
      List.of(
          "name",
          "objective",
          "utility",
          "maxPower",
          "antennaPower",
          "antennaGroups",
          "maxBeams",
          "phaseOnly",
          "phaseBits",
          "noisePower",
          "slot",
          "tau0",
          "defaults",
          "users");
  private static final List<String> RADII = List.of("downlinkError", "uplinkError");
  private static final List<String> REQUIRED_TO_HARVEST = List.of("harvester", "circuitPower");
  private static final List<String> REQUIRED =
      List.of("harvester", "circuitPower", "amplifierEfficiency");
  private static final List<String> DEFAULT_KEYS =
      Stream.of(REQUIRED, List.of("weight", "csiError"), RADII).flatMap(List::stream).toList();
  private static final List<String> USER_KEYS =
      Stream.concat(Stream.of("downlink", "uplink"), DEFAULT_KEYS.stream()).toList();

  private ProblemReader() {}

  /**
   * {@return the problem in a document} An error starts with the file and line.
   *
   * @param utility replaces the document's own, and so decides which keys are needed; or null
   * @param goal likewise for the objective
   */
  public static NamedProblem read(
      JsonDocument document, @Nullable Utility utility, @Nullable ObjectiveName goal) {
    try {
      return read(document.parse(), utility, goal);
    } catch (InputException e) {
      throw e.in(document.where());
    }
  }

  /** {@return the problem in a JSON text} */
  public static NamedProblem read(String text) {
    return read(JsonValue.parse(text), null, null);
  }

  private static NamedProblem read(
      JsonValue json, @Nullable Utility override, @Nullable ObjectiveName goal) {
    if (json.get("energyCovariance").isPresent() && !json.get("maxPower").isPresent()) {
      throw json.error("is a result, but a problem is expected here");
    }
    checkKeys(json, PROBLEM_KEYS);
    JsonValue named = json.get("objective");
    ObjectiveName own =
        named.isPresent() ? named.named(ObjectiveName.class) : ObjectiveName.MAX_SUM;
    ObjectiveName objective = Objects.requireNonNullElse(goal, own);
    Utility utility =
        json.get("utility").isPresent()
            ? json.get("utility").named(Utility.class)
            : (own == ObjectiveName.MIN_POWER ? own : objective).impliedUtility();
    utility = Objects.requireNonNullElse(override, utility);
    boolean sends = utility == Utility.THROUGHPUT;
    if (objective == ObjectiveName.MIN_POWER && sends) {
      // Refused here, before any key that only throughput needs is missed.
      throw JsonValue.error(
          goal == null ? "objective" : "--objective", ObjectiveName.NOT_FOR_THROUGHPUT);
    }
    Problem.Builder problem = objective.applyTo(Problem.builder().utility(utility));
    Map<String, String> assumed = new LinkedHashMap<>();
    try {
      problem.maxPower(JsonFields.power(json.get("maxPower")));
      ifPresent(json.get("antennaPower"), value -> AntennaPower.read(value).applyTo(problem));
      ifPresent(
          json.get("antennaGroups"), value -> problem.antennaGroups(AntennaGroupsJson.read(value)));
      ifPresent(json.get("maxBeams"), value -> problem.maxBeams(JsonFields.count(value)));
      ifPresent(json.get("phaseOnly"), value -> problem.phaseOnly(value.bool()));
      ifPresent(json.get("phaseBits"), value -> problem.phaseBits(JsonFields.count(value)));
      if (sends || json.get("noisePower").isPresent()) {
        problem.noisePower(JsonFields.power(json.get("noisePower")));
      }
      ifPresent(json.get("slot"), value -> problem.slot(value.seconds()));
      ifPresent(json.get("tau0"), value -> problem.tau0(value.seconds()));
      JsonValue defaults = json.get("defaults");
      ifPresent(defaults, value -> checkKeys(value, DEFAULT_KEYS));
      for (JsonValue user : json.get("users").list()) {
        checkKeys(user, USER_KEYS);
        problem.addUser(user(user, defaults, sends));
        noteMissingErrors(user, defaults, assumed);
      }
      if (!sends) {
        assumed.remove("uplinkError");
      }
      return new NamedProblem(name(json.get("name")), problem.build(), assumed);
    } catch (InvalidProblemException e) {
      throw json.error(e);
    }
  }

  /** Refuses an unknown key, and says where a known one that is out of place belongs. */
  private static void checkKeys(JsonValue json, List<String> allowed) {
    for (String key : json.keys()) {
      if (!allowed.contains(key) && (PROBLEM_KEYS.contains(key) || USER_KEYS.contains(key))) {
        String place =
            PROBLEM_KEYS.contains(key)
                ? "at the top of the problem"
                : DEFAULT_KEYS.contains(key) ? "under defaults or in a user" : "in each user";
        throw json.get(key).error("unknown key here; it belongs " + place);
      }
    }
    json.allowOnly(allowed);
  }

  private static @Nullable String name(JsonValue json) {
    if (json.isPresent() && Names.isTooLong(json.text())) {
      throw json.error("is longer than the limit of " + Names.MAX_LENGTH + " characters");
    }
    return json.isPresent() ? json.text() : null;
  }

  private static User user(JsonValue json, JsonValue defaults, boolean sends) {
    ComplexMatrix downlink = json.get("downlink").matrix();
    JsonValue uplink = json.get("uplink");
    if (sends && !uplink.isPresent()) {
      throw uplink.error("is missing; only the utility harvested-power needs none");
    }
    try {
      User.Builder user =
          uplink.isPresent() ? User.builder(downlink, uplink.matrix()) : User.builder(downlink);
      ifPresent(defaults, level -> setParameters(level, user));
      setParameters(json, user);
      for (String key : sends ? REQUIRED : REQUIRED_TO_HARVEST) {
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
      ifPresent(level.get("harvester"), value -> user.harvester(HarvesterJson.read(value)));
      ifPresent(level.get("circuitPower"), value -> user.circuitPower(JsonFields.power(value)));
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

  private static boolean isGiven(String key, JsonValue user, JsonValue defaults) {
    return user.get(key).isPresent() || (defaults.isPresent() && defaults.get(key).isPresent());
  }

  private static void ifPresent(JsonValue value, Consumer<JsonValue> action) {
    if (value.isPresent()) {
      action.accept(value);
    }
  }
}
