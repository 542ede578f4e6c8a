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
   * {@return orthonormal columns Q with ‖A − Q Qᴴ A‖_F at most the noise} It is null if A is small
   * or 0, or needs over a quarter of its columns. This is Gram–Schmidt with pivoting.
   */
  static double @Nullable [] of(int order, double[] matrix, double noise) {
    if (order < LEAST_ORDER) {
      return null;
    }
    double[] rest = matrix.clone();
    double[] part = new double[rest.length];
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
      if (!Matrices.orthonormalise(order, count, basis, 0, new double[2 * count + 2], 0)) {
        return null;
      }
      double[] unit = Arrays.copyOfRange(basis, 2 * order * count, 2 * order * (count + 1));
      double[] along = new double[2 * order];
      Matrices.adjointTimes(1, order, order, unit, rest, along);
      Matrices.times(order, 1, order, unit, along, part);
      Arrays.setAll(rest, i -> rest[i] - part[i]);
    }
    return null;
  }
}
