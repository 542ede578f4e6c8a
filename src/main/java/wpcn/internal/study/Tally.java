package wpcn.internal.study;

import org.hipparchus.distribution.continuous.TDistribution;

/** A running mean and variance in constant memory, by Welford's method. */
public final class Tally {
  /** The probability below the upper end of a two-sided 95% interval. */
  private static final double UPPER = 0.975;

  /** The normal distribution's quantile at {@link #UPPER}. */
  private static final double Z = 1.959963984540054;

  private final boolean share;
  private long count;
  private double sum;
  private double mean;
  private double squares;

  /** A share's values lie in [0, 1]. */
  Tally(boolean share) {
    this.share = share;
  }

  /** NaN is a draw to which the quantity does not apply. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      double deviation = value - mean;
      count++;
      // The mean comes from the sum so that 3 in 1000 is 0.003 to the last digit.
      sum += value;
      mean = sum / count;
      squares += deviation * (value - mean);
    }
  }

  public Estimate estimate() {
    if (count == 0) {
      return Estimate.UNKNOWN;
    }
    return share ? wilson() : student();
  }

  private Estimate student() {
    if (count == 1) {
      return new Estimate(mean, Double.NaN, Double.NaN, 1);
    }
    double quantile = new TDistribution(count - 1.0).inverseCumulativeProbability(UPPER);
    double margin = quantile * Math.sqrt(Math.max(0, squares) / (count - 1) / count);
    return new Estimate(mean, mean - margin, mean + margin, count);
  }

  /**
   * Wilson's interval, which does not shrink to a point when nothing was seen. For a share of users
   * it errs on the wide side, as no value in [0, 1] varies more than a yes or no with its mean.
   */
  private Estimate wilson() {
    double weight = Z * Z / count;
    double centre = (mean + weight / 2) / (1 + weight);
    double margin = Math.sqrt(weight * (mean * (1 - mean) + weight / 4)) / (1 + weight);
    return new Estimate(
        mean, mean == 0 ? 0 : centre - margin, mean == 1 ? 1 : centre + margin, count);
  }
}
