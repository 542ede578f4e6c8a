package wpcn.internal.io.results;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.Result;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.text.Names;

/** The named parts of an answer that CSV files have as columns and array files as variables. */
final class Fields {
  static final List<Text> TEXTS =
      List.of(
          new Text("name", answer -> Objects.requireNonNullElse(answer.name(), "")),
          solvedText("objective", answer -> Names.of(answer.problem().objective())),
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

  /** A user's number in a result. */
  @FunctionalInterface
  interface OfUser {
    double of(Result result, int user);
  }

  private static double[] marks(Solved answer, List<Integer> users) {
    double[] marks = new double[answer.problem().users().size()];
    users.forEach(k -> marks[k] = 1);
    return marks;
  }

  private static Text solvedText(String key, Function<Solved, String> text) {
    return new Text(key, answer -> answer instanceof Solved solved ? text.apply(solved) : "");
  }

  private static PerUser allocated(String key, OfUser number) {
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
