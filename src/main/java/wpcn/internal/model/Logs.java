package wpcn.internal.model;

/** Logarithms that keep their digits near 1 without the cost of {@link Math#log1p}. */
public final class Logs {
  /** Below this, 1 − exp(−x) and log(1 + x) − x/(1 + x) lose more than two digits. */
  static final double CANCELLATION = 0.01;

  public static final double LN2 = Math.log(2);

  private Logs() {}

  /** log(1 + x). HotSpot compiles {@code log} inline, but calls out for {@code log1p}. */
  public static double log1p(double x) {
    double sum = 1 + x;
    if (Math.abs(x) > 0.5) {
      return Math.log(sum);
    }
    // The second term restores what rounding 1 + x dropped.
    return Math.log(sum) + (x - (sum - 1)) / sum;
  }
}
