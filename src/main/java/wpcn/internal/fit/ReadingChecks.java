package wpcn.internal.fit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import wpcn.internal.fit.curve.Passes;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.text.Units;

/** Warnings that come from looking at the readings one by one. */
final class ReadingChecks {
  /** Sweeps disagree where an output is below this share of one at the same or a lower input. */
  private static final double AGREEMENT = 0.9;

  /** Fewer disagreements than this are stray readings. */
  private static final int DISAGREEMENTS = 3;

  /** Outputs below this share of the highest are often all noise. */
  private static final double FAINT = 0.01;

  /** A clipped power that was stored as an efficiency of four digits varies by this share. */
  private static final double SAME_OUTPUT = 5e-4;

  /** A level stretch counts if its inputs span this ratio; a dense sweep has shorter ones. */
  private static final double LEVEL_SPAN = 1.1;

  /**
   * A harvester saturates gently, and a meter clips at once: in the last decibel or more before a
   * clipped stretch, the output still rises by this many decibels for each one of input.
   */
  private static final double STILL_RISING = 0.5;

  private static final double DECIBEL_LESS = 0.8;

  /** Digits that spell 2ⁿ − 1 for this many bits or more are no accident. */
  private static final int COUNTER_BITS = 16;

  private static final double OVERSTATEMENT = 2;

  /** An output below this share of its input runs no circuit, even where the reading is 0. */
  private static final double NEGLIGIBLE_EFFICIENCY = 1e-6;

  /** A message lists this many ranges of inputs. */
  private static final int SHOWN = 4;

  private ReadingChecks() {}

  /**
   * Warns of sweeps that repeat or disagree. {@code inOrder} has the readings as they were given.
   */
  static Optional<String> pooled(List<Reading> inOrder, Readings readings) {
    if (Reading.isOneSweep(inOrder)) {
      return Optional.empty();
    }
    double faint = Math.max(readings.noise, FAINT * readings.highestOutput());
    int disagreements = 0;
    for (int i = 1; i < readings.all.size(); i++) {
      Reading before = readings.all.get(i - 1);
      Reading after = readings.all.get(i);
      // At one input the readings are sorted by rising output.
      boolean sameInput = before.input() == after.input();
      double high = sameInput ? after.output() : before.output();
      double low = sameInput ? before.output() : after.output();
      disagreements += high > faint && low < AGREEMENT * high ? 1 : 0;
    }
    int repeats = new Passes(Reading.inputs(inOrder)).repeats();
    String repeated = "the sweep was run " + (repeats == 2 ? "twice" : repeats + " times");
    if (disagreements >= DISAGREEMENTS) {
      return Optional.of(
          "the readings look like several sweeps pooled together: "
              + (repeats > 1 ? repeated : "the inputs repeat or start again")
              + ", and the outputs disagree. Fit one sweep at a time");
    }
    return repeats > 1
        ? Optional.of(repeated + ". The runs agree, and all their readings are used")
        : Optional.empty();
  }

  static Optional<String> clipped(Readings readings) {
    double top = readings.highestOutput();
    List<Reading> level =
        readings.aboveNoise.stream().filter(r -> r.output() >= (1 - SAME_OUTPUT) * top).toList();
    double from = level.get(0).input();
    double to = level.get(level.size() - 1).input();
    Optional<Reading> last = lastBelow(readings, from);
    boolean abrupt = last.filter(reading -> isStillRising(readings, reading)).isPresent();
    if (!isFullCounter(top) && !(abrupt && to >= LEVEL_SPAN * from)) {
      return Optional.empty();
    }
    return Optional.of(
        "the output stops dead at "
            + Units.formatPower(top)
            + ", in "
            + (level.size() == 1 ? "the reading at " : level.size() + " readings from ")
            + Powers.input(from)
            + ". Unless the harvester has such a limit, the meter has clipped"
            + last.map(
                    r -> "; leave those readings out with " + Powers.maxInputFlag(r.input(), from))
                .orElse(""));
  }

  private static boolean isStillRising(Readings readings, Reading end) {
    return lastBelow(readings, DECIBEL_LESS * end.input())
        .filter(r -> r.output() < end.output() * Math.pow(r.input() / end.input(), STILL_RISING))
        .isPresent();
  }

  private static Optional<Reading> lastBelow(Readings readings, double input) {
    return readings.all.stream()
        .filter(r -> r.input() > 0 && r.input() < input)
        .reduce((a, b) -> b);
  }

  private static boolean isFullCounter(double output) {
    BigInteger digits = BigDecimal.valueOf(output).stripTrailingZeros().unscaledValue();
    return digits.bitLength() >= COUNTER_BITS && digits.bitCount() == digits.bitLength();
  }

  /** Warns of the inputs at which a curve promises more than twice what was measured. */
  static Optional<String> overstated(Readings readings, DoubleUnaryOperator curve) {
    List<String> ranges = new ArrayList<>();
    List<Reading> overstated = new ArrayList<>();
    List<Reading> lowest = readings.lowest;
    for (int i = 0; i < lowest.size(); i++) {
      int first = i;
      while (i < lowest.size() && overstates(curve, lowest.get(i), readings.noise)) {
        overstated.add(lowest.get(i++));
      }
      if (i > first) {
        String end = i - first > 1 ? " to " + Powers.input(lowest.get(i - 1).input()) : "";
        ranges.add(Powers.input(lowest.get(first).input()) + end);
      }
    }
    return overstated.stream()
        .reduce((a, b) -> measuredShare(curve, b) <= measuredShare(curve, a) ? b : a)
        .map(
            worst ->
                "the logistic curve overstates the readings by more than a factor of two at "
                    + (overstated.size() == 1 ? "the input " : overstated.size() + " inputs: ")
                    + String.join(", ", ranges.subList(0, Math.min(SHOWN, ranges.size())))
                    + (ranges.size() > SHOWN ? " and others" : "")
                    + ". At "
                    + Units.formatPower(worst.input())
                    + " it promises "
                    + Units.formatPower(curve.applyAsDouble(worst.input()))
                    + " where "
                    + Units.formatPower(worst.output())
                    + " was measured. Use --model table, which never overstates a reading");
  }

  private static boolean overstates(DoubleUnaryOperator curve, Reading reading, double noise) {
    double promised = curve.applyAsDouble(reading.input());
    boolean measurable = reading.output() > noise;
    return promised > OVERSTATEMENT * Math.max(reading.output(), noise)
        && (measurable || promised > NEGLIGIBLE_EFFICIENCY * reading.input());
  }

  private static double measuredShare(DoubleUnaryOperator curve, Reading reading) {
    return Math.max(0, reading.output()) / curve.applyAsDouble(reading.input());
  }
}
