package wpcn.internal.ipm.constraints;

/**
 * The quadratic form Σ_j d_jᴴ B_j d_j on the columns d_j of a Hermitian step D.
 *
 * <p>In W's eigenbasis, the barrier of W ⪰ 0 and all the LMIs together have this curvature, which
 * has O(n³) entries where a general form has O(n⁴). Where each entry of each B_j lands in the
 * Newton matrix depends only on the sizes, so it is worked out once and kept as a flat list.
 */
public final class ColumnForm {
  private int order;
  private int size;
  private boolean substituted;
  private int length;
  private int[] targets = new int[0];
  private int[] sources = new int[0];
  private double[] factors = new double[0];

  /** One column's real unknowns: the row of D, a part (0 real, ±1 imaginary), and a coordinate. */
  private int[] rows = new int[0];

  private int[] parts = new int[0];
  private int[] coordinates = new int[0];
  private int[] signs = new int[0];

  /** Adds the form to a matrix; {@code blocks} holds the gradient coordinates of each B_j. */
  public void addTo(double[] blocks, double[] matrix) {
    for (int i = 0; i < length; i++) {
      matrix[targets[i]] += factors[i] * blocks[sources[i]];
    }
  }

  /**
   * Prepares for W of order n, in a Newton matrix of the given size, whose coordinate 0 may be Tr
   * D.
   */
  public void resize(int n, int matrixSize, boolean traceFirst) {
    if (n == order && matrixSize == size && traceFirst == substituted) {
      return;
    }
    order = n;
    size = matrixSize;
    substituted = traceFirst;
    if (rows.length < 3 * n) {
      rows = new int[3 * n];
      parts = new int[3 * n];
      coordinates = new int[3 * n];
      signs = new int[3 * n];
      int capacity = 2 * n * n * n + 5 * n * n;
      targets = new int[capacity];
      sources = new int[capacity];
      factors = new double[capacity];
    }
    length = 0;
    for (int j = 0; j < n; j++) {
      int unknowns = listUnknowns(j);
      for (int x = 0; x < unknowns; x++) {
        for (int y = 0; y < unknowns; y++) {
          if (coordinates[x] >= coordinates[y]) {
            listProduct(j, x, y);
          }
        }
      }
    }
  }

  private int listUnknowns(int j) {
    int count = 0;
    for (int a = 0; a < order; a++) {
      int low = Math.min(a, j);
      int high = Math.max(a, j);
      count = listUnknown(count, a, 0, high * order + low, 1);
      if (a != j) {
        count = listUnknown(count, a, 1, low * order + high, a > j ? 1 : -1);
      }
    }
    // D_00 = Δτ0 − Σ D_aa.
    for (int a = 1; substituted && j == 0 && a < order; a++) {
      count = listUnknown(count, 0, 0, a * order + a, -1);
    }
    return count;
  }

  private int listUnknown(int count, int row, int part, int coordinate, int sign) {
    rows[count] = row;
    parts[count] = part;
    coordinates[count] = coordinate;
    signs[count] = sign;
    return count + 1;
  }

  /** With d = p + iq, dᴴBd = Σ Re B_ab (p_a p_b + q_a q_b) + Im B_ab (q_a p_b − p_a q_b). */
  private void listProduct(int j, int x, int y) {
    int a = rows[x];
    int b = rows[y];
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    double factor = signs[x] * signs[y] * (a == b ? 1 : 0.5);
    int source = high * order + low;
    if (parts[x] != parts[y]) {
      if (a == b) {
        return;
      }
      source = low * order + high;
      factor *= (parts[x] - parts[y]) * (a > b ? 1 : -1);
    }
    targets[length] = coordinates[x] * size + coordinates[y];
    sources[length] = j * order * order + source;
    factors[length++] = factor;
  }
}
