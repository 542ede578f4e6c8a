package wpcn.internal.linalg;

/**
 * A = L diag(d) Lᵀ without pivoting, for a real symmetric matrix whose pivots may have either sign.
 * The layout is that of {@link Kernels#cholesky}.
 */
public final class Indefinite {
  private Indefinite() {}

  /** Overwrites A with L and d. Returns how many eigenvalues are negative, or −1 on failure. */
  public static int factor(int n, double[] a) {
    int negative = 0;
    for (int i = 0, row = 0; i < n; i++, row += n) {
      for (int j = 0; j < i; j++) {
        a[row + j] -= dot(j, a, row, a, j * n);
      }
      for (int j = 0; j < i; j++) {
        double entry = a[row + j] / a[j * n + j];
        a[row + i] -= entry * a[row + j];
        a[row + j] = entry;
      }
      if (!(Math.abs(a[row + i]) > 0)) {
        return -1;
      }
      negative += a[row + i] < 0 ? 1 : 0;
    }
    return negative;
  }

  /** Overwrites x with A⁻¹ x. */
  public static void solve(int n, double[] factor, double[] x) {
    for (int i = 0; i < n; i++) {
      x[i] -= dot(i, factor, i * n, x, 0);
    }
    for (int i = 0; i < n; i++) {
      x[i] /= factor[i * n + i];
    }
    for (int i = n - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        x[j] -= factor[i * n + j] * x[i];
      }
    }
  }

  private static double dot(int length, double[] x, int from, double[] y, int start) {
    double even = length % 2 == 0 ? 0 : x[from + length - 1] * y[start + length - 1];
    double odd = 0;
    for (int i = 1; i < length; i += 2) {
      even += x[from + i - 1] * y[start + i - 1];
      odd += x[from + i] * y[start + i];
    }
    return even + odd;
  }
}
