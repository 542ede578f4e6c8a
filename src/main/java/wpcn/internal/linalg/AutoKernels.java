package wpcn.internal.linalg;

import org.jspecify.annotations.Nullable;

/** Picks Java or MKL by size alone, and loads MKL only when a size calls for it. */
final class AutoKernels implements Kernels {
  private final Crossovers from;
  private final JavaKernels small = new JavaKernels();
  private @Nullable Kernels large;

  AutoKernels(Crossovers crossovers) {
    from = crossovers;
  }

  private Kernels large() {
    if (large == null) {
      large = Kernels.mkl();
    }
    return large;
  }

  @Override
  public boolean eigen(int n, double[] matrix, double[] values, double[] vectors) {
    if (n < from.eigen()) {
      return small.eigen(n, matrix, values, vectors);
    }
    // Smaller sizes must not allocate after this one.
    small.reserveEigen(from.eigen());
    return large().eigen(n, matrix, values, vectors);
  }

  private Kernels forSvd(int rows, int columns) {
    if (Math.min(rows, columns) < from.svd()) {
      return small;
    }
    small.reserveSvd(Math.max(rows, columns) * from.svd());
    return large();
  }

  @Override
  public void singularValues(int rows, int columns, double[] matrix, double[] values) {
    forSvd(rows, columns).singularValues(rows, columns, matrix, values);
  }

  @Override
  public void svd(int rows, int columns, double[] matrix, double[] values, double[] left) {
    forSvd(rows, columns).svd(rows, columns, matrix, values, left);
  }

  @Override
  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    if (n * count < from.outerProducts()) {
      small.addOuterProducts(n, count, weights, vectors, matrix);
    } else {
      large().addOuterProducts(n, count, weights, vectors, matrix);
    }
  }

  @Override
  public boolean cholesky(int n, double[] matrix) {
    return n < from.cholesky() ? small.cholesky(n, matrix) : large().cholesky(n, matrix);
  }

  /** Java solves with either factor in less time than it takes to copy one to MKL and solve. */
  @Override
  public void solve(int n, double[] factor, double[] vector) {
    small.solve(n, factor, vector);
  }
}
