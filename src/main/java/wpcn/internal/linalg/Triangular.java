package wpcn.internal.linalg;

import java.util.Arrays;

/**
 * Cholesky factors L whose entries the caller may use, unlike those of {@link Kernels#cholesky}.
 */
public final class Triangular {
  private Triangular() {}

  /**
   * Overwrites a complex Hermitian matrix with its whole L. Returns the least share of a diagonal
   * entry that was left for its pivot, which is not above 0 on failure.
   */
  public static double factor(int n, double[] a) {
    double least = 1;
    for (int j = 0; j < n; j++) {
      int column = 2 * n * j;
      double diagonal = a[column + 2 * j];
      for (int k = 0; k < column; k += 2 * n) {
        double re = a[k + 2 * j];
        double im = a[k + 2 * j + 1];
        for (int i = 2 * j; i < 2 * n; i += 2) {
          a[column + i] -= a[k + i] * re + a[k + i + 1] * im;
          a[column + i + 1] -= a[k + i + 1] * re - a[k + i] * im;
        }
      }
      least = Math.min(least, a[column + 2 * j] / Math.abs(diagonal));
      double inverse = 1 / Math.sqrt(a[column + 2 * j]);
      Arrays.fill(a, column, column + 2 * j, 0);
      a[column + 2 * j + 1] = 0;
      for (int i = column + 2 * j; i < column + 2 * n; i++) {
        a[i] *= inverse;
      }
    }
    return least;
  }

  /** Overwrites the complex n×n matrix B with L⁻ᴴ B. */
  public static void solveAdjoint(int n, double[] lower, double[] b) {
    for (int i = n - 1; i >= 0; i--) {
      int l = 2 * n * i;
      double inverse = 1 / lower[l + 2 * i];
      for (int x = 0; x < 2 * n * n; x += 2 * n) {
        double re = b[x + 2 * i];
        double im = b[x + 2 * i + 1];
        for (int k = 2 * i + 2; k < 2 * n; k += 2) {
          re -= lower[l + k] * b[x + k] + lower[l + k + 1] * b[x + k + 1];
          im -= lower[l + k] * b[x + k + 1] - lower[l + k + 1] * b[x + k];
        }
        b[x + 2 * i] = re * inverse;
        b[x + 2 * i + 1] = im * inverse;
      }
    }
  }
}
