package wpcn.internal.linalg.loops;

/**
 * The factorisations of {@code Kernels} in Java, with the loops of the {@link KernelSet} in use.
 */
public class JavaRoutines {
  /** From this order on, the tridiagonal method beats Jacobi's on a full matrix. */
  private static final int TRIDIAGONAL_FROM = 5;

  private final JacobiSvd svd = new JacobiSvd();
  private final Eigensolver tridiagonal = KernelSets.IN_USE.newEigensolver();

  /** Makes room for {@link #eigen} up to this order. */
  public void reserveEigen(int n) {
    tridiagonal.reserve(n);
  }

  /** Makes room for {@link #svd} up to this many entries. */
  public void reserveSvd(int entries) {
    svd.reserve(entries);
  }

  public boolean eigen(int n, double[] matrix, double[] values, double[] vectors) {
    double scale = Entries.unitScale(matrix, 2 * n * n);
    if (Double.isNaN(scale) || !decompose(n, matrix, scale, values, vectors)) {
      return false;
    }
    Entries.scale(values, n, 1 / scale);
    Entries.sortFalling(n, values, 2 * n, vectors);
    return true;
  }

  private boolean decompose(int n, double[] a, double scale, double[] values, double[] vectors) {
    if (n == 4) {
      return JacobiEigen4.decompose(a, scale, values, vectors);
    }
    Entries.scale(a, 2 * n * n, scale);
    return n < TRIDIAGONAL_FROM
        ? JacobiEigen.decompose(n, a, values, vectors)
        : tridiagonal.decompose(n, a, values, vectors);
  }

  public void singularValues(int rows, int columns, double[] matrix, double[] values) {
    svd.values(rows, columns, matrix, values);
  }

  public void svd(int rows, int columns, double[] matrix, double[] values, double[] left) {
    svd.decompose(rows, columns, matrix, values, left);
  }

  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    KernelSets.IN_USE.addOuterProducts(n, count, weights, vectors, matrix);
  }

  public boolean cholesky(int n, double[] matrix) {
    return KernelSets.IN_USE.cholesky(n, matrix);
  }

  public void solve(int n, double[] factor, double[] vector) {
    KernelSets.IN_USE.solve(n, factor, vector);
  }
}
