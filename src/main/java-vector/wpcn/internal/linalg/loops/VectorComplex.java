package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * Complex matrices of at least four rows, with two entries to a vector.
 *
 * <p>A sum Σ a b is kept as P = Σ a Re b and Q = Σ a Im b, so that real and imaginary parts change
 * places only once, in P + iQ. The last four rows may overlap others, and are then computed twice.
 */
final class VectorComplex {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  /** Exchanges the two parts of each entry. */
  static final VectorShuffle<Double> SWAP = VectorShuffle.fromValues(FOUR, 1, 0, 3, 2);

  static final VectorMask<Double> SECOND_ENTRY =
      VectorMask.fromValues(FOUR, false, false, true, true);

  /** The signs that, after {@link #SWAP}, multiply by i. */
  static final DoubleVector TURN = fromArray(FOUR, new double[] {-1, 1, -1, 1}, 0);

  static final DoubleVector CONJUGATE = fromArray(FOUR, new double[] {1, -1, 1, -1}, 0);

  private VectorComplex() {}

  /** As {@code Matrices.times}. */
  static void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    for (int j = 0; j < columns; j += 2) {
      for (int i = 0; i < rows; i += 4) {
        tile(rows, inner, a, b, c, Math.min(i, rows - 4), j, Math.min(j + 1, columns - 1));
      }
    }
  }

  /** Rows i to i + 3 of columns j and l. */
  private static void tile(
      int rows, int inner, double[] a, double[] b, double[] c, int i, int j, int l) {
    DoubleVector p0 = zero(FOUR), p1 = p0, p2 = p0, p3 = p0, q0 = p0, q1 = p0, q2 = p0, q3 = p0;
    int y = 2 * j * inner, z = 2 * l * inner;
    for (int k = 0, x = 2 * i; k < 2 * inner; k += 2, x += 2 * rows) {
      DoubleVector top = fromArray(FOUR, a, x), bottom = fromArray(FOUR, a, x + 4);
      DoubleVector re = broadcast(FOUR, b[y + k]), im = broadcast(FOUR, b[y + k + 1]);
      p0 = top.fma(re, p0);
      p1 = bottom.fma(re, p1);
      q0 = top.fma(im, q0);
      q1 = bottom.fma(im, q1);
      re = broadcast(FOUR, b[z + k]);
      im = broadcast(FOUR, b[z + k + 1]);
      p2 = top.fma(re, p2);
      p3 = bottom.fma(re, p3);
      q2 = top.fma(im, q2);
      q3 = bottom.fma(im, q3);
    }
    q0.rearrange(SWAP).fma(TURN, p0).intoArray(c, 2 * (i + j * rows));
    q1.rearrange(SWAP).fma(TURN, p1).intoArray(c, 2 * (i + j * rows) + 4);
    q2.rearrange(SWAP).fma(TURN, p2).intoArray(c, 2 * (i + l * rows));
    q3.rearrange(SWAP).fma(TURN, p3).intoArray(c, 2 * (i + l * rows) + 4);
  }

  /** As {@code Matrices.adjointTimes}. */
  static void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    for (int j = 0; j < columns; j += 2) {
      for (int i = 0; i < rows; i += 4) {
        adjointTile(rows, inner, a, b, c, Math.min(i, rows - 4), j, Math.min(j + 1, columns - 1));
      }
    }
  }

  /** As {@link #tile}. Two loads and a blend give two entries of a column of Aᵀ. */
  private static void adjointTile(
      int rows, int inner, double[] a, double[] b, double[] c, int i, int j, int l) {
    DoubleVector p0 = zero(FOUR), p1 = p0, p2 = p0, p3 = p0, q0 = p0, q1 = p0, q2 = p0, q3 = p0;
    int length = 2 * inner, y = j * length, z = l * length;
    int x0 = i * length, x1 = x0 + length - 2, x2 = x0 + 2 * length, x3 = x1 + 2 * length;
    for (int k = 0; k < length; k += 2) {
      DoubleVector top = fromArray(FOUR, a, x0 + k).blend(fromArray(FOUR, a, x1 + k), SECOND_ENTRY);
      DoubleVector bottom =
          fromArray(FOUR, a, x2 + k).blend(fromArray(FOUR, a, x3 + k), SECOND_ENTRY);
      DoubleVector re = broadcast(FOUR, b[y + k]), im = broadcast(FOUR, b[y + k + 1]);
      p0 = top.fma(re, p0);
      p1 = bottom.fma(re, p1);
      q0 = top.fma(im, q0);
      q1 = bottom.fma(im, q1);
      re = broadcast(FOUR, b[z + k]);
      im = broadcast(FOUR, b[z + k + 1]);
      p2 = top.fma(re, p2);
      p3 = bottom.fma(re, p3);
      q2 = top.fma(im, q2);
      q3 = bottom.fma(im, q3);
    }
    p0.fma(CONJUGATE, q0.rearrange(SWAP)).intoArray(c, 2 * (i + j * rows));
    p1.fma(CONJUGATE, q1.rearrange(SWAP)).intoArray(c, 2 * (i + j * rows) + 4);
    p2.fma(CONJUGATE, q2.rearrange(SWAP)).intoArray(c, 2 * (i + l * rows));
    p3.fma(CONJUGATE, q3.rearrange(SWAP)).intoArray(c, 2 * (i + l * rows) + 4);
  }

  /** As {@code Matrices.isPositive}. A finished column keeps −1/pivot on the diagonal. */
  static boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i += 4) {
        eliminate(n, a, length, b, work, Math.min(i, n - 4), j);
      }
      int diagonal = 2 * (j + j * n);
      if (!(work[diagonal] > 0)) {
        return false;
      }
      work[diagonal] = -1 / work[diagonal];
    }
    return true;
  }

  /** Rows i to i + 3 of column j of A + tB, less what the columns before it account for. */
  private static void eliminate(int n, double[] a, double t, double[] b, double[] l, int i, int j) {
    DoubleVector p0 = zero(FOUR), p1 = p0, q0 = p0, q1 = p0;
    for (int k = 0, column = 0; k < j; k++, column += 2 * n) {
      double inverse = l[column + 2 * k];
      DoubleVector re = broadcast(FOUR, inverse * l[column + 2 * j]);
      DoubleVector im = broadcast(FOUR, inverse * l[column + 2 * j + 1]);
      DoubleVector top = fromArray(FOUR, l, column + 2 * i);
      DoubleVector bottom = fromArray(FOUR, l, column + 2 * i + 4);
      p0 = top.fma(re, p0);
      p1 = bottom.fma(re, p1);
      q0 = top.fma(im, q0);
      q1 = bottom.fma(im, q1);
    }
    int at = 2 * (i + j * n);
    DoubleVector length = broadcast(FOUR, t);
    DoubleVector top = fromArray(FOUR, b, at).fma(length, fromArray(FOUR, a, at));
    DoubleVector bottom = fromArray(FOUR, b, at + 4).fma(length, fromArray(FOUR, a, at + 4));
    top.add(q0.rearrange(SWAP).fma(CONJUGATE, p0)).intoArray(l, at);
    bottom.add(q1.rearrange(SWAP).fma(CONJUGATE, p1)).intoArray(l, at + 4);
  }
}
