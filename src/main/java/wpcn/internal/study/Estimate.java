package wpcn.internal.study;

/**
 * A mean with its 95% confidence interval. What too few draws leave unknown is NaN.
 *
 * @param count the draws that the mean is over
 */
public record Estimate(double mean, double low, double high, long count) {
  /** The mean over no draws. */
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0);

  /** The longer side of the interval. */
  public double margin() {
    return Math.max(high - mean, mean - low);
  }

  /** For a quantity that cannot be negative, though a wide interval may reach there. */
  public Estimate notBelowZero() {
    return new Estimate(mean, Math.max(0, low), high, count);
  }

  public Estimate times(double factor) {
    return new Estimate(factor * mean, factor * low, factor * high, count);
  }
}
