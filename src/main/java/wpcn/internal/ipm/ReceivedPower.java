package wpcn.internal.ipm;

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
final class ReceivedPower {
  double value;
  double omega;
  double shiftWeight;

  /** The diagonals of S, of ωS, and of d(ωS)/dω. */
  double[] resolvent = new double[0];

  double[] kept = new double[0];
  double[] keptSlope = new double[0];

  /** The channel's power along each eigenvector. */
  double[] gains = new double[0];

  /**
   * Finds ω and h.
   *
   * @param values W's eigenvalues
   * @param channels all the downlinks, in W's eigenbasis
   */
  void evaluate(int n, double[] values, double[] channels, ScaledUser user) {
    if (gains.length < n) {
      gains = new double[n];
      resolvent = new double[n];
      kept = new double[n];
      keptSlope = new double[n];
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

  /** Writes the gradient coordinates of A and B to {@code vectors}, from a and from b on. */
  void differentiate(
      int n, Hermitian layout, double[] channels, ScaledUser user, double[] vectors, int a, int b) {
    double[] products = layout.scratch;
    for (int j = 0; j < n; j++) {
      vectors[a + j * n + j] = kept[j] * kept[j] * gains[j];
      vectors[b + j * n + j] = 2 * kept[j] * keptSlope[j] * gains[j];
    }
    Matrices.lowerGram(n, user.firstColumn, user.antennas, channels, products);
    for (int pair = 0; pair < layout.pairs; pair++) {
      int i = layout.row[pair];
      int j = layout.column[pair];
      double re = products[2 * pair];
      double im = products[2 * pair + 1];
      double forA = 2 * kept[i] * kept[j];
      double forB = 2 * (keptSlope[i] * kept[j] + kept[i] * keptSlope[j]);
      vectors[a + layout.above[pair]] = forA * re;
      vectors[a + layout.below[pair]] = forA * im;
      vectors[b + layout.above[pair]] = forB * re;
      vectors[b + layout.below[pair]] = forB * im;
    }
  }
}
