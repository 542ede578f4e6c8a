package wpcn.internal.linalg;

/** The kernels in Java, with the loops of the {@link KernelSet} in use. */
final class JavaKernels implements Kernels {
  /** From this order on, the tridiagonal method beats Jacobi's on a full matrix. */
  private static final int TRIDIAGONAL_FROM = 5;

  private final JacobiSvd svd = new JacobiSvd();
  private final Eigensolver tridiagonal = KernelSets.IN_USE.newEigensolver();

  /** Makes room for {@link #eigen} up to this order. */
  void reserveEigen(int n) {
    tridiagonal.reserve(n);
  }

  /** Makes room for {@link #svd} up to this many entries. */
  void reserveSvd(int entries) {
    svd.reserve(entries);
  }

  @Override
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

  @Override
  public void singularValues(int rows, int columns, double[] matrix, double[] values) {
    svd.values(rows, columns, matrix, values);
  }

  @Override
  public void svd(int rows, int columns, double[] matrix, double[] values, double[] left) {
    svd.decompose(rows, columns, matrix, values, left);
  }

  @Override
  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    KernelSets.IN_USE.addOuterProducts(n, count, weights, vectors, matrix);
  }

  @Override
  public boolean cholesky(int n, double[] matrix) {
    return KernelSets.IN_USE.cholesky(n, matrix);
  }

  @Override
  public void solve(int n, double[] factor, double[] vector) {
    KernelSets.IN_USE.solve(n, factor, vector);
  }

  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    Matrices.times(rows, inner, columns, a, b, c);
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    Matrices.adjointTimes(rows, inner, columns, a, b, c);
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return Matrices.isPositive(n, a, length, b, work);
  }

  @Override
  public HeldMatrix holdMatrix() {
    return new JavaMatrix();
  }
}
