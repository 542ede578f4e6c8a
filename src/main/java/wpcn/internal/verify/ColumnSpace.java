package wpcn.internal.verify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.Matrices;

/** Finds the few directions of a large matrix of low rank, in n² steps for each. */
final class ColumnSpace {
  /** A smaller matrix is quick to decompose whole. */
  private static final int LEAST_ORDER = 64;

  private ColumnSpace() {}

  /**
   * {@return orthonormal columns Q with ‖A − Q Qᴴ A‖_F at most the noise} It is null if A is small,
   * or needs over a quarter of its columns. This is Gram–Schmidt with pivoting.
   */
  static double @Nullable [] of(int order, double[] matrix, double noise) {
    if (order < LEAST_ORDER) {
      return null;
    }
    double[] rest = matrix.clone();
    double[] basis = new double[2 * order * (order / 4)];
    for (int count = 0; count < order / 4; count++) {
      double[] powers = new double[order];
      Arrays.setAll(powers, j -> Matrices.columnPower(order, rest, j));
      if (count > 0 && Math.sqrt(Arrays.stream(powers).sum()) <= noise) {
        return Arrays.copyOf(basis, 2 * order * count);
      }
      int pivot = 0;
      for (int j = 1; j < order; j++) {
        pivot = powers[j] > powers[pivot] ? j : pivot;
      }
      System.arraycopy(rest, 2 * order * pivot, basis, 2 * order * count, 2 * order);
      if (powers[pivot] == 0) {
        // Any one direction spans the zero matrix.
        basis[2 * order * count] = 1;
      }
      orthonormaliseLast(order, basis, count);
      for (int j = 0; j < order; j++) {
        remove(order, basis, count, rest, j);
      }
    }
    return null;
  }

  private static void orthonormaliseLast(int order, double[] basis, int last) {
    for (int j = 0; j < last; j++) {
      remove(order, basis, j, basis, last);
    }
    double length = Math.sqrt(Matrices.columnPower(order, basis, last));
    for (int i = 2 * order * last; i < 2 * order * (last + 1); i++) {
      basis[i] /= length;
    }
  }

  /** x −= q (qᴴx), for a column q of the basis and a column x of the target. */
  private static void remove(int order, double[] basis, int unit, double[] target, int column) {
    int q = 2 * order * unit;
    int x = 2 * order * column;
    double re = 0;
    double im = 0;
    for (int i = 0; i < 2 * order; i += 2) {
      re += basis[q + i] * target[x + i] + basis[q + i + 1] * target[x + i + 1];
      im += basis[q + i] * target[x + i + 1] - basis[q + i + 1] * target[x + i];
    }
    for (int i = 0; i < 2 * order; i += 2) {
      target[x + i] -= re * basis[q + i] - im * basis[q + i + 1];
      target[x + i + 1] -= re * basis[q + i + 1] + im * basis[q + i];
    }
  }
}
