package wpcn.internal.linalg.loops;

/** Complex matrix products in 2×2 tiles held in registers. */
final class ComplexProducts {
  private ComplexProducts() {}

  /**
   * C = A B, where entry (i, k) of A starts at i·down + k·across, and its imaginary part counts
   * with {@code sign}. A tile that overhangs the last row or column repeats it.
   */
  static void multiply(
      int rows,
      int inner,
      int columns,
      double[] a,
      int down,
      int across,
      double sign,
      double[] b,
      double[] c) {
    for (int j = 0; j < columns; j += 2) {
      int j1 = Math.min(j + 1, columns - 1);
      for (int i = 0; i < rows; i += 2) {
        int i1 = Math.min(i + 1, rows - 1);
        int x = i * down, below = (i1 - i) * down, beside = 2 * (j1 - j) * inner;
        double r00 = 0, i00 = 0, r10 = 0, i10 = 0, r01 = 0, i01 = 0, r11 = 0, i11 = 0;
        for (int y = 2 * j * inner; y < 2 * (j + 1) * inner; y += 2, x += across) {
          double p0 = a[x], q0 = sign * a[x + 1], p1 = a[x + below], q1 = sign * a[x + below + 1];
          double re = b[y], im = b[y + 1];
          r00 += p0 * re - q0 * im;
          i00 += p0 * im + q0 * re;
          r10 += p1 * re - q1 * im;
          i10 += p1 * im + q1 * re;
          re = b[y + beside];
          im = b[y + beside + 1];
          r01 += p0 * re - q0 * im;
          i01 += p0 * im + q0 * re;
          r11 += p1 * re - q1 * im;
          i11 += p1 * im + q1 * re;
        }
        set(c, i + j * rows, r00, i00);
        set(c, i1 + j * rows, r10, i10);
        set(c, i + j1 * rows, r01, i01);
        set(c, i1 + j1 * rows, r11, i11);
      }
    }
  }

  private static void set(double[] c, int entry, double re, double im) {
    c[2 * entry] = re;
    c[2 * entry + 1] = im;
  }
}
