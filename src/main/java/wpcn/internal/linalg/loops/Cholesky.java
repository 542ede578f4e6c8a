package wpcn.internal.linalg.loops;

/**
 * A = L Lᵀ in place, by rows, with 1/l_ii on the diagonal so that no later step divides.
 *
 * <p>The first n mod 4 columns go one by one and the rest in 4×4 tiles held in registers: at these
 * sizes, starting a loop costs as much as running it.
 */
public final class Cholesky {
  private Cholesky() {}

  /** As {@code Kernels.cholesky}. */
  static boolean factor(int n, double[] a) {
    int edge = n & 3;
    for (int j = 0; j < edge; j++) {
      if (!factorColumn(n, a, j)) {
        return false;
      }
    }
    for (int j = edge; j < n; j += 4) {
      for (int i = j; j > 0 && i < n; i += 4) {
        updateTile(n, a, i * n, j * n, j);
      }
      if (!factorPanel(n, a, j)) {
        return false;
      }
    }
    return true;
  }

  /** Rejects a NaN or infinite pivot as well as one that is not positive. */
  public static boolean isPivot(double value) {
    return value > 0 && value < Double.POSITIVE_INFINITY;
  }

  /** Column j < 3, which has at most two columns before it. */
  private static boolean factorColumn(int n, double[] a, int j) {
    for (int k = 0; k < j; k++) {
      double l = a[j * n + k];
      for (int row = j * n; row < n * n; row += n) {
        a[row + j] -= l * a[row + k];
      }
    }
    double pivot = a[j * n + j];
    double inverse = 1 / Math.sqrt(pivot);
    a[j * n + j] = inverse;
    for (int at = (j + 1) * n + j; at < n * n; at += n) {
      a[at] *= inverse;
    }
    return isPivot(pivot);
  }

  /** a_ij −= Σ_{k<column} l_ik l_jk, for the four rows from offset x and the four from y. */
  private static void updateTile(int n, double[] a, int x, int y, int column) {
    double s00 = 0, s01 = 0, s02 = 0, s03 = 0;
    double s10 = 0, s11 = 0, s12 = 0, s13 = 0;
    double s20 = 0, s21 = 0, s22 = 0, s23 = 0;
    double s30 = 0, s31 = 0, s32 = 0, s33 = 0;
    for (int k = 0; k < column; k++) {
      double y0 = a[y + k], y1 = a[y + n + k], y2 = a[y + 2 * n + k], y3 = a[y + 3 * n + k];
      double x0 = a[x + k], x1 = a[x + n + k], x2 = a[x + 2 * n + k], x3 = a[x + 3 * n + k];
      s00 -= x0 * y0;
      s01 -= x0 * y1;
      s02 -= x0 * y2;
      s03 -= x0 * y3;
      s10 -= x1 * y0;
      s11 -= x1 * y1;
      s12 -= x1 * y2;
      s13 -= x1 * y3;
      s20 -= x2 * y0;
      s21 -= x2 * y1;
      s22 -= x2 * y2;
      s23 -= x2 * y3;
      s30 -= x3 * y0;
      s31 -= x3 * y1;
      s32 -= x3 * y2;
      s33 -= x3 * y3;
    }
    Entries.addFour(a, x + column, s00, s01, s02, s03);
    Entries.addFour(a, x + column + n, s10, s11, s12, s13);
    Entries.addFour(a, x + column + 2 * n, s20, s21, s22, s23);
    Entries.addFour(a, x + column + 3 * n, s30, s31, s32, s33);
  }

  /** Factors the updated diagonal tile at j, and divides the rows below by it. */
  private static boolean factorPanel(int n, double[] a, int j) {
    int r0 = j * n + j, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    // Eliminating as L D Lᵀ keeps the square roots off the chain from one pivot to the next.
    double p0 = a[r0], u10 = a[r1], u20 = a[r2], u30 = a[r3];
    double m10 = u10 / p0, m20 = u20 / p0, m30 = u30 / p0;
    double p1 = a[r1 + 1] - m10 * u10, u21 = a[r2 + 1] - m20 * u10, u31 = a[r3 + 1] - m30 * u10;
    double m21 = u21 / p1, m31 = u31 / p1;
    double p2 = a[r2 + 2] - m20 * u20 - m21 * u21, u32 = a[r3 + 2] - m30 * u20 - m31 * u21;
    double m32 = u32 / p2;
    double p3 = a[r3 + 3] - m30 * u30 - m31 * u31 - m32 * u32;
    double d0 = 1 / Math.sqrt(p0), d1 = 1 / Math.sqrt(p1);
    double d2 = 1 / Math.sqrt(p2), d3 = 1 / Math.sqrt(p3);
    a[r0] = d0;
    a[r1] = u10 * d0;
    a[r1 + 1] = d1;
    a[r2] = u20 * d0;
    a[r2 + 1] = u21 * d1;
    a[r2 + 2] = d2;
    a[r3] = u30 * d0;
    a[r3 + 1] = u31 * d1;
    a[r3 + 2] = u32 * d2;
    a[r3 + 3] = d3;
    for (int at = r3 + n; at < n * n; at += n) {
      double x0 = a[at];
      double x1 = a[at + 1] - x0 * m10;
      double x2 = a[at + 2] - x0 * m20 - x1 * m21;
      double x3 = a[at + 3] - x0 * m30 - x1 * m31 - x2 * m32;
      a[at] = x0 * d0;
      a[at + 1] = x1 * d1;
      a[at + 2] = x2 * d2;
      a[at + 3] = x3 * d3;
    }
    return isPivot(p0) && isPivot(p1) && isPivot(p2) && isPivot(p3);
  }

  /** As {@code Kernels.solve}. */
  public static void solve(int n, double[] l, double[] x) {
    int edge = n & 3;
    for (int i = 0; i < edge; i++) {
      double sum = x[i];
      for (int k = 0; k < i; k++) {
        sum -= l[i * n + k] * x[k];
      }
      x[i] = sum * l[i * n + i];
    }
    for (int i = edge; i < n; i += 4) {
      forward(n, l, x, i);
    }
    for (int i = n - 4; i >= 0; i -= 4) {
      backward(n, l, x, i);
    }
    for (int i = edge - 1; i >= 0; i--) {
      x[i] *= l[i * n + i];
      for (int k = 0; k < i; k++) {
        x[k] -= l[i * n + k] * x[i];
      }
    }
  }

  /** Entries i to i + 3 of L⁻¹x, given those before. */
  private static void forward(int n, double[] l, double[] x, int i) {
    int r0 = i * n, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    double x0 = x[i], x1 = x[i + 1], x2 = x[i + 2], x3 = x[i + 3];
    for (int k = 0; k < i; k++) {
      x0 -= l[r0 + k] * x[k];
      x1 -= l[r1 + k] * x[k];
      x2 -= l[r2 + k] * x[k];
      x3 -= l[r3 + k] * x[k];
    }
    x0 *= l[r0 + i];
    x1 = (x1 - l[r1 + i] * x0) * l[r1 + i + 1];
    x2 = (x2 - l[r2 + i] * x0 - l[r2 + i + 1] * x1) * l[r2 + i + 2];
    x[i + 3] = (x3 - l[r3 + i] * x0 - l[r3 + i + 1] * x1 - l[r3 + i + 2] * x2) * l[r3 + i + 3];
    x[i + 2] = x2;
    x[i + 1] = x1;
    x[i] = x0;
  }

  /** Entries i to i + 3 of L⁻ᵀx, which are then eliminated from those before. */
  private static void backward(int n, double[] l, double[] x, int i) {
    int r0 = i * n, r1 = r0 + n, r2 = r1 + n, r3 = r2 + n;
    double x3 = x[i + 3] * l[r3 + i + 3];
    double x2 = (x[i + 2] - l[r3 + i + 2] * x3) * l[r2 + i + 2];
    double x1 = (x[i + 1] - l[r3 + i + 1] * x3 - l[r2 + i + 1] * x2) * l[r1 + i + 1];
    double x0 = (x[i] - l[r3 + i] * x3 - l[r2 + i] * x2 - l[r1 + i] * x1) * l[r0 + i];
    x[i] = x0;
    x[i + 1] = x1;
    x[i + 2] = x2;
    x[i + 3] = x3;
    for (int k = i - 1; k >= 0; k--) {
      x[k] = x[k] - l[r3 + k] * x3 - l[r2 + k] * x2 - l[r1 + k] * x1 - l[r0 + k] * x0;
    }
  }
}
