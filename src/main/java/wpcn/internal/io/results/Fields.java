package wpcn.internal.io.results;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.Result;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.text.Names;

/** The named parts of an answer that CSV files have as columns and array files as variables. */
final class Fields {
  static final List<Text> TEXTS =
      List.of(
          new Text("name", answer -> Objects.requireNonNullElse(answer.name(), "")),
          solvedText("objective", answer -> Names.of(ObjectiveName.of(answer.problem()))),
          solvedText("method", answer -> Names.of(answer.method())),
          new Text("status", Answer::status),
          solvedText("stopReason", answer -> Names.of(answer.result().stopReason())));

  static final List<Scalar> SCALARS =
      List.of(
          new Scalar("value", Result::value),
          new Scalar("upperBound", Result::upperBound),
          new Scalar("tau0", result -> result.hasAllocation() ? result.tau0() : Double.NaN),
          new Scalar(
              "beamCount", result -> result.hasAllocation() ? result.beamCount() : Double.NaN),
          new Scalar("requiredPower", Result::requiredPower),
          new Scalar("iterations", Result::iterations),
          new Scalar("nodes", Result::nodes),
          new Scalar("solveSeconds", Result::solveSeconds));

  static final List<PerUser> PER_USER =
      List.of(
          allocated("tau", Result::tau),
          allocated("receivedPower", Result::receivedPower),
          allocated("harvestedPower", Result::harvestedPower),
          allocated("transmitPower", Solved::transmitPower),
          allocated("throughput", Result::throughput),
          new PerUser("unpowered", answer -> marks(answer, answer.result().unpoweredUsers())),
          new PerUser(
              "userAntennas",
              answer ->
                  answer.problem().users().stream()
                      .mapToDouble(user -> user.uplink().rows())
                      .toArray()));

  static final List<Text> REMARKS =
      List.of(
          new Text("message", answer -> String.join(" ", answer.messages())),
          solvedText("assumed", Solved::assumptions),
          solvedText("utility", answer -> Names.of(answer.problem().utility())),
          solvedText("bindingLimits", answer -> String.join(" ", answer.result().bindingLimits())));

  /** These follow the remarks in a CSV file, whose other columns programs may read by position. */
  static final List<PerUser> USER_REMARKS =
      List.of(new PerUser("pastTable", answer -> marks(answer, answer.pastTableUsers())));

  static final Scalar LOWER_BOUND = new Scalar("lowerBound", Result::lowerBound);

  static final Scalar MAX_POWER_GRADIENT =
      new Scalar(
          "maxPowerGradient",
          result -> result.hasGradients() ? result.maxPowerGradient() : Double.NaN);

  static final PerUser CIRCUIT_POWER_GRADIENT =
      new PerUser(
          "circuitPowerGradient",
          answer -> gradients(answer, answer.problem().users(), Result::circuitPowerGradient));

  /** These have a number for each limit, so a CSV file has no place for them. */
  static final List<PerLimit> LIMIT_GRADIENTS =
      List.of(
          new PerLimit(
              "antennaPowerGradient",
              answer ->
                  gradients(answer, answer.problem().antennaPower(), Result::antennaPowerGradient)),
          new PerLimit(
              "antennaGroupsGradient",
              answer ->
                  gradients(
                      answer, answer.problem().antennaGroups(), Result::antennaGroupsGradient)));

  private Fields() {}

  /** Text that every answer has, though it may be empty. */
  record Text(String key, Function<Answer, String> of) {
    String in(Answer answer) {
      return answer instanceof Answer.Keyed keyed ? keyed.text(key) : of.apply(answer);
    }
  }

  /** One number, NaN where the result has none. */
  record Scalar(String key, ToDoubleFunction<Result> of) {}

  /** A number for each user, NaN where the result has none. */
  record PerUser(String key, Function<Solved, double[]> of) {}

  /** Likewise for each of a problem's limits of one kind. */
  record PerLimit(String key, Function<Solved, double[]> of) {}

  /** A user's or a limit's number in a result. */
  @FunctionalInterface
  interface Indexed {
    double of(Result result, int index);
  }

  private static double[] gradients(Solved answer, List<?> items, Indexed number) {
    return IntStream.range(0, items.size())
        .mapToDouble(
            i -> answer.result().hasGradients() ? number.of(answer.result(), i) : Double.NaN)
        .toArray();
  }

  private static double[] marks(Solved answer, List<Integer> users) {
    double[] marks = new double[answer.problem().users().size()];
    users.forEach(k -> marks[k] = 1);
    return marks;
  }

  private static Text solvedText(String key, Function<Solved, String> text) {
    return new Text(key, answer -> answer instanceof Solved solved ? text.apply(solved) : "");
  }

  private static PerUser allocated(String key, Indexed number) {
    return new PerUser(
        key,
        answer ->
            IntStream.range(0, answer.problem().users().size())
                .mapToDouble(
                    k ->
                        answer.result().hasAllocation()
                            ? number.of(answer.result(), k)
                            : Double.NaN)
                .toArray());
  }
}
