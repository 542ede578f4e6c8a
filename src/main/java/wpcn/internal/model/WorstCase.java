package wpcn.internal.model;

import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * The worst-case received power h(V) = min over ‖Δ‖_F ≤ υ of Tr((Ĝ + Δ)ᴴ V (Ĝ + Δ)), which is what
 * the LMI C3b bounds.
 *
 * <p>With V's eigenvalues v_j and the channel's power c_j along each eigenvector, the LMI's Schur
 * complement is diagonal, and h = max over ω ≥ 0 of Σ c_j v_j ω/(v_j + ω) − ωυ². Any ω gives a
 * lower bound on h, so an inexact multiplier errs on the safe side.
 */
public final class WorstCase {
  /** Convergence is cubic, so a last step of this relative size leaves about 1e-13. */
  private static final double LAST_STEP = 4e-5;

  private static final int MAX_STEPS = 100;

  private WorstCase() {}

  /** h(V) for a whole n×n matrix, whose negative eigenvalues count as 0. Allocates. */
  public static double power(
      Kernels kernels, int n, int columns, double[] covariance, double[] channel, double radius) {
    double[] values = new double[n];
    double[] vectors = new double[2 * n * n];
    if (!kernels.eigen(n, covariance.clone(), values, vectors)) {
      return Double.NaN;
    }
    int rank = 0;
    while (rank < n && values[rank] > 0) {
      rank++;
    }
    double[] projected = new double[2 * rank * columns];
    Matrices.adjointTimes(rank, n, columns, vectors, channel, projected);
    double[] gains = new double[rank];
    Matrices.rowPowers(rank, 0, columns, projected, gains);
    return power(rank, values, gains, radius, multiplier(rank, values, gains, radius, 0));
  }

  /** h at the given multiplier. */
  public static double power(int n, double[] values, double[] gains, double radius, double omega) {
    double sum = 0;
    if (omega == Double.POSITIVE_INFINITY) {
      for (int j = 0; j < n; j++) {
        sum += gains[j] * values[j];
      }
      return sum;
    }
    for (int j = 0; j < n; j++) {
      sum += gains[j] * values[j] / (values[j] + omega);
    }
    return Math.max(0, omega * (sum - radius * radius));
  }

  /**
   * The S-procedure multiplier ω, which solves φ(ω) = Σ c_j (v_j/(v_j + ω))² = υ² for positive v_j.
   * It is infinite without error, and 0 where the error can cancel the channel.
   */
  public static double multiplier(
      int n, double[] values, double[] gains, double radius, double guess) {
    if (radius == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double omega = guess > 0 && guess < Double.POSITIVE_INFINITY ? guess : 0;
    // 1/√φ is concave and nearly linear: Newton's method on it, with Halley's correction.
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double phi = 0;
      double slope = 0;
      double bend = 0;
      for (int j = 0; j < n; j++) {
        double inverse = 1 / (values[j] + omega);
        double lost = values[j] * inverse;
        double term = gains[j] * lost * lost;
        phi += term;
        slope += term * inverse;
        bend += term * inverse * inverse;
      }
      double excess = Math.sqrt(phi) - radius;
      if (omega == 0 && !(excess > 0)) {
        return 0;
      }
      double newton = radius * (slope / phi);
      double halley = newton + 1.5 * excess * (slope / phi - bend / slope);
      double step = excess / (halley > newton / 2 ? halley : newton / 2);
      omega = omega + step > 0 ? omega + step : 0;
      if (Math.abs(step) <= LAST_STEP * omega) {
        break;
      }
    }
    return omega;
  }

  /**
   * The largest worst-case amplitude s that any beam of power 1 can reach, from the channel's
   * falling singular values: Σ max(σ_i − s, 0)² = υ².
   */
  public static double bestAmplitude(int rank, double[] singularValues, double radius) {
    double mean = 0;
    double spread = 0;
    double amplitude = 0;
    for (int i = 0; i < rank; i++) {
      double deviation = singularValues[i] - mean;
      mean += deviation / (i + 1);
      spread += deviation * (singularValues[i] - mean);
      amplitude = mean - Math.sqrt(Math.max(0, radius * radius - spread) / (i + 1));
      if (i + 1 < rank && amplitude >= singularValues[i + 1]) {
        break;
      }
    }
    return Math.max(0, amplitude);
  }
}
