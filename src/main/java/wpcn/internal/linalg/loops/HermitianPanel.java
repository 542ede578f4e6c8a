package wpcn.internal.linalg.loops;

/** The first columns of A = L D Lᴴ, for a complex Hermitian A of which only they are given. */
public final class HermitianPanel {
  private HermitianPanel() {}

  /**
   * Overwrites the panel, on and below its diagonal, with those columns of L D. Returns false at
   * the first pivot that is not positive.
   */
  public static boolean factor(int rows, int columns, double[] a) {
    for (int j = 0; j < columns; j++) {
      int column = 2 * rows * j;
      double pivot = a[column + 2 * j];
      if (!(pivot > 0)) {
        return false;
      }
      double inverse = 1 / pivot;
      for (int k = j + 1; k < columns; k++) {
        double re = a[column + 2 * k] * inverse;
        double im = a[column + 2 * k + 1] * inverse;
        int target = 2 * rows * k;
        for (int i = 2 * k; i < 2 * rows; i += 2) {
          double x = a[column + i], y = a[column + i + 1];
          a[target + i] -= x * re + y * im;
          a[target + i + 1] -= y * re - x * im;
        }
      }
    }
    return true;
  }
}
