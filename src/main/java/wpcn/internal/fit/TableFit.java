package wpcn.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import wpcn.Harvester;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Units;

/**
 * The highest table that promises no more than was measured at an input or at any higher one, and
 * nothing below the first reading.
 *
 * <p>A user may receive more than its worst case, so only the least of the readings from an input
 * on is guaranteed there.
 */
final class TableFit {
  /**
   * A table's inputs must rise, so the step up to the first reading needs a width. This share of
   * the input is also the tolerance to which an allocation meets its constraints.
   */
  static final double STEP_WIDTH = 1e-9;

  /** A sweep that ends below this share of its peak has collapsed; a smaller fall may be noise. */
  private static final double COLLAPSE = 0.9;

  /** A reading below this share of an earlier one is a dip that the user should look at. */
  private static final double DIP = 0.5;

  /** Outputs below this share of the peak are often all noise, so dips among them are usual. */
  private static final double FAINT = 0.01;

  private TableFit() {}

  static Harvester.Table of(Readings readings, Consumer<String> warn) {
    List<Reading> lowest = readings.lowest;
    Optional<String> collapse = collapse(lowest);
    if (lowest.get(lowest.size() - 1).output() <= 0) {
      throw new InputException(
          collapse.orElse("every input has a reading of 0 or less, so a table promises nothing"));
    }
    collapse.or(() -> dip(readings)).ifPresent(warn);
    List<Reading> points = corners(runningMinimum(lowest));
    Reading first = points.get(0);
    if (first.output() > 0) {
      points.add(0, new Reading(first.input() * (1 - STEP_WIDTH), 0));
    }
    if (points.size() > Harvester.Table.MAX_POINTS) {
      Thinning thinned = Thinning.to(Harvester.Table.MAX_POINTS, points);
      warn.accept(
          "a table holds at most "
              + Harvester.Table.MAX_POINTS
              + " points, so it was thinned from "
              + points.size()
              + ", which lowers its outputs by at most "
              + Units.format(100 * thinned.loss(), 2)
              + "%");
      points = thinned.points();
    }
    return new Harvester.Table(
        points.stream().mapToDouble(Reading::input).toArray(),
        points.stream().mapToDouble(Reading::output).toArray());
  }

  /** {@return at each input, the least output from there on, and at least 0} */
  private static Reading[] runningMinimum(List<Reading> readings) {
    Reading[] points = new Reading[readings.size()];
    double least = Double.POSITIVE_INFINITY;
    for (int i = points.length - 1; i >= 0; i--) {
      least = Math.max(0, Math.min(least, readings.get(i).output()));
      points[i] = new Reading(readings.get(i).input(), least);
    }
    return points;
  }

  /**
   * Drops the inner points of level stretches. The last stays, as the end of the measured range.
   */
  private static List<Reading> corners(Reading[] points) {
    List<Reading> corners = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      double before = i == 0 ? 0 : points[i - 1].output();
      if (i == points.length - 1 || points[i + 1].output() > before) {
        corners.add(points[i]);
      }
    }
    return corners;
  }

  private static Optional<String> collapse(List<Reading> readings) {
    int top = 0;
    for (int i = 1; i < readings.size(); i++) {
      top = readings.get(i).output() >= readings.get(top).output() ? i : top;
    }
    Reading peak = readings.get(top);
    Reading last = readings.get(readings.size() - 1);
    if (peak.output() <= 0 || last.output() >= COLLAPSE * peak.output()) {
      return Optional.empty();
    }
    return Optional.of(
        "the output collapses at high input, "
            + fall(peak, last)
            + ", so the table never promises more than "
            + Units.formatPower(Math.max(0, last.output()))
            + ". If your users stay below the collapse, cut the range with "
            + Powers.maxInputFlag(peak.input(), readings.get(top + 1).input()));
  }

  /** Describes the last dip, since that one holds down the widest range. */
  private static Optional<String> dip(Readings readings) {
    double faint = Math.max(readings.noise, FAINT * readings.highestOutput());
    List<Reading> lowest = readings.lowest;
    Reading least = lowest.get(lowest.size() - 1);
    for (int i = lowest.size() - 2; i >= 0; i--) {
      Reading reading = lowest.get(i);
      if (reading.output() > faint && least.output() < DIP * reading.output()) {
        return Optional.of(
            "the output dips "
                + fall(reading, least)
                + ", which holds the table down at every lower input."
                + " If that reading is faulty, remove it");
      }
      least = reading.output() < least.output() ? reading : least;
    }
    return Optional.empty();
  }

  private static String fall(Reading from, Reading to) {
    return "from " + describe(from) + " to " + describe(to);
  }

  private static String describe(Reading reading) {
    return Units.formatPower(reading.output()) + " at " + Powers.input(reading.input());
  }
}
