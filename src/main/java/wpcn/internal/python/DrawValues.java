package wpcn.internal.python;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import wpcn.InvalidProblemException;
import wpcn.Problem;
import wpcn.User;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonValue;

/** The values of a problem that differ from draw to draw. */
public final class DrawValues {
  /** How a key's text is read, and how a draw's row of numbers gets into a problem or its users. */
  private record Key(
      ToDoubleFunction<JsonValue> unit,
      @Nullable BiConsumer<Problem.Builder, double[]> ofProblem,
      @Nullable ObjDoubleConsumer<User.Builder> ofUser) {}

  private static final Map<String, Key> KEYS =
      Map.of(
          "maxPower", ofProblem(JsonValue::power, Problem.Builder::maxPower),
          "noisePower", ofProblem(JsonValue::power, Problem.Builder::noisePower),
          "slot", ofProblem(JsonValue::seconds, Problem.Builder::slot),
          "tau0", ofProblem(JsonValue::seconds, Problem.Builder::tau0),
          "antennaPower", new Key(JsonValue::power, DrawValues::antennaPower, null),
          "weight", new Key(JsonValue::number, null, User.Builder::weight),
          "circuitPower", new Key(JsonValue::power, null, User.Builder::circuitPower),
          "amplifierEfficiency",
              new Key(JsonValue::fraction, null, User.Builder::amplifierEfficiency),
          "csiError", new Key(JsonValue::fraction, null, User.Builder::csiError));

  /** A row for each draw. A row of one number holds for all users or antennas. */
  private record ByDraw(Key key, int width, DoubleBuffer numbers) {}

  private final List<ByDraw> values = new ArrayList<>();
  private int draws;

  /** {@return the number that a JSON value, such as "35 dBm", stands for under this key} */
  public static double read(String key, String json) {
    return Objects.requireNonNull(KEYS.get(key)).unit().applyAsDouble(JsonValue.parse(json));
  }

  /** Takes one key's rows, end to end. All keys have as many. */
  public void put(String key, int width, double[] numbers) {
    values.add(
        new ByDraw(Objects.requireNonNull(KEYS.get(key)), width, DoubleBuffer.wrap(numbers)));
    draws = numbers.length / width;
  }

  /** Refuses a bad value now, and not in the middle of a batch. */
  void check(Problem problem) {
    for (int draw = 0; draw < draws; draw++) {
      String user = "";
      try {
        Problem unused = applyTo(problem.toBuilder(), draw).build();
        for (int k = 0; k < problem.users().size(); k++) {
          user = "[" + k + "]";
          applyTo(problem.users().get(k).toBuilder(), k, draw);
        }
      } catch (InvalidProblemException e) {
        throw new InputException(e.field() + user, e.reason() + ", in draw " + draw);
      }
    }
  }

  Problem.Builder applyTo(Problem.Builder problem, int draw) {
    for (ByDraw rows : values) {
      BiConsumer<Problem.Builder, double[]> set = rows.key().ofProblem();
      if (set != null) {
        double[] row = new double[rows.width()];
        rows.numbers().get(draw * row.length, row);
        set.accept(problem, row);
      }
    }
    return problem;
  }

  User.Builder applyTo(User.Builder user, int k, int draw) {
    for (ByDraw rows : values) {
      ObjDoubleConsumer<User.Builder> set = rows.key().ofUser();
      if (set != null) {
        set.accept(user, rows.numbers().get(draw * rows.width() + (rows.width() == 1 ? 0 : k)));
      }
    }
    return user;
  }

  private static Key ofProblem(
      ToDoubleFunction<JsonValue> unit, ObjDoubleConsumer<Problem.Builder> set) {
    return new Key(unit, (problem, row) -> set.accept(problem, row[0]), null);
  }

  private static void antennaPower(Problem.Builder problem, double[] row) {
    if (row.length == 1) {
      problem.antennaPower(row[0]);
    } else {
      problem.antennaPower(Arrays.stream(row).boxed().toList());
    }
  }
}
