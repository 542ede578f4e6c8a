package wpcn.internal.linalg;

/** The kernels in plain Java. */
final class JavaKernels implements Kernels {
  private final JacobiSvd svd = new JacobiSvd();

  @Override
  public boolean eigen(int n, double[] matrix, double[] values, double[] vectors) {
    return JacobiEigen.decompose(n, matrix, values, vectors);
  }

  @Override
  public void singularValues(int rows, int columns, double[] matrix, double[] values) {
    svd.values(rows, columns, matrix, values);
  }

  @Override
  public void svd(int rows, int columns, double[] matrix, double[] values, double[] left) {
    svd.decompose(rows, columns, matrix, values, left);
  }

  @Override
  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    for (int r = 0; r < count; r++) {
      for (int i = 0; i < n; i++) {
        double x = weights[r] * vectors[r * n + i];
        for (int j = 0; j <= i; j++) {
          matrix[i * n + j] += x * vectors[r * n + j];
        }
      }
    }
  }

  @Override
  public boolean cholesky(int n, double[] a) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = a[i * n + j];
        for (int k = 0; k < j; k++) {
          sum -= a[i * n + k] * a[j * n + k];
        }
        if (j < i) {
          a[i * n + j] = sum * a[j * n + j];
        } else if (sum > 0 && sum < Double.POSITIVE_INFINITY) {
          a[i * n + i] = 1 / Math.sqrt(sum);
        } else {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public void solve(int n, double[] a, double[] x) {
    for (int i = 0; i < n; i++) {
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= a[i * n + k] * x[k];
      }
      x[i] = sum * a[i * n + i];
    }
    for (int i = n - 1; i >= 0; i--) {
      x[i] *= a[i * n + i];
      for (int k = 0; k < i; k++) {
        x[k] -= a[i * n + k] * x[i];
      }
    }
  }
}
