package wpcn.internal.linalg;

/** Small operations on interleaved, column-major complex matrices. None allocates. */
public final class Matrices {
  private Matrices() {}

  /** Returns {@code array} if it is long enough, and otherwise a new one of zeros. */
  public static double[] atLeast(double[] array, int length) {
    return array.length >= length ? array : new double[length];
  }

  /** Adds weight · x xᴴ to the n×n {@code sum}, where x is a column of {@code vectors}. */
  public static void addOuter(int n, double weight, double[] vectors, int column, double[] sum) {
    int x = 2 * n * column;
    for (int j = 0; j < n; j++) {
      double re = vectors[x + 2 * j];
      double im = vectors[x + 2 * j + 1];
      int to = 2 * n * j;
      for (int i = 0; i < 2 * n; i += 2) {
        sum[to + i] += weight * (vectors[x + i] * re + vectors[x + i + 1] * im);
        sum[to + i + 1] += weight * (vectors[x + i + 1] * re - vectors[x + i] * im);
      }
    }
  }
}
