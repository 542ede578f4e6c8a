package wpcn.internal.linalg.loops;

import java.util.Arrays;

/** The eigendecomposition of a real symmetric tridiagonal matrix, by implicit QL steps. */
public final class TridiagonalQl {
  /** Far below the round-off of the reflections, and far above where squares underflow. */
  static final double NEGLIGIBLE = 1e-20;

  /** A rotation's two inputs are too small to square below this. */
  private static final double UNDERFLOW = 1e-150;

  /** Two steps per eigenvalue are usual; this only guarantees an end. */
  private static final int MAX_STEPS_PER_VALUE = 60;

  private TridiagonalQl() {}

  /**
   * Takes the diagonal d and the off-diagonal e. Leaves the eigenvalues in d, and the eigenvectors
   * in z, each padded with zeros to {@code length} entries.
   */
  public static boolean diagonalise(int n, double[] d, double[] e, double[] z, int length) {
    Arrays.fill(z, 0, n * length, 0);
    for (int i = 0; i < n; i++) {
      z[i * (length + 1)] = 1;
    }
    int first = 0;
    for (int steps = 0; first < n - 1 && steps < MAX_STEPS_PER_VALUE * n; steps++) {
      int last = first;
      while (last < n - 1 && isCoupled(d, e, last)) {
        last++;
      }
      if (last == first) {
        first++;
      } else {
        step(length, d, e, z, first, last);
      }
    }
    return first >= n - 1;
  }

  private static boolean isCoupled(double[] d, double[] e, int i) {
    double size = Math.abs(d[i]) + Math.abs(d[i + 1]);
    return Math.abs(e[i]) > Entries.EPSILON * size + NEGLIGIBLE;
  }

  /** One QL step with Wilkinson's shift, chasing the bulge from row last up to row first. */
  private static void step(int rows, double[] d, double[] e, double[] z, int first, int last) {
    double ratio = (d[first + 1] - d[first]) / (2 * e[first]);
    double root = Math.copySign(Math.sqrt(ratio * ratio + 1), ratio);
    double pivot = d[last] - d[first] + e[first] / (ratio + root);
    double sine = 1, cosine = 1, moved = 0;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sine * e[i], kept = cosine * e[i];
      double square = bulge * bulge + pivot * pivot, length = Math.sqrt(square);
      e[i + 1] = length;
      if (length < UNDERFLOW) {
        d[i + 1] -= moved;
        e[last] = 0;
        return;
      }
      // Dividing by the square lets the processor take the root at the same time.
      double overSquare = 1 / square, lower = d[i + 1] - moved;
      double mixed = (d[i] - lower) * bulge + 2 * kept * pivot;
      sine = bulge * overSquare * length;
      cosine = pivot * overSquare * length;
      moved = bulge * mixed * overSquare;
      d[i + 1] = lower + moved;
      pivot = pivot * mixed * overSquare - kept;
      KernelSets.IN_USE.rotate(z, i * rows, rows, cosine, sine);
    }
    d[first] -= moved;
    e[first] = pivot;
    e[last] = 0;
  }
}
