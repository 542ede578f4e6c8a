package wpcn;

import org.jspecify.annotations.Nullable;

/** Range checks for the public values. None allocates unless it throws. */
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
