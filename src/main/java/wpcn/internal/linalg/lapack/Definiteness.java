package wpcn.internal.linalg.lapack;

import wpcn.internal.linalg.loops.HermitianPanel;

/** The test for definiteness, by a complex Cholesky factorisation. */
final class Definiteness {
  /** Narrower panels slow the products, and wider ones leave more work to Java. */
  private static final int WIDTH = 12;

  private final Lapack lapack;
  private final Products products;
  private final NativeArray factor = new NativeArray();
  private final NativeArray earlier = new NativeArray();

  Definiteness(Lapack lapack) {
    this.lapack = lapack;
    products = new Products(lapack);
  }

  /** As {@code Kernels.isPositive}. */
  boolean test(int n, double[] a, double length, double[] b, double[] work) {
    return lapack.isTuned() ? whole(n, a, length, b, work) : byPanels(n, a, length, b, work);
  }

  private boolean whole(int n, double[] a, double length, double[] b, double[] work) {
    for (int i = 0; i < 2 * n * n; i++) {
      work[i] = a[i] + length * b[i];
    }
    long sum = factor.load(work, 2 * n * n);
    int threads = lapack.enter();
    boolean definite = lapack.routines.zpotrf(Lapack.COLUMN_MAJOR, (byte) 'L', n, sum, n) == 0;
    // A NaN anywhere in the triangle reaches the last pivot.
    definite &= factor.get(2 * n * n - 2) > 0;
    lapack.leave(threads, this);
    return definite;
  }

  /**
   * Java factors a few columns at a time, once a product has taken off all that came before. An
   * untuned {@code zpotrf} is no quicker than Java alone.
   */
  private boolean byPanels(int n, double[] a, double length, double[] b, double[] panel) {
    long lower = factor.reserve(2 * n * n);
    long sums = earlier.reserve(2 * n * WIDTH);
    for (int first = 0; first < n; first += WIDTH) {
      int rows = n - first, columns = Math.min(WIDTH, rows);
      products.leadingOuter(rows, columns, first, lower + 2L * Double.BYTES * first, n, sums);
      earlier.read(0, panel, 0, 2 * rows * columns);
      for (int j = 0; j < columns; j++) {
        int offset = 2 * (first + (first + j) * n) - 2 * j * rows;
        for (int at = 2 * (j + j * rows); at < 2 * rows * (j + 1); at++) {
          panel[at] = a[offset + at] + length * b[offset + at] - panel[at];
        }
      }
      if (!HermitianPanel.factor(rows, columns, panel)) {
        return false;
      }
      keep(n, first, columns, panel);
    }
    Lapack.keepAlive(this);
    return true;
  }

  /** Stores the rows below the panel's square, which alone later panels need, as L √D. */
  private void keep(int n, int first, int columns, double[] panel) {
    int rows = n - first;
    for (int j = 0; j < columns; j++) {
      double scale = 1 / Math.sqrt(panel[2 * (j + j * rows)]);
      int from = 2 * (columns + j * rows), count = 2 * (rows - columns);
      for (int at = from; at < from + count; at++) {
        panel[at] *= scale;
      }
      factor.write(2 * (first + columns + (first + j) * n), panel, from, count);
    }
  }
}
