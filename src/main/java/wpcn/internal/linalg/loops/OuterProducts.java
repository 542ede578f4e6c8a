package wpcn.internal.linalg.loops;

/** A += Σ w_r x_r x_rᵀ on the lower triangle, in 4×4 tiles held in registers. */
final class OuterProducts {
  private OuterProducts() {}

  /** As {@code Kernels.addOuterProducts}. */
  static void add(int n, int count, double[] w, double[] x, double[] a) {
    int edge = n & 3;
    for (int i = 0; i < edge; i++) {
      for (int j = 0; j <= i; j++) {
        addEntry(n, count, w, x, a, i, j);
      }
    }
    for (int i = edge; i < n; i += 4) {
      for (int j = 0; j < edge; j++) {
        addColumn(n, count, w, x, a, i, j);
      }
      for (int j = edge; j <= i; j += 4) {
        addTile(n, count, w, x, a, i, j);
      }
    }
  }

  private static void addEntry(int n, int count, double[] w, double[] x, double[] a, int i, int j) {
    double sum = 0;
    for (int r = 0, at = 0; r < count; r++, at += n) {
      sum += w[r] * x[at + j] * x[at + i];
    }
    a[i * n + j] += sum;
  }

  /** Rows i to i + 3 of column j. */
  private static void addColumn(
      int n, int count, double[] w, double[] x, double[] a, int i, int j) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    for (int r = 0, at = 0; r < count; r++, at += n) {
      double y = w[r] * x[at + j];
      s0 += x[at + i] * y;
      s1 += x[at + i + 1] * y;
      s2 += x[at + i + 2] * y;
      s3 += x[at + i + 3] * y;
    }
    a[i * n + j] += s0;
    a[(i + 1) * n + j] += s1;
    a[(i + 2) * n + j] += s2;
    a[(i + 3) * n + j] += s3;
  }

  /** Rows i to i + 3 of columns j to j + 3. */
  private static void addTile(int n, int count, double[] w, double[] x, double[] a, int i, int j) {
    double s00 = 0, s01 = 0, s02 = 0, s03 = 0;
    double s10 = 0, s11 = 0, s12 = 0, s13 = 0;
    double s20 = 0, s21 = 0, s22 = 0, s23 = 0;
    double s30 = 0, s31 = 0, s32 = 0, s33 = 0;
    for (int r = 0, p = i, q = j; r < count; r++, p += n, q += n) {
      double y0 = w[r] * x[q], y1 = w[r] * x[q + 1], y2 = w[r] * x[q + 2], y3 = w[r] * x[q + 3];
      double x0 = x[p], x1 = x[p + 1], x2 = x[p + 2], x3 = x[p + 3];
      s00 += x0 * y0;
      s01 += x0 * y1;
      s02 += x0 * y2;
      s03 += x0 * y3;
      s10 += x1 * y0;
      s11 += x1 * y1;
      s12 += x1 * y2;
      s13 += x1 * y3;
      s20 += x2 * y0;
      s21 += x2 * y1;
      s22 += x2 * y2;
      s23 += x2 * y3;
      s30 += x3 * y0;
      s31 += x3 * y1;
      s32 += x3 * y2;
      s33 += x3 * y3;
    }
    Entries.addFour(a, i * n + j, s00, s01, s02, s03);
    Entries.addFour(a, (i + 1) * n + j, s10, s11, s12, s13);
    Entries.addFour(a, (i + 2) * n + j, s20, s21, s22, s23);
    Entries.addFour(a, (i + 3) * n + j, s30, s31, s32, s33);
  }
}
