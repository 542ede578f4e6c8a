package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Cholesky's method without square roots, from the last row up: A = Σ u_k u_kᵀ / d_k, where u_k
 * ends at entry k with the pivot d_k. In this order every update runs along a stored row. Row k of
 * the factor holds u_k, with e_k = −1/d_k in place of d_k.
 */
final class VectorLdl {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  private VectorLdl() {}

  /** As {@code Kernels.cholesky}. */
  static boolean factor(int n, double[] a) {
    int whole = n & -4;
    for (int i = n - 1; i >= whole; i--) {
      if (i + 1 < n) {
        VectorSymmetric.addRow(n, i + 1, n, a, n + 1, a, a, i);
      }
      a[i * n + i] = -1 / a[i * n + i];
      if (!Cholesky.isPivot(-a[i * n + i])) {
        return false;
      }
    }
    for (int i = whole - 4; i >= 0; i -= 4) {
      if (i + 4 < n) {
        VectorSymmetric.addFourRows(n, i + 4, n, a, n + 1, a, a, i);
      }
      if (!factorFourRows(n, a, i)) {
        return false;
      }
    }
    return true;
  }

  /** Eliminates rows i to i + 3 among themselves. */
  private static boolean factorFourRows(int n, double[] a, int i) {
    int r0 = i * n + i, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    double u30 = a[r3], u31 = a[r3 + 1], u32 = a[r3 + 2], e3 = -1 / a[r3 + 3];
    double m30 = u30 * e3, m31 = u31 * e3, m32 = u32 * e3;
    double u20 = Math.fma(m32, u30, a[r2]), u21 = Math.fma(m32, u31, a[r2 + 1]);
    double e2 = -1 / Math.fma(m32, u32, a[r2 + 2]), m20 = u20 * e2, m21 = u21 * e2;
    double u10 = Math.fma(m21, u20, Math.fma(m31, u30, a[r1]));
    double e1 = -1 / Math.fma(m21, u21, Math.fma(m31, u31, a[r1 + 1])), m10 = u10 * e1;
    double e0 = -1 / Math.fma(m10, u10, Math.fma(m20, u20, Math.fma(m30, u30, a[r0])));
    a[r0] = e0;
    a[r1] = u10;
    a[r1 + 1] = e1;
    a[r2] = u20;
    a[r2 + 1] = u21;
    a[r2 + 2] = e2;
    a[r3 + 3] = e3;
    for (int at = i * n; at < r0; at += 4) {
      DoubleVector x3 = fromArray(FOUR, a, at + 3 * n);
      DoubleVector x2 = x3.fma(broadcast(FOUR, m32), fromArray(FOUR, a, at + 2 * n));
      DoubleVector x1 = x3.fma(broadcast(FOUR, m31), fromArray(FOUR, a, at + n));
      DoubleVector x0 = x3.fma(broadcast(FOUR, m30), fromArray(FOUR, a, at));
      x1 = x2.fma(broadcast(FOUR, m21), x1);
      x0 = x1.fma(broadcast(FOUR, m10), x2.fma(broadcast(FOUR, m20), x0));
      x2.intoArray(a, at + 2 * n);
      x1.intoArray(a, at + n);
      x0.intoArray(a, at);
    }
    return Cholesky.isPivot(-e0)
        && Cholesky.isPivot(-e1)
        && Cholesky.isPivot(-e2)
        && Cholesky.isPivot(-e3);
  }

  /** As {@code Kernels.solve}. */
  static void solve(int n, double[] u, double[] x) {
    int whole = n & -4;
    for (int i = n - 1; i >= whole; i--) {
      double s = x[i] * u[i * n + i];
      for (int j = 0; j < whole; j += 4) {
        fromArray(FOUR, u, i * n + j)
            .fma(broadcast(FOUR, s), fromArray(FOUR, x, j))
            .intoArray(x, j);
      }
      for (int j = whole; j < i; j++) {
        x[j] += s * u[i * n + j];
      }
    }
    for (int i = whole - 4; i >= 0; i -= 4) {
      eliminate(n, u, x, i);
    }
    for (int i = 0; i < whole; i += 4) {
      substitute(n, u, x, i);
    }
    for (int i = whole; i < n; i++) {
      x[i] = u[i * n + i] * (VectorRuns.dot(i, u, i * n, x) - x[i]);
    }
  }

  /** x_j += x_k e_k u_kj for j < k, with k from i + 3 down to i. */
  private static void eliminate(int n, double[] u, double[] x, int i) {
    int r0 = i * n + i, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    double s3 = x[i + 3] * u[r3 + 3];
    double x2 = Math.fma(s3, u[r3 + 2], x[i + 2]), s2 = x2 * u[r2 + 2];
    double x1 = Math.fma(s2, u[r2 + 1], Math.fma(s3, u[r3 + 1], x[i + 1])), s1 = x1 * u[r1 + 1];
    double x0 = Math.fma(s1, u[r1], Math.fma(s2, u[r2], Math.fma(s3, u[r3], x[i])));
    double s0 = x0 * u[r0];
    x[i] = x0;
    x[i + 1] = x1;
    x[i + 2] = x2;
    for (int j = i - 4, at = r0 - 4; j >= 0; j -= 4, at -= 4) {
      DoubleVector sum = fromArray(FOUR, x, j);
      sum = fromArray(FOUR, u, at + 3 * n).fma(broadcast(FOUR, s3), sum);
      sum = fromArray(FOUR, u, at + 2 * n).fma(broadcast(FOUR, s2), sum);
      sum = fromArray(FOUR, u, at + n).fma(broadcast(FOUR, s1), sum);
      fromArray(FOUR, u, at).fma(broadcast(FOUR, s0), sum).intoArray(x, j);
    }
  }

  /** x_k ← e_k (Σ_{j<k} u_kj x_j − x_k), with k from i up to i + 3. */
  private static void substitute(int n, double[] u, double[] x, int i) {
    int r0 = i * n + i, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    DoubleVector s0 = zero(FOUR), s1 = s0, s2 = s0, s3 = s0;
    for (int j = 0, at = i * n; j < i; j += 4, at += 4) {
      DoubleVector known = fromArray(FOUR, x, j);
      s0 = fromArray(FOUR, u, at).fma(known, s0);
      s1 = fromArray(FOUR, u, at + n).fma(known, s1);
      s2 = fromArray(FOUR, u, at + 2 * n).fma(known, s2);
      s3 = fromArray(FOUR, u, at + 3 * n).fma(known, s3);
    }
    double t0 = (s0.lane(0) + s0.lane(1)) + (s0.lane(2) + s0.lane(3)) - x[i];
    double t1 = (s1.lane(0) + s1.lane(1)) + (s1.lane(2) + s1.lane(3)) - x[i + 1];
    double t2 = (s2.lane(0) + s2.lane(1)) + (s2.lane(2) + s2.lane(3)) - x[i + 2];
    double t3 = (s3.lane(0) + s3.lane(1)) + (s3.lane(2) + s3.lane(3)) - x[i + 3];
    double x0 = u[r0] * t0;
    double x1 = u[r1 + 1] * Math.fma(u[r1], x0, t1);
    double x2 = u[r2 + 2] * Math.fma(u[r2 + 1], x1, Math.fma(u[r2], x0, t2));
    t3 = Math.fma(u[r3 + 2], x2, Math.fma(u[r3 + 1], x1, Math.fma(u[r3], x0, t3)));
    x[i] = x0;
    x[i + 1] = x1;
    x[i + 2] = x2;
    x[i + 3] = u[r3 + 3] * t3;
  }
}
