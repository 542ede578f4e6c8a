package wpcn.internal.verify;

import java.util.Arrays;
import wpcn.ComplexMatrix;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.WorstCase;

/** The covariance nearest to a given square matrix, and how far the matrix is from being one. */
final class Covariance {
  /** Per unit of order, an eigenvalue or an asymmetry below this share of the norm is rounding. */
  private static final double ROUNDING = Math.ulp(1.0);

  private final ComplexMatrix given;
  private final int order;
  private final double norm;
  private final double noise;
  private final double asymmetry;

  /** Falling. Those of a large matrix that are only rounding may be left out. */
  private final double[] values;

  private final double[] vectors;
  private final int rank;

  Covariance(Kernels kernels, ComplexMatrix matrix) {
    order = matrix.rows();
    given = matrix;
    double[] entries = matrix.toInterleaved();
    double[] hermitian = hermitianPart(matrix);
    double[] skew = new double[entries.length];
    Arrays.setAll(skew, i -> entries[i] - hermitian[i]);
    norm = Math.sqrt(Matrices.columnPower(order * order, entries, 0));
    asymmetry = Math.sqrt(Matrices.columnPower(order * order, skew, 0));
    noise = order * ROUNDING * norm;
    double[] basis = ColumnSpace.of(order, hermitian, noise);
    int count = basis == null ? order : basis.length / (2 * order);
    values = new double[count];
    double[] turn = new double[2 * count * count];
    if (!kernels.eigen(
        count, basis == null ? hermitian : within(basis, hermitian, order), values, turn)) {
      throw new IllegalStateException("the eigenvalues of a covariance did not converge");
    }
    vectors = basis == null ? turn : new double[basis.length];
    if (basis != null) {
      Matrices.times(order, count, count, basis, turn, vectors);
    }
    rank = (int) Arrays.stream(values).filter(value -> value > noise).count();
  }

  /** {@return Qᴴ A Q} */
  private static double[] within(double[] basis, double[] matrix, int order) {
    int count = basis.length / (2 * order);
    double[] image = new double[basis.length];
    Matrices.times(order, order, count, matrix, basis, image);
    double[] small = new double[2 * count * count];
    Matrices.adjointTimes(count, order, count, basis, image, small);
    return small;
  }

  private static double[] hermitianPart(ComplexMatrix matrix) {
    int n = matrix.rows();
    double[] part = new double[2 * n * n];
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        part[2 * (i + j * n)] = (matrix.re(i, j) + matrix.re(j, i)) / 2;
        part[2 * (i + j * n) + 1] = (matrix.im(i, j) - matrix.im(j, i)) / 2;
      }
    }
    return part;
  }

  int order() {
    return order;
  }

  int rank() {
    return rank;
  }

  /** {@return the power of a beam, counted from the strongest; 0 past the rank} */
  double beamPower(int beam) {
    return beam < rank ? values[beam] : 0;
  }

  /** {@return the phase of an antenna against antenna 0, in radians} */
  double phase(int antenna) {
    return Math.atan2(
        given.im(antenna, 0) - given.im(0, antenna), given.re(antenna, 0) + given.re(0, antenna));
  }

  /** {@return the trace, to which a negative eigenvalue gives nothing back} */
  double power() {
    return Arrays.stream(values).filter(value -> value > 0).sum();
  }

  /** {@return the power on one antenna, to which a negative eigenvalue gives nothing back} */
  double power(int antenna) {
    // Starting from the given entry keeps the digits of a faint antenna.
    double power = given.re(antenna, antenna);
    for (int j = values.length - 1; j >= 0 && values[j] < -noise; j--) {
      int at = 2 * (antenna + j * order);
      power -= values[j] * (vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1]);
    }
    return power;
  }

  /**
   * {@return the least eigenvalue, or minus the asymmetry if that is worse, against the norm}
   *
   * @param leastNorm stands in for a smaller norm, as a solver's answer for 0 is only noise
   */
  ConstraintMargin margin(int owner, double leastNorm) {
    double least =
        values.length < order ? Math.min(0, values[values.length - 1]) : values[order - 1];
    double worst = asymmetry > noise ? Math.min(least, -asymmetry) : least;
    return ConstraintMargin.of(
        ConstraintMargin.Constraint.COVARIANCE, owner, worst, Math.max(norm, leastNorm));
  }

  /** {@return F with F Fᴴ equal to this covariance, order × rank} */
  double[] factor() {
    double[] factor = new double[2 * order * rank];
    Arrays.setAll(factor, i -> vectors[i] * Math.sqrt(values[i / (2 * order)]));
    return factor;
  }

  /** {@return the least power that arrives through any channel within a Frobenius radius} */
  double worstReceived(ComplexMatrix channel, double radius) {
    double[] projected = new double[2 * rank * channel.columns()];
    Matrices.adjointTimes(
        rank, order, channel.columns(), vectors, channel.toInterleaved(), projected);
    double[] gains = new double[rank];
    Matrices.rowPowers(rank, 0, channel.columns(), projected, gains);
    double multiplier = WorstCase.multiplier(rank, values, gains, radius, 0);
    return WorstCase.power(rank, values, gains, radius, multiplier);
  }
}
