package wpcn.internal.linalg;

import java.util.Arrays;

/**
 * Forms the row of {@link HeldRows#setOuter}. With g = x + iy, Re + Im of g gᴴ is the real matrix x
 * (x − y)ᵀ + y (x + y)ᵀ.
 */
final class OuterRow {
  private double[] left = {};
  private double[] right = {};

  /** Writes the row to {@code row}, from {@code at} on. */
  void write(int n, double[] g, int first, int width, double[] scale, double[] row, int at) {
    int count = Math.max(4, 2 * (width + width % 2));
    left = Matrices.atLeast(left, n * count);
    right = Matrices.atLeast(right, n * count);
    for (int j = 0; j < width; j++) {
      int from = 2 * n * (first + j), to = 2 * n * j;
      for (int a = 0; a < n; a++) {
        double x = g[from + 2 * a], y = g[from + 2 * a + 1];
        left[to + a] = x;
        left[to + n + a] = y;
        right[to + a] = x - y;
        right[to + n + a] = x + y;
      }
    }
    Arrays.fill(left, 2 * n * width, n * count, 0);
    Arrays.fill(right, 2 * n * width, n * count, 0);
    KernelSets.IN_USE.scaledProducts(n, count, left, right, scale, row, at);
  }
}
