package wpcn.internal.linalg.loops;

/**
 * Hermitian eigendecomposition by Jacobi rotations. It skips entries that are already negligible,
 * so a nearly diagonal matrix costs little, and small eigenvalues of a graded one keep their
 * digits.
 */
final class JacobiEigen {
  /** An entry counts as zero below round-off times the geometric mean of its two diagonal ones. */
  static final double NEGLIGIBLE_SQUARED = Entries.EPSILON * Entries.EPSILON;

  /** Beside a zero diagonal entry the relative test never passes; 1e-40 of the norm is enough. */
  private static final double FLOOR_SQUARED = 1e-80;

  /** Convergence is quadratic and takes under ten sweeps; this only guarantees an end. */
  static final int MAX_SWEEPS = 60;

  private JacobiEigen() {}

  /** Writes the eigenpairs, in any order, of a matrix whose largest entry is near 1. */
  static boolean decompose(int n, double[] matrix, double[] values, double[] vectors) {
    for (int i = 0; i < n; i++) {
      values[i] = matrix[2 * i * (n + 1)];
    }
    Entries.identity(n, vectors);
    for (int sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) {
      if (!sweep(n, matrix, values, vectors)) {
        return true;
      }
    }
    return false;
  }

  /** Whether an entry of this squared size still counts, beside its two diagonal entries. */
  static boolean matters(double square, double first, double second) {
    return square > NEGLIGIBLE_SQUARED * Math.abs(first * second) + FLOOR_SQUARED;
  }

  /** Rotates each pair of coordinates that needs it, and tells whether any did. */
  private static boolean sweep(int n, double[] a, double[] diagonal, double[] vectors) {
    boolean rotated = false;
    for (int p = 0; p < n - 1; p++) {
      for (int q = p + 1; q < n; q++) {
        double re = a[2 * (p + q * n)];
        double im = a[2 * (p + q * n) + 1];
        double square = re * re + im * im;
        if (matters(square, diagonal[p], diagonal[q])) {
          // With d = (a_qq − a_pp)/2, r = √(d² + |a_pq|²) and h = |d| + r, the smaller rotation
          // that clears a_pq is (c, s) = (h, sign(d) a_pq) / √(2rh).
          double d = 0.5 * (diagonal[q] - diagonal[p]);
          double r = Math.sqrt(d * d + square);
          double h = Math.abs(d) + r;
          double k = 1 / Math.sqrt(2 * r * h);
          double shift = Math.copySign(square / h, d);
          double signed = Math.copySign(k, d);
          diagonal[p] -= shift;
          diagonal[q] += shift;
          Entries.rotate(a, 2 * n * p, 2 * n * q, 2 * n, h * k, signed * re, signed * im);
          Entries.rotate(vectors, 2 * n * p, 2 * n * q, 2 * n, h * k, signed * re, signed * im);
          mirror(n, a, p, q);
          rotated = true;
        }
      }
    }
    return rotated;
  }

  /** Clears a_pq, and makes rows p and q the conjugates of the rotated columns. */
  private static void mirror(int n, double[] a, int p, int q) {
    a[2 * (p + q * n)] = 0;
    a[2 * (p + q * n) + 1] = 0;
    a[2 * (q + p * n)] = 0;
    a[2 * (q + p * n) + 1] = 0;
    for (int i = 0; i < n; i++) {
      a[2 * (p + i * n)] = a[2 * (i + p * n)];
      a[2 * (p + i * n) + 1] = -a[2 * (i + p * n) + 1];
      a[2 * (q + i * n)] = a[2 * (i + q * n)];
      a[2 * (q + i * n) + 1] = -a[2 * (i + q * n) + 1];
    }
  }
}
