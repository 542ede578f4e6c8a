package wpcn.internal.linalg;

/** The products x_i · x_j of real vectors that lie end to end, in tiles held in registers. */
final class Gram {
  private Gram() {}

  /** As {@link HeldRows#gram}. A tile that overhangs the last vector repeats it. */
  static void write(int length, int count, double[] x, double[] lower) {
    int last = count - 1;
    for (int i = 0; i < count; i += 2) {
      int i1 = Math.min(i + 1, last);
      for (int j = 0; j <= i1; j += 4) {
        int j1 = Math.min(j + 1, last), j2 = Math.min(j + 2, last), j3 = Math.min(j + 3, last);
        int p0 = i * length, p1 = i1 * length;
        int q0 = j * length, q1 = j1 * length, q2 = j2 * length, q3 = j3 * length;
        double s00 = 0, s01 = 0, s02 = 0, s03 = 0, s10 = 0, s11 = 0, s12 = 0, s13 = 0;
        for (int k = 0; k < length; k++) {
          double x0 = x[p0 + k], x1 = x[p1 + k];
          double y0 = x[q0 + k], y1 = x[q1 + k], y2 = x[q2 + k], y3 = x[q3 + k];
          s00 += x0 * y0;
          s01 += x0 * y1;
          s02 += x0 * y2;
          s03 += x0 * y3;
          s10 += x1 * y0;
          s11 += x1 * y1;
          s12 += x1 * y2;
          s13 += x1 * y3;
        }
        lower[i * count + j] = s00;
        lower[i * count + j1] = s01;
        lower[i * count + j2] = s02;
        lower[i * count + j3] = s03;
        lower[i1 * count + j] = s10;
        lower[i1 * count + j1] = s11;
        lower[i1 * count + j2] = s12;
        lower[i1 * count + j3] = s13;
      }
    }
  }
}
