package wpcn.internal.linalg;

/**
 * Hermitian eigendecomposition by Jacobi rotations. It skips entries that are already negligible,
 * so a nearly diagonal matrix costs little, and small eigenvalues of a graded one keep their digits.
 */
final class JacobiEigen {
  /** An entry counts as zero below round-off times the geometric mean of its two diagonal ones. */
  static final double NEGLIGIBLE_SQUARED = Entries.EPSILON * Entries.EPSILON;

  /** Beside a zero diagonal entry the relative test never passes; 1e-40 of the norm is enough. */
  static final double FLOOR_SQUARED = 1e-80;

  /** Convergence is quadratic and takes under ten sweeps; this only guarantees an end. */
  static final int MAX_SWEEPS = 60;

  private JacobiEigen() {}

  /** As {@link Kernels#eigen}. */
  static boolean decompose(int n, double[] matrix, double[] values, double[] vectors) {
    double scale = Entries.unitScale(matrix, 2 * n * n);
    if (Double.isNaN(scale)) {
      return false;
    }
    for (int i = 0; i < 2 * n * n; i++) {
      matrix[i] *= scale;
    }
    for (int i = 0; i < n; i++) {
      values[i] = matrix[2 * i * (n + 1)];
    }
    Entries.identity(n, vectors);
    for (int sweeps = 0; sweep(n, matrix, values, vectors); sweeps++) {
      if (sweeps == MAX_SWEEPS) {
        return false;
      }
    }
    for (int i = 0; i < n; i++) {
      values[i] /= scale;
    }
    Entries.sortFalling(n, values, 2 * n, vectors);
    return true;
  }

  /** Rotates each pair of coordinates that needs it, and tells whether any did. */
  private static boolean sweep(int n, double[] a, double[] diagonal, double[] vectors) {
    boolean rotated = false;
    for (int p = 0; p < n - 1; p++) {
      for (int q = p + 1; q < n; q++) {
        double re = a[2 * (p + q * n)];
        double im = a[2 * (p + q * n) + 1];
        double square = re * re + im * im;
        if (square > NEGLIGIBLE_SQUARED * Math.abs(diagonal[p] * diagonal[q]) + FLOOR_SQUARED) {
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
