package wpcn.internal.linalg.loops;

import java.util.Arrays;

/**
 * Singular values and left vectors by one-sided Jacobi: the columns of A, or of Aᴴ if A is wide,
 * are rotated until they are orthogonal. AᴴA is never formed, so small values keep their digits.
 */
final class JacobiSvd {
  /** A column below 1e-30 of the largest entry is what round-off left of a dependent one. */
  private static final double ZERO_SQUARED = 1e-60;

  private static final double[] NO_VECTORS = {};

  private double[] work = {};

  /** Makes room for a matrix with this many entries. */
  void reserve(int entries) {
    work = Entries.atLeast(work, 2 * entries);
  }

  /** As {@code Kernels.singularValues}. */
  void values(int rows, int columns, double[] matrix, double[] values) {
    decompose(rows, columns, matrix, values, NO_VECTORS);
  }

  /** As {@code Kernels.svd}; an empty {@code left} asks for no vectors. */
  void decompose(int rows, int columns, double[] matrix, double[] values, double[] left) {
    int count = Math.min(rows, columns);
    int length = 2 * Math.max(rows, columns);
    double scale = Entries.unitScale(matrix, count * length);
    if (Double.isNaN(scale)) {
      Arrays.fill(values, 0, count, Double.NaN);
      return;
    }
    load(rows, columns, matrix, scale);
    // For a wide matrix Aᴴ U = V Σ, so the product of the rotations is U.
    double[] rotations = rows < columns ? left : NO_VECTORS;
    if (rotations.length > 0) {
      Entries.identity(count, rotations);
    }
    orthogonalise(count, length, values, rotations);
    for (int j = 0; j < count; j++) {
      double norm = values[j] > ZERO_SQUARED ? Math.sqrt(values[j]) : 0;
      if (rows >= columns && left.length > 0) {
        double inverse = norm > 0 ? 1 / norm : 0;
        for (int i = j * length; i < (j + 1) * length; i++) {
          left[i] = inverse * work[i];
        }
      }
      values[j] = norm / scale;
    }
    Entries.sortFalling(count, values, left.length > 0 ? 2 * rows : 0, left);
  }

  private void load(int rows, int columns, double[] matrix, double scale) {
    reserve(rows * columns);
    if (rows >= columns) {
      for (int i = 0; i < 2 * rows * columns; i++) {
        work[i] = scale * matrix[i];
      }
      return;
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        work[2 * (j + i * columns)] = scale * matrix[2 * (i + j * rows)];
        work[2 * (j + i * columns) + 1] = -scale * matrix[2 * (i + j * rows) + 1];
      }
    }
  }

  /** Leaves the squared lengths of the orthogonal columns in {@code squares}. */
  private void orthogonalise(int count, int length, double[] squares, double[] rotations) {
    for (int j = 0; j < count; j++) {
      squares[j] = Entries.squaredNorm(work, j * length, length);
    }
    boolean rotated = true;
    for (int sweep = 0; rotated && sweep < JacobiEigen.MAX_SWEEPS; sweep++) {
      rotated = false;
      for (int p = 0; p < count - 1; p++) {
        for (int q = p + 1; q < count; q++) {
          if (squares[p] > ZERO_SQUARED && squares[q] > ZERO_SQUARED) {
            rotated |= rotate(p, q, count, length, squares, rotations);
          }
        }
      }
    }
  }

  /** Makes columns p and q orthogonal, and tells whether they were not. */
  private boolean rotate(int p, int q, int count, int length, double[] squares, double[] u) {
    double[] a = work;
    int x = p * length;
    int y = q * length;
    double re = 0;
    double im = 0;
    for (int i = 0; i < length; i += 2) {
      re += a[x + i] * a[y + i] + a[x + i + 1] * a[y + i + 1];
      im += a[x + i] * a[y + i + 1] - a[x + i + 1] * a[y + i];
    }
    double square = re * re + im * im;
    // The inner product itself is only known to about 2 √length round-offs.
    if (square <= 4 * length * JacobiEigen.NEGLIGIBLE_SQUARED * squares[p] * squares[q]) {
      return false;
    }
    // The rotation of JacobiEigen, for the 2×2 Gram matrix of the two columns.
    double d = 0.5 * (squares[q] - squares[p]);
    double r = Math.sqrt(d * d + square);
    double h = Math.abs(d) + r;
    double k = 1 / Math.sqrt(2 * r * h);
    double signed = Math.copySign(k, d);
    Entries.rotate(a, x, y, length, h * k, signed * re, signed * im);
    if (u.length > 0) {
      Entries.rotate(u, 2 * count * p, 2 * count * q, 2 * count, h * k, signed * re, signed * im);
    }
    // Updating the lengths by formula would cancel when the columns are nearly dependent.
    squares[p] = Entries.squaredNorm(work, x, length);
    squares[q] = Entries.squaredNorm(work, y, length);
    return true;
  }
}
