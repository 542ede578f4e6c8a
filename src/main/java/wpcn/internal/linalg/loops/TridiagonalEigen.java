package wpcn.internal.linalg.loops;

import java.util.Arrays;

/**
 * Hermitian eigendecomposition in three steps: reflections H_k = I − τ_k v_k v_kᴴ make the matrix
 * real and tridiagonal, implicit QL steps diagonalise that as Z, and U = H_0 H_1 ⋯ Z.
 */
final class TridiagonalEigen implements Eigensolver {
  private double[] offDiagonal = {};
  private double[] taus = {};
  private double[] product = {};

  @Override
  public void reserve(int n) {
    offDiagonal = Entries.atLeast(offDiagonal, n);
    taus = Entries.atLeast(taus, 2 * n);
    product = Entries.atLeast(product, 2 * n);
  }

  @Override
  public boolean decompose(int n, double[] matrix, double[] values, double[] vectors) {
    reserve(n);
    for (int k = 0; k < n; k++) {
      values[k] = matrix[2 * k * (n + 1)];
      if (makeReflector(n, matrix, k)) {
        multiply(n, matrix, k);
        reflectRest(n, matrix, k);
      }
    }
    if (!TridiagonalQl.diagonalise(n, values, offDiagonal, vectors, n)) {
      return false;
    }
    for (int i = n * n - 1; i >= 0; i--) {
      vectors[2 * i] = vectors[i];
      vectors[2 * i + 1] = 0;
    }
    for (int k = n - 2; k >= 0; k--) {
      for (int j = 0; j < n; j++) {
        reflectColumn(n, matrix, k, vectors, 2 * n * j);
      }
    }
    return true;
  }

  /**
   * Replaces x, the part of column k below the diagonal, by v with H_kᴴ x = β e_1 and β real.
   * Returns false if x is already negligible.
   */
  private boolean makeReflector(int n, double[] a, int k) {
    int from = 2 * (k * n + k + 1);
    int length = 2 * (n - k - 1);
    double norm = Math.sqrt(Entries.squaredNorm(a, from, length));
    if (norm <= TridiagonalQl.NEGLIGIBLE) {
      offDiagonal[k] = taus[2 * k] = taus[2 * k + 1] = 0;
      return false;
    }
    // τ = (β − x_1)/β and v = (x − β e_1)/(x_1 − β); the sign of β avoids cancellation.
    double beta = -Math.copySign(norm, a[from]);
    double re = a[from] - beta, im = a[from + 1];
    offDiagonal[k] = beta;
    taus[2 * k] = -re / beta;
    taus[2 * k + 1] = -im / beta;
    double inverse = 1 / (re * re + im * im);
    for (int i = from + 2; i < from + length; i += 2) {
      double xr = a[i], xi = a[i + 1];
      a[i] = (xr * re + xi * im) * inverse;
      a[i + 1] = (xi * re - xr * im) * inverse;
    }
    a[from] = 1;
    a[from + 1] = 0;
    return true;
  }

  /** product ← A v, for the block after k, from its lower triangle. */
  private void multiply(int n, double[] a, int k) {
    double[] w = product;
    int v = 2 * n * k;
    Arrays.fill(w, 0, 2 * n, 0);
    for (int j = 2 * k + 2; j < 2 * n; j += 2) {
      int column = n * j;
      double vr = a[v + j], vi = a[v + j + 1];
      double re = a[column + j] * vr, im = a[column + j] * vi;
      for (int i = j + 2; i < 2 * n; i += 2) {
        double ar = a[column + i], ai = a[column + i + 1];
        w[i] += ar * vr - ai * vi;
        w[i + 1] += ar * vi + ai * vr;
        re += ar * a[v + i] + ai * a[v + i + 1];
        im += ar * a[v + i + 1] - ai * a[v + i];
      }
      w[j] += re;
      w[j + 1] += im;
    }
  }

  /** A ← Hᴴ A H = A − v wᴴ − w vᴴ, where w = τ A v − ½ |τ|² (vᴴ A v) v. */
  private void reflectRest(int n, double[] a, int k) {
    double[] w = product;
    int v = 2 * n * k;
    double tr = taus[2 * k], ti = taus[2 * k + 1];
    double form = 0;
    for (int i = 2 * k + 2; i < 2 * n; i += 2) {
      form += a[v + i] * w[i] + a[v + i + 1] * w[i + 1];
    }
    form *= 0.5 * (tr * tr + ti * ti);
    for (int i = 2 * k + 2; i < 2 * n; i += 2) {
      double re = w[i], im = w[i + 1];
      w[i] = tr * re - ti * im - form * a[v + i];
      w[i + 1] = tr * im + ti * re - form * a[v + i + 1];
    }
    for (int j = 2 * k + 2; j < 2 * n; j += 2) {
      int column = n * j;
      double vr = a[v + j], vi = a[v + j + 1], wr = w[j], wi = w[j + 1];
      for (int i = j; i < 2 * n; i += 2) {
        double xr = a[v + i], xi = a[v + i + 1], yr = w[i], yi = w[i + 1];
        a[column + i] -= (xr * wr + xi * wi) + (yr * vr + yi * vi);
        a[column + i + 1] -= (xi * wr - xr * wi) + (yi * vr - yr * vi);
      }
    }
  }

  /** u ← H_k u, for the column of {@code u} that starts at {@code column}. */
  private void reflectColumn(int n, double[] a, int k, double[] u, int column) {
    int v = 2 * n * k;
    double re = 0, im = 0;
    for (int i = 2 * k + 2; i < 2 * n; i += 2) {
      re += a[v + i] * u[column + i] + a[v + i + 1] * u[column + i + 1];
      im += a[v + i] * u[column + i + 1] - a[v + i + 1] * u[column + i];
    }
    double sr = taus[2 * k] * re - taus[2 * k + 1] * im;
    double si = taus[2 * k] * im + taus[2 * k + 1] * re;
    for (int i = 2 * k + 2; i < 2 * n; i += 2) {
      double vr = a[v + i], vi = a[v + i + 1];
      u[column + i] -= sr * vr - si * vi;
      u[column + i + 1] -= sr * vi + si * vr;
    }
  }
}
