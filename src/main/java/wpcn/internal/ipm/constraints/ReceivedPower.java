package wpcn.internal.ipm.constraints;

import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.WorstCase;

/**
 * The LMI C3b of one user, reduced to the concave function h(W) and its derivatives.
 *
 * <p>With S = (W + ωI)⁻¹, the worst channel is G* = ωSĜ and the gradient is A = G* G*ᴴ. The second
 * derivative along D is −2 Tr(D S D A) + shiftWeight·⟨D, B⟩², where B = dA/dω accounts for the
 * multiplier ω moving with W. In W's eigenbasis, A and B are ĜĜᴴ scaled entry by entry.
 */
public final class ReceivedPower {
  public double value;
  public double omega;
  public double shiftWeight;

  /** The diagonals of S, of ωS, and of d(ωS)/dω. */
  public double[] resolvent = new double[0];

  double[] kept = new double[0];
  public double[] keptSlope = new double[0];

  /** The channel's power along each eigenvector. */
  double[] gains = new double[0];

  /**
   * Finds ω and h.
   *
   * @param values W's eigenvalues
   * @param channels all the downlinks, in W's eigenbasis
   */
  void evaluate(int n, double[] values, double[] channels, ScaledUser user) {
    if (gains.length < values.length) {
      gains = new double[values.length];
      resolvent = new double[values.length];
      kept = new double[values.length];
      keptSlope = new double[values.length];
    }
    Matrices.rowPowers(n, user.firstColumn, user.antennas, channels, gains);
    omega = WorstCase.multiplier(n, values, gains, user.radius, omega);
    // Without error h is linear, and where the error cancels the channel it is 0.
    boolean curved = omega > 0 && omega < Double.POSITIVE_INFINITY;
    double sum = 0;
    double bend = 0;
    for (int j = 0; j < n; j++) {
      double inverse = curved ? 1 / (values[j] + omega) : 0;
      resolvent[j] = inverse;
      kept[j] = curved ? omega * inverse : Math.signum(omega);
      keptSlope[j] = values[j] * inverse * inverse;
      sum += gains[j] * values[j] * kept[j];
      bend += gains[j] * values[j] * keptSlope[j] * inverse;
    }
    value = curved ? sum - omega * user.radius * user.radius : sum;
    shiftWeight = bend > 0 ? 0.5 / bend : 0;
  }

  /** The part of the channel's power along an eigenvector that the worst error takes away. */
  public double cancelledGain(int j) {
    return gains[j] * (1 - kept[j] * kept[j]);
  }

  /** Writes the gradient coordinates of A and B to {@code vectors}, from a and from b on. */
  public void differentiate(
      int n, Hermitian layout, double[] channels, ScaledUser user, double[] vectors, int a, int b) {
    double[] products = layout.scratch;
    Matrices.lowerGram(n, user.firstColumn, user.antennas, channels, products);
    if (n == 4) {
      differentiateFour(products, vectors, a, b);
      return;
    }
    for (int pair = 0; pair < layout.pairs; pair++) {
      setPair(n, layout.row[pair], layout.column[pair], products, pair, vectors, a, b);
    }
    for (int j = 0; j < n; j++) {
      setDiagonal(n, j, vectors, a, b);
    }
  }

  /** The same loops at the usual order; see {@link Hermitian}. */
  private void differentiateFour(double[] products, double[] vectors, int a, int b) {
    setPair(4, 1, 0, products, 0, vectors, a, b);
    setPair(4, 2, 0, products, 1, vectors, a, b);
    setPair(4, 3, 0, products, 2, vectors, a, b);
    setPair(4, 2, 1, products, 3, vectors, a, b);
    setPair(4, 3, 1, products, 4, vectors, a, b);
    setPair(4, 3, 2, products, 5, vectors, a, b);
    setDiagonal(4, 0, vectors, a, b);
    setDiagonal(4, 1, vectors, a, b);
    setDiagonal(4, 2, vectors, a, b);
    setDiagonal(4, 3, vectors, a, b);
  }

  private void setPair(
      int n, int i, int j, double[] products, int pair, double[] vectors, int a, int b) {
    double re = 2 * products[2 * pair];
    double im = 2 * products[2 * pair + 1];
    double forA = kept[i] * kept[j];
    double forB = keptSlope[i] * kept[j] + kept[i] * keptSlope[j];
    vectors[a + i * n + j] = forA * re;
    vectors[a + j * n + i] = forA * im;
    vectors[b + i * n + j] = forB * re;
    vectors[b + j * n + i] = forB * im;
  }

  private void setDiagonal(int n, int j, double[] vectors, int a, int b) {
    double shared = kept[j] * gains[j];
    vectors[a + j * n + j] = shared * kept[j];
    vectors[b + j * n + j] = 2 * shared * keptSlope[j];
  }
}
