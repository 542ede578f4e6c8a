package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A += Σ w_r x_r x_rᵀ on the lower triangle. So that {@link VectorLdl} can share the loops, x_r
 * starts at x[r·n], w_r is w[r·step], and r runs from {@code first} to before {@code end}.
 */
final class VectorSymmetric {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  private VectorSymmetric() {}

  /** As {@code Kernels.addOuterProducts}. */
  static void addOuterProducts(int n, int count, double[] w, double[] x, double[] a) {
    int whole = n & -4;
    for (int i = 0; i < whole; i += 4) {
      addFourRows(n, 0, count, w, 1, x, a, i);
    }
    for (int i = whole; i < n; i++) {
      addRow(n, 0, count, w, 1, x, a, i);
    }
  }

  /** Row i. */
  static void addRow(
      int n, int first, int end, double[] w, int step, double[] x, double[] a, int i) {
    int j = 0;
    for (; j + 7 <= i; j += 8) {
      DoubleVector s0 = fromArray(FOUR, a, i * n + j), s1 = fromArray(FOUR, a, i * n + j + 4);
      for (int r = first * n, at = first * step; r < end * n; r += n, at += step) {
        DoubleVector y = broadcast(FOUR, w[at] * x[r + i]);
        s0 = fromArray(FOUR, x, r + j).fma(y, s0);
        s1 = fromArray(FOUR, x, r + j + 4).fma(y, s1);
      }
      s0.intoArray(a, i * n + j);
      s1.intoArray(a, i * n + j + 4);
    }
    for (; j <= i; j++) {
      double sum = a[i * n + j];
      for (int r = first * n, at = first * step; r < end * n; r += n, at += step) {
        sum += w[at] * x[r + i] * x[r + j];
      }
      a[i * n + j] = sum;
    }
  }

  /** Rows i to i + 3, where i is a multiple of 4. */
  static void addFourRows(
      int n, int first, int end, double[] w, int step, double[] x, double[] a, int i) {
    int j = 0;
    for (; j < i; j += 8) {
      addWideTile(n, first, end, w, step, x, a, i, j);
    }
    if (j == i) {
      addDiagonalTile(n, first, end, w, step, x, a, i);
    }
  }

  /** Columns j to j + 7 of four rows. */
  private static void addWideTile(
      int n, int first, int end, double[] w, int step, double[] x, double[] a, int i, int j) {
    int a0 = i * n + j, a1 = a0 + n, a2 = a1 + n, a3 = a2 + n;
    DoubleVector s0 = fromArray(FOUR, a, a0), t0 = fromArray(FOUR, a, a0 + 4);
    DoubleVector s1 = fromArray(FOUR, a, a1), t1 = fromArray(FOUR, a, a1 + 4);
    DoubleVector s2 = fromArray(FOUR, a, a2), t2 = fromArray(FOUR, a, a2 + 4);
    DoubleVector s3 = fromArray(FOUR, a, a3), t3 = fromArray(FOUR, a, a3 + 4);
    for (int r = first * n, at = first * step; r < end * n; r += n, at += step) {
      DoubleVector weight = broadcast(FOUR, w[at]);
      DoubleVector y = fromArray(FOUR, x, r + j).mul(weight);
      DoubleVector z = fromArray(FOUR, x, r + j + 4).mul(weight);
      DoubleVector x0 = broadcast(FOUR, x[r + i]);
      s0 = y.fma(x0, s0);
      t0 = z.fma(x0, t0);
      DoubleVector x1 = broadcast(FOUR, x[r + i + 1]);
      s1 = y.fma(x1, s1);
      t1 = z.fma(x1, t1);
      DoubleVector x2 = broadcast(FOUR, x[r + i + 2]);
      s2 = y.fma(x2, s2);
      t2 = z.fma(x2, t2);
      DoubleVector x3 = broadcast(FOUR, x[r + i + 3]);
      s3 = y.fma(x3, s3);
      t3 = z.fma(x3, t3);
    }
    s0.intoArray(a, a0);
    t0.intoArray(a, a0 + 4);
    s1.intoArray(a, a1);
    t1.intoArray(a, a1 + 4);
    s2.intoArray(a, a2);
    t2.intoArray(a, a2 + 4);
    s3.intoArray(a, a3);
    t3.intoArray(a, a3 + 4);
  }

  private static void addDiagonalTile(
      int n, int first, int end, double[] w, int step, double[] x, double[] a, int i) {
    int a0 = i * n + i, a1 = a0 + n, a2 = a1 + n, a3 = a2 + n;
    DoubleVector s0 = fromArray(FOUR, a, a0), s1 = fromArray(FOUR, a, a1);
    DoubleVector s2 = fromArray(FOUR, a, a2), s3 = fromArray(FOUR, a, a3);
    for (int r = first * n + i, at = first * step; r < end * n; r += n, at += step) {
      DoubleVector y = fromArray(FOUR, x, r).mul(broadcast(FOUR, w[at]));
      s0 = y.fma(broadcast(FOUR, x[r]), s0);
      s1 = y.fma(broadcast(FOUR, x[r + 1]), s1);
      s2 = y.fma(broadcast(FOUR, x[r + 2]), s2);
      s3 = y.fma(broadcast(FOUR, x[r + 3]), s3);
    }
    s0.intoArray(a, a0);
    s1.intoArray(a, a1);
    s2.intoArray(a, a2);
    s3.intoArray(a, a3);
  }
}
