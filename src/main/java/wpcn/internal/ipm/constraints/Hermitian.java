package wpcn.internal.ipm.constraints;

/**
 * Real coordinates for Hermitian n×n matrices.
 *
 * <p>A step D has D_jj at j·n + j and, for i > j, Re D_ij at i·n + j and Im D_ij at j·n + i. A
 * gradient A has the same layout with its off-diagonal entries doubled, so that Tr(AD) is a plain
 * dot product.
 *
 * <p>At order 4, the usual one, the hottest loops over entries are also written out as calls with
 * constant indices, which leaves the compiled code no index to load or loop to enter.
 */
public final class Hermitian {
  private int order;

  /** The entries (i, j) below the diagonal, as one flat list to save nested loops. */
  int pairs;

  int[] row = new int[0];
  int[] column = new int[0];

  /** i + j·n: the entry's place in a whole matrix, and the coordinate of its imaginary part. */
  int[] below = new int[0];

  /** j + i·n: its mirror image's place, and the coordinate of its real part. */
  int[] above = new int[0];

  /** Room for one complex number per pair. */
  double[] scratch = new double[0];

  void reserve(int n) {
    scratch = new double[n * n];
    row = new int[n * n / 2];
    column = new int[n * n / 2];
    below = new int[n * n / 2];
    above = new int[n * n / 2];
    order = -1;
  }

  void resize(int n) {
    if (n == order) {
      return;
    }
    if (row.length < n * n / 2) {
      reserve(n);
    }
    order = n;
    pairs = 0;
    for (int j = 0; j < n; j++) {
      for (int i = j + 1; i < n; i++) {
        row[pairs] = i;
        column[pairs] = j;
        below[pairs] = i + j * n;
        above[pairs++] = j + i * n;
      }
    }
  }

  /** Writes the coordinates of a whole matrix; the factor is 1 for a step and 2 for a gradient. */
  public void toCoordinates(double[] matrix, double offDiagonal, double[] gradient) {
    for (int j = 0; j < order; j++) {
      gradient[j * order + j] = matrix[2 * (j * order + j)];
    }
    for (int pair = 0; pair < pairs; pair++) {
      gradient[above[pair]] = offDiagonal * matrix[2 * below[pair]];
      gradient[below[pair]] = offDiagonal * matrix[2 * below[pair] + 1];
    }
  }

  /** Writes the whole matrix; the factor is 1 for a step's coordinates and ½ for a gradient's. */
  public void toMatrix(double[] coordinates, double offDiagonal, double[] matrix) {
    if (order == 4) {
      toMatrixFour(coordinates, offDiagonal, matrix);
      return;
    }
    for (int pair = 0; pair < pairs; pair++) {
      setPair(order, row[pair], column[pair], coordinates, offDiagonal, matrix);
    }
    for (int at = 0; at < order * order; at += order + 1) {
      set(matrix, at, at, coordinates[at], 0);
    }
  }

  private static void toMatrixFour(double[] coordinates, double offDiagonal, double[] matrix) {
    setPair(4, 1, 0, coordinates, offDiagonal, matrix);
    setPair(4, 2, 0, coordinates, offDiagonal, matrix);
    setPair(4, 3, 0, coordinates, offDiagonal, matrix);
    setPair(4, 2, 1, coordinates, offDiagonal, matrix);
    setPair(4, 3, 1, coordinates, offDiagonal, matrix);
    setPair(4, 3, 2, coordinates, offDiagonal, matrix);
    set(matrix, 0, 0, coordinates[0], 0);
    set(matrix, 5, 5, coordinates[5], 0);
    set(matrix, 10, 10, coordinates[10], 0);
    set(matrix, 15, 15, coordinates[15], 0);
  }

  private static void setPair(
      int n, int i, int j, double[] coordinates, double factor, double[] matrix) {
    int below = i + j * n;
    int above = j + i * n;
    set(matrix, below, above, factor * coordinates[above], factor * coordinates[below]);
  }

  /** Sets an entry and its mirror image. */
  static void set(double[] matrix, int entry, int mirror, double re, double im) {
    matrix[2 * mirror] = re;
    matrix[2 * mirror + 1] = -im;
    matrix[2 * entry] = re;
    matrix[2 * entry + 1] = im;
  }

  /**
   * Rewrites a gradient for the coordinates of the Newton system, in which Δτ0 = Tr D takes the
   * place of D_00. That removes the constraint Tr W = τ0.
   */
  public static void substituteTrace(int n, double[] gradient, int at) {
    for (int j = 1; j < n; j++) {
      gradient[at + j * n + j] -= gradient[at];
    }
  }

  /** Turns a solution of the Newton system back into the coordinates of D. */
  public static void restoreTrace(int n, double[] step) {
    for (int j = 1; j < n; j++) {
      step[0] -= step[j * n + j];
    }
  }
}
