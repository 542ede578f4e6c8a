package wpcn.internal.io.results;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Method;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.text.Names;

/** What became of one problem of a file. */
public sealed interface Answer extends ResultValues {
  @Nullable String name();

  /** {@return the problem's place for messages, such as "cases.jsonl, line 3"} */
  String where();

  /** {@return the status as files have it} */
  String status();

  /** {@return sentences for people: the solver's remarks, or the error} */
  List<String> messages();

  /**
   * A problem that the solver ran on.
   *
   * @param assumed the physics that the user left out: each key with the value taken
   * @param wantsGradients whether gradients were asked for, though the result may have none
   */
  record Solved(
      @Nullable String name,
      String where,
      Problem problem,
      Map<String, String> assumed,
      Method method,
      boolean wantsGradients,
      ResultView result)
      implements Answer {
    /** {@return what was assumed, such as "maxPower 35 dBm, slot 1 s"} */
    public String assumptions() {
      return NamedProblem.describe(assumed);
    }

    /** {@return the users who receive more than the last input of their harvesters' tables} */
    public List<Integer> pastTableUsers() {
      return IntStream.range(0, result.userCount()).filter(result::isPastTable).boxed().toList();
    }

    /** {@return with phaseBits, each shifter's phase in steps of 2π / 2^bits; otherwise nothing} */
    public List<Integer> phaseSettings() {
      if (problem.phaseBits().isEmpty() || result.beamCount() == 0) {
        return List.of();
      }
      ComplexMatrix beam = result.beam(0);
      int steps = 1 << problem.phaseBits().getAsInt();
      return IntStream.range(0, beam.rows())
          .mapToDouble(i -> Math.atan2(beam.im(i, 0), beam.re(i, 0)) / (2 * Math.PI))
          .mapToObj(turns -> Math.floorMod(Math.round(turns * steps), steps))
          .toList();
    }

    /** {@return Tr Q, the power in watts that a user radiates while it sends} */
    public static double transmitPower(ResultView result, int user) {
      ComplexMatrix covariance = result.covariance(user);
      return IntStream.range(0, covariance.rows()).mapToDouble(i -> covariance.re(i, i)).sum();
    }

    @Override
    public @Nullable Object get(ResultField field) {
      return field.in(this);
    }

    @Override
    public boolean holds(ResultField.Needs needs) {
      return switch (needs) {
        case NOTHING -> true;
        case ALLOCATION -> result.hasAllocation();
        case GRADIENTS -> result.hasGradients();
      };
    }

    @Override
    public String status() {
      return Names.of(result.status());
    }

    @Override
    public List<String> messages() {
      return result.messages();
    }
  }

  /**
   * A problem with no result.
   *
   * @param error the whole message, which starts with {@code where}
   * @param fault what the program threw, or null if the input is to blame
   */
  record Failed(@Nullable String name, String where, String error, @Nullable Throwable fault)
      implements Answer {
    @Override
    public @Nullable Object get(ResultField field) {
      if (field == ResultFields.NAME) {
        return name;
      }
      return field == ResultFields.STATUS ? status() : field == ResultFields.ERROR ? error : null;
    }

    @Override
    public String status() {
      return fault == null ? "invalid" : "unknown";
    }

    @Override
    public List<String> messages() {
      return List.of(error);
    }
  }
}
