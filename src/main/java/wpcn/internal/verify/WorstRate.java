package wpcn.internal.verify;

import java.util.Arrays;
import wpcn.ComplexMatrix;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * Bounds, in nats, on the least log det(I + Cᴴ Q C / σ²) over C = Ĥ + Δ with ‖Δ‖₂ ≤ ρ, for any Q.
 *
 * <p>With Q = F Fᴴ the rate is Σ log(1 + s_i²/σ²) over the singular values s of FᴴC. Take k
 * orthonormal columns X, and factor FX = P R with P orthonormal. By interlacing and Weyl's
 * inequality, for every C in the ball,
 *
 * <pre>s_1 ⋯ s_k  ≥  |det R| · Π_i max(σ_i(PᴴĤ) − ρ, 0).</pre>
 *
 * <p>The rate is convex and rising in each log s_i, so bounds on all these products bound it (weak
 * majorisation). X holds the top k left singular vectors of FᴴĤ_ρ, where Ĥ_ρ is Ĥ with each
 * singular value lowered by ρ. The bound is then exact if Q is aligned with Ĥ, if Q has rank one,
 * or if ρ = 0.
 *
 * @param upper the rate of Ĥ_ρ, which is a channel in the ball
 */
record WorstRate(double lower, double upper) {
  /** A direction with less than this share of its length outside the others is not a new one. */
  private static final double DEPENDENT = 1e-12;

  /** Bounds this close differ by rounding alone. */
  private static final double SAME = 1e-9;

  static WorstRate of(
      Kernels kernels, Covariance covariance, ComplexMatrix channel, double radius, double noise) {
    int rows = covariance.order();
    int rank = covariance.rank();
    int streams = Math.min(rows, channel.columns());
    if (rank == 0) {
      return new WorstRate(0, 0);
    }
    double[] gains = new double[streams];
    double[] left = new double[2 * rows * streams];
    kernels.svd(rows, channel.columns(), channel.toInterleaved(), gains, left);

    double[] factor = covariance.factor();
    double[] through = new double[2 * rank * streams];
    Matrices.adjointTimes(rank, rows, streams, factor, lowered(left, gains, radius), through);
    double[] amplitudes = new double[Math.min(rank, streams)];
    double[] directions = new double[2 * rank * amplitudes.length];
    kernels.svd(rank, streams, through, amplitudes, directions);
    double upper = Arrays.stream(amplitudes).map(s -> Math.log1p(s * s / noise)).sum();

    int count = orthonormalise(rank, amplitudes, directions);
    double[] sent = new double[2 * rows * count];
    Matrices.times(rows, rank, count, factor, directions, sent);
    double[] products = logProducts(kernels, rows, sent, lowered(left, gains, 0), radius);
    return new WorstRate(Math.min(leastRate(products, noise), upper), upper);
  }

  /** {@return whether Ĥ_ρ is the worst channel, as it is for an aligned Q} */
  boolean isTight() {
    return lower >= upper * (1 - SAME);
  }

  /** U max(Σ − ρ, 0): the channel's right singular vectors change no rate, and are left out. */
  private static double[] lowered(double[] left, double[] gains, double radius) {
    int length = left.length / gains.length;
    double[] scaled = new double[left.length];
    Arrays.setAll(
        scaled, i -> gains[i / length] > radius ? left[i] * (gains[i / length] - radius) : 0);
    return scaled;
  }

  /** The proof needs X orthonormal, which singular vectors of tiny values need not quite be. */
  private static int orthonormalise(int rows, double[] values, double[] columns) {
    double[] coordinates = new double[2 * values.length];
    int count = 0;
    while (count < values.length
        && values[count] > 0
        && Matrices.orthonormalise(rows, count, columns, DEPENDENT, coordinates, 0)) {
      count++;
    }
    return count;
  }

  /**
   * {@return the bound on log(s_1 ⋯ s_k), from k = 0 to the last k at which it is finite}
   *
   * @param sent FX, which becomes P
   */
  private static double[] logProducts(
      Kernels kernels, int rows, double[] sent, double[] channel, double radius) {
    int count = sent.length / (2 * rows);
    int streams = channel.length / (2 * rows);
    double[] products = new double[count + 1];
    double[] coordinates = new double[2 * count];
    double[] seen = new double[2 * count * streams];
    double[] gains = new double[count];
    double logVolume = 0;
    for (int k = 1; k <= count; k++) {
      boolean independent = Matrices.orthonormalise(rows, k - 1, sent, DEPENDENT, coordinates, 0);
      Matrices.adjointTimes(k, rows, streams, sent, channel, seen);
      kernels.singularValues(k, streams, seen, gains);
      if (!independent || !(gains[k - 1] > radius)) {
        return Arrays.copyOf(products, k);
      }
      logVolume += Math.log(coordinates[2 * (k - 1)]);
      products[k] = logVolume + Arrays.stream(gains, 0, k).map(g -> Math.log(g - radius)).sum();
    }
    return products;
  }

  /**
   * The true log products are concave in k, so they lie above the concave hull of their bounds. Its
   * slopes are the least favourable log s_i. The hull also makes up for X's choice among equal s_i.
   */
  private static double leastRate(double[] products, double noise) {
    double rate = 0;
    int from = 0;
    while (from + 1 < products.length) {
      int to = from + 1;
      for (int k = to + 1; k < products.length; k++) {
        if (slope(products, from, k) >= slope(products, from, to)) {
          to = k;
        }
      }
      rate += (to - from) * Math.log1p(Math.exp(2 * slope(products, from, to)) / noise);
      from = to;
    }
    return rate;
  }

  private static double slope(double[] values, int from, int to) {
    return (values[to] - values[from]) / (to - from);
  }
}
