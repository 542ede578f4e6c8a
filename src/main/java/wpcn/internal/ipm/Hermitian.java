package wpcn.internal.ipm;

/**
 * Real coordinates for Hermitian n×n matrices.
 *
 * <p>A step D has D_jj at j·n + j and, for i > j, Re D_ij at i·n + j and Im D_ij at j·n + i. A
 * gradient A has the same layout with its off-diagonal entries doubled, so that Tr(AD) is a plain
 * dot product.
 */
final class Hermitian {
  private Hermitian() {}

  /** Writes the gradient coordinates of a whole interleaved matrix. */
  static void toGradient(int n, double[] matrix, double[] gradient) {
    for (int j = 0; j < n; j++) {
      gradient[j * n + j] = matrix[2 * (j + j * n)];
      for (int i = j + 1; i < n; i++) {
        gradient[i * n + j] = 2 * matrix[2 * (i + j * n)];
        gradient[j * n + i] = 2 * matrix[2 * (i + j * n) + 1];
      }
    }
  }

  /** Writes the whole matrix; the factor is 1 for a step's coordinates and ½ for a gradient's. */
  static void toMatrix(int n, double[] coordinates, double offDiagonal, double[] matrix) {
    for (int j = 0; j < n; j++) {
      set(n, matrix, j, j, coordinates[j * n + j], 0);
      for (int i = j + 1; i < n; i++) {
        double re = offDiagonal * coordinates[i * n + j];
        set(n, matrix, i, j, re, offDiagonal * coordinates[j * n + i]);
      }
    }
  }

  /** Sets entry (i, j) and its mirror image. */
  static void set(int n, double[] matrix, int i, int j, double re, double im) {
    matrix[2 * (j + i * n)] = re;
    matrix[2 * (j + i * n) + 1] = -im;
    matrix[2 * (i + j * n)] = re;
    matrix[2 * (i + j * n) + 1] = im;
  }

  /**
   * Rewrites a gradient for the coordinates of the Newton system, in which Δτ0 = Tr D takes the
   * place of D_00. That removes the constraint Tr W = τ0.
   */
  static void substituteTrace(int n, double[] gradient, int at) {
    for (int j = 1; j < n; j++) {
      gradient[at + j * n + j] -= gradient[at];
    }
  }

  /** Turns a solution of the Newton system back into the coordinates of D. */
  static void restoreTrace(int n, double[] step) {
    for (int j = 1; j < n; j++) {
      step[0] -= step[j * n + j];
    }
  }

  /** Whether A + length·B is positive definite, by LDLᴴ on its lower triangle. */
  static boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    for (int i = 0; i < 2 * n * n; i++) {
      work[i] = a[i] + length * b[i];
    }
    for (int j = 0; j < n; j++) {
      int column = 2 * n * j;
      double pivot = work[column + 2 * j];
      if (!(pivot > 0)) {
        return false;
      }
      double inverse = 1 / pivot;
      for (int k = j + 1; k < n; k++) {
        double re = work[column + 2 * k] * inverse;
        double im = work[column + 2 * k + 1] * inverse;
        int target = 2 * n * k;
        for (int i = 2 * k; i < 2 * n; i += 2) {
          work[target + i] -= work[column + i] * re + work[column + i + 1] * im;
          work[target + i + 1] -= work[column + i + 1] * re - work[column + i] * im;
        }
      }
    }
    return true;
  }
}
