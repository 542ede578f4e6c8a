package wpcn;

import org.jspecify.annotations.Nullable;

/** Range checks for the public values. Those of single numbers allocate only to throw. */
final class Checks {
  /** Products of several values of this size, and their squares, stay finite. */
  static final double LARGEST = 1e30;

  static final double SMALLEST = 1 / LARGEST;

  private Checks() {}

  static double positive(String field, double value) {
    if (value <= 0) {
      throw new InvalidProblemException(field, "must be above 0, but is " + value);
    }
    if (value < SMALLEST) {
      throw new InvalidProblemException(field, "must be at least 1e-30, but is " + value);
    }
    return bounded(field, value);
  }

  static double nonNegative(String field, double value) {
    if (value < 0) {
      throw new InvalidProblemException(field, "must not be negative, but is " + value);
    }
    return bounded(field, value);
  }

  static double efficiency(String field, double value) {
    if (positive(field, value) > 1) {
      throw new InvalidProblemException(
          field, "must be a fraction of at most 1 (0.2 for 20%), but is " + value);
    }
    return value;
  }

  static double bounded(String field, double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidProblemException(field, "must be a finite number, but is " + value);
    }
    if (Math.abs(value) > LARGEST) {
      throw new InvalidProblemException(field, "must be at most 1e30 in size, but is " + value);
    }
    return value;
  }

  static void entries(String field, double[] values) {
    for (double value : values) {
      bounded(field, value);
    }
  }

  /** The points of a {@link Harvester.Table}. */
  static void table(double[] inputs, double[] outputs) {
    int count = inputs.length;
    atMost("input", count, Harvester.Table.MAX_POINTS, "points");
    if (outputs.length != count) {
      String lone = outputs.length < count ? "input[" + outputs.length : "output[" + count;
      throw new InvalidProblemException(
          "output",
          "has "
              + outputs.length
              + " points, but input has "
              + count
              + "; "
              + lone
              + "] has no partner");
    }
    for (int i = 0; i < count; i++) {
      tablePoint("input", inputs, i, i > 0 && inputs[i] <= inputs[i - 1], "be above");
      tablePoint("output", outputs, i, i > 0 && outputs[i] < outputs[i - 1], "not be below");
    }
    if (count == 0 || inputs[count - 1] == 0) {
      throw new InvalidProblemException("input", "must hold at least one point above 0");
    }
    if (inputs[0] == 0 && outputs[0] > 0) {
      throw new InvalidProblemException(
          "output[0]", "must be 0, because input[0] is, but is " + outputs[0]);
    }
  }

  private static void tablePoint(
      String list, double[] values, int i, boolean misplaced, String rule) {
    String field = list + "[" + i + "]";
    if (nonNegative(field, values[i]) > 0) {
      positive(field, values[i]);
    }
    if (misplaced) {
      String before = list + "[" + (i - 1) + "] (" + values[i - 1] + " W)";
      throw new InvalidProblemException(
          field, "must " + rule + " " + before + ", but is " + values[i] + " W");
    }
  }

  static int fromOne(String field, int value, int most) {
    if (value < 1 || value > most) {
      throw new InvalidProblemException(field, "must be from 1 to " + most + ", but is " + value);
    }
    return value;
  }

  static void atMost(String field, int count, int limit, String things) {
    if (count > limit) {
      throw new InvalidProblemException(
          field, "has " + count + " " + things + ", but the limit is " + limit);
    }
  }

  static <T> T given(String field, @Nullable T value) {
    if (value == null) {
      throw new InvalidProblemException(field, "is missing");
    }
    return value;
  }
}
