package wpcn.internal.verify.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Names;
import wpcn.internal.verify.claim.Statements.StatedBeam;
import wpcn.internal.verify.claim.Statements.UserField;
import wpcn.internal.verify.claim.Statements.UserNumber;

/**
 * Reads a result in JSON, as we write it or as MATLAB's jsonencode does: that drops the brackets
 * around a single number and a single struct. Keys that a check does not need are ignored.
 */
final class JsonClaim {
  private static final Set<String> WITHOUT_ALLOCATION = Set.of("infeasible", "unknown", "invalid");

  private JsonClaim() {}

  /** {@return the result, once its name and its shapes are seen to fit the problem} */
  static ClaimedResult read(JsonValue json, NamedProblem problem) {
    requireSameName(json.get("name"), problem.name());
    JsonValue given = json.get("status");
    String status = given.isText() ? given.text().toLowerCase(Locale.ROOT) : "";
    boolean none =
        WITHOUT_ALLOCATION.contains(status)
            && !json.get("tau0").isNumber()
            && !(charges(problem.problem()) && json.get("energyCovariance").isObject());
    return new ClaimedResult(
        none ? null : schedule(json, problem.problem()),
        status.equals("infeasible"),
        json.get("objective").isText() ? json.get("objective").named(ObjectiveName.class) : null,
        json.get("utility").isText() ? ClaimedResult.utility(json.get("utility").text()) : null,
        json.get("value").isNumber() ? json.get("value").number() : Double.NaN,
        checked -> bound(json, status, checked));
  }

  private static ClaimedResult.Bound bound(JsonValue json, String status, Problem problem) {
    List<Integer> unpowered = new ArrayList<>();
    for (JsonValue user : items(json.get("unpoweredUsers"))) {
      int k = (int) user.number();
      if (k != user.number() || k < 0 || k >= problem.users().size()) {
        throw user.error("must be one of the problem's users, counted from 0");
      }
      unpowered.add(k);
    }
    double lower = problem.minPower() ? numberOrNaN(json.get("lowerBound")) : Double.NaN;
    Statements rest = statements(json, status, problem);
    return ClaimedResult.Bound.of(
        problem, status, numberOrNaN(json.get("upperBound")), lower, unpowered, rest);
  }

  private static Statements statements(JsonValue json, String status, Problem problem) {
    int antennas = problem.users().get(0).downlink().rows();
    List<JsonValue> users = items(json.get("users"));
    if (users.size() > problem.users().size()) {
      throw wrongCount(json.get("users"), problem);
    }
    List<UserNumber> numbers = new ArrayList<>();
    Map<Integer, ComplexMatrix> precoders = new TreeMap<>();
    for (int k = 0; k < users.size(); k++) {
      for (UserField field : UserField.values()) {
        numbers.add(new UserNumber(k, field, numberOrNaN(users.get(k).get(field.key))));
      }
      JsonValue precoder = users.get(k).get("precoder");
      if (isStated(precoder)) {
        precoders.put(k, square(precoder, problem.users().get(k).uplink().rows()));
      }
    }
    List<StatedBeam> beams = new ArrayList<>();
    for (JsonValue beam : items(json.get("beams"))) {
      beams.add(
          new StatedBeam(entry(beam.get("power")), matrix(beam.get("direction"), antennas, 1)));
    }
    return new Statements(
        numberOrNaN(json.get("value")),
        numbers,
        beams,
        precoders,
        items(json.get("phaseSettings")).stream().map(JsonValue::number).toList(),
        Statements.unchecked(
            problem,
            status.equals("infeasible"),
            key -> isStated(json.get(key)) || users.stream().anyMatch(u -> isStated(u.get(key)))));
  }

  private static InputException wrongCount(JsonValue users, Problem problem) {
    return users.error(
        "has " + items(users).size() + ", but the problem has " + problem.users().size());
  }

  private static boolean isStated(JsonValue json) {
    return !items(json).isEmpty();
  }

  private static double numberOrNaN(JsonValue json) {
    return isStated(json) ? json.number() : Double.NaN;
  }

  /** MATLAB writes a list of one as its item, and null as an empty list. */
  private static List<JsonValue> items(JsonValue json) {
    if (!json.isPresent() || json.isNull()) {
      return List.of();
    }
    return json.isList() ? json.list() : List.of(json);
  }

  private static void requireSameName(JsonValue name, @Nullable String expected) {
    if (expected != null && name.isText() && !name.text().equals(expected)) {
      throw name.error(
          "is "
              + Names.quote(name.text())
              + ", but the problem in this place is "
              + Names.quote(expected)
              + "; results go with problems in order");
    }
  }

  private static boolean charges(Problem problem) {
    return problem.utility() == Utility.HARVESTED_POWER;
  }

  private static Schedule schedule(JsonValue json, Problem problem) {
    int antennas = problem.users().get(0).downlink().rows();
    ComplexMatrix energyCovariance = square(json.get("energyCovariance"), antennas);
    if (charges(problem)) {
      return new Schedule(problem.slot(), energyCovariance, List.of());
    }
    double tau0 = seconds(json.get("tau0"));
    JsonValue given = json.get("users");
    List<JsonValue> users = given.isObject() ? List.of(given) : given.list();
    if (users.size() != problem.users().size()) {
      throw wrongCount(given, problem);
    }
    List<Schedule.Turn> turns = new ArrayList<>();
    for (int k = 0; k < users.size(); k++) {
      JsonValue user = users.get(k);
      int order = problem.users().get(k).uplink().rows();
      turns.add(new Schedule.Turn(seconds(user.get("tau")), square(user.get("covariance"), order)));
    }
    return new Schedule(tau0, energyCovariance, turns);
  }

  private static ComplexMatrix square(JsonValue json, int order) {
    return matrix(json, order, order);
  }

  /** {@return a square matrix or a column} */
  private static ComplexMatrix matrix(JsonValue json, int order, int columns) {
    if (!json.isObject()) {
      return ComplexMatrix.of(part(json, order, columns));
    }
    double[][] re = part(json.allowOnly(List.of("re", "im")).get("re"), order, columns);
    JsonValue im = json.get("im");
    boolean real =
        !im.isPresent()
            || (im.isList() && im.list().isEmpty())
            || (im.isNumber() && im.number() == 0);
    return real ? ComplexMatrix.of(re) : ComplexMatrix.of(re, part(im, order, columns));
  }

  private static double[][] part(JsonValue json, int order, int columns) {
    List<JsonValue> items = json.isNumber() ? List.of(json) : json.list();
    String expected = "must be " + order + "×" + columns + " for this problem, but has ";
    if (!items.isEmpty() && !items.get(0).isList()) {
      if (items.size() != order * columns) {
        throw json.error(expected + items.size() + (items.size() == 1 ? " number" : " numbers"));
      }
      return flattened(json, items, order, columns);
    }
    if (items.size() != order) {
      throw json.error(expected + items.size() + " rows");
    }
    double[][] rows = new double[order][];
    for (int i = 0; i < order; i++) {
      rows[i] = items.get(i).list().stream().mapToDouble(JsonClaim::entry).toArray();
      if (rows[i].length != columns) {
        throw json.error(expected + "a row of " + rows[i].length);
      }
    }
    return rows;
  }

  /** A flat list could run by rows or by columns, which is the same in a symmetric part. */
  private static double[][] flattened(
      JsonValue json, List<JsonValue> items, int order, int columns) {
    double[][] rows = new double[order][columns];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < columns; j++) {
        rows[i][j] = entry(items.get(i * columns + j));
        if (rows[i][j] != entry(items.get(j * order + i))) {
          throw json.error("is flat, and could run by rows or by columns; write a list of rows");
        }
      }
    }
    return rows;
  }

  private static double seconds(JsonValue json) {
    return bounded(json, json.seconds());
  }

  private static double entry(JsonValue json) {
    return bounded(json, json.number());
  }

  private static double bounded(JsonValue json, double value) {
    if (Math.abs(value) > Schedule.LARGEST) {
      throw json.error("must be at most 1e30 in size, but is " + value);
    }
    return value;
  }
}
