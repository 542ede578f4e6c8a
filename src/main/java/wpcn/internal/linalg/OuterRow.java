package wpcn.internal.linalg;

import java.util.Arrays;

/** Forms the row of {@link HeldRows#setOuter}. */
final class OuterRow {
  private OuterRow() {}

  /** Writes the row to {@code row}, from {@code at} on. */
  static void write(int n, double[] g, int first, int width, double[] scale, double[] row, int at) {
    if (width == 0) {
      Arrays.fill(row, at, at + n * n, 0);
    }
    for (int b = 0; b < n; b++) {
      int to = at + b * n;
      for (int j = 0; j < width; j += 2) {
        int u = 2 * n * (first + j), v = j + 1 < width ? u + 2 * n : u;
        double second = j + 1 < width ? 1 : 0;
        double p = g[u + 2 * b] - g[u + 2 * b + 1], q = g[u + 2 * b] + g[u + 2 * b + 1];
        double s = second * (g[v + 2 * b] - g[v + 2 * b + 1]);
        double t = second * (g[v + 2 * b] + g[v + 2 * b + 1]);
        for (int a = 0; a < n; a++) {
          double sum =
              (g[u + 2 * a] * p + g[u + 2 * a + 1] * q) + (g[v + 2 * a] * s + g[v + 2 * a + 1] * t);
          row[to + a] = (j == 0 ? 0 : row[to + a]) + scale[b * n + a] * sum;
        }
      }
    }
  }
}
