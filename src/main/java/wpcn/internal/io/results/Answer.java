package wpcn.internal.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Method;
import wpcn.Problem;
import wpcn.Result;
import wpcn.ResultView;
import wpcn.internal.io.problem.NamedProblem;
import wpcn.internal.io.text.Names;

/** What became of one problem of a file. */
public sealed interface Answer {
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
      Result result)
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
    public int[] phaseSettings() {
      if (problem.phaseBits().isEmpty() || result.beamCount() == 0) {
        return new int[0];
      }
      ComplexMatrix beam = result.beam(0);
      return IntStream.range(0, beam.rows()).map(i -> phaseSetting(problem, beam, i)).toArray();
    }

    /** {@return likewise for one antenna of a beam} */
    public static int phaseSetting(Problem problem, ComplexMatrix beam, int antenna) {
      double turns = Math.atan2(beam.im(antenna, 0), beam.re(antenna, 0)) / (2 * Math.PI);
      int steps = 1 << problem.phaseBits().orElseThrow();
      return Math.floorMod(Math.round(turns * steps), steps);
    }

    /** {@return Tr Q, the power in watts that a user radiates while it sends} */
    public static double transmitPower(ResultView result, int user) {
      ComplexMatrix covariance = result.covariance(user);
      return IntStream.range(0, covariance.rows()).mapToDouble(i -> covariance.re(i, i)).sum();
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

  /** A result that is no longer in the solver's own form, and gives its parts by their keys. */
  non-sealed interface Keyed extends Answer {
    String text(String key);

    /** {@return one matrix, or one for each user or beam, or none} A number is 1×1. */
    List<ComplexMatrix> numbers(String key);

    /** Writes the JSON keys that follow the name. */
    void writeFields(JsonGenerator json) throws IOException;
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
    public String status() {
      return fault == null ? "invalid" : "unknown";
    }

    @Override
    public List<String> messages() {
      return List.of(error);
    }
  }
}
