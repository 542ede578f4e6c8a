package wpcn.internal.linalg;

import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.lapack.Lapack;
import wpcn.internal.linalg.lapack.NativeLapack;
import wpcn.internal.linalg.loops.Cholesky;

/**
 * Picks Java or native code by size alone. Only {@link #selectFor} loads a library. A native call
 * makes room in Java too, because smaller sizes must not allocate after it.
 */
final class AutoKernels implements Kernels {
  private final Crossovers from;
  private final JavaKernels small = new JavaKernels();
  private @Nullable NativeKernels loaded;
  private int leastProduct;

  /** Null while the selected problem stays in Java. */
  private @Nullable NativeKernels large;

  AutoKernels(Crossovers crossovers) {
    from = crossovers;
  }

  @Override
  public void selectFor(int order, int users, int svdSide) {
    boolean gains = from.gains(order, users, svdSide);
    if (gains && loaded == null) {
      Lapack lapack = NativeLapack.load().require();
      if (lapack != null) {
        loaded = new NativeKernels(lapack);
        leastProduct = Math.max(from.product(), lapack.leastProduct());
      }
    }
    large = gains ? loaded : null;
  }

  @Override
  public boolean eigen(int n, double[] matrix, double[] values, double[] vectors) {
    if (large == null || n < from.eigen()) {
      return small.eigen(n, matrix, values, vectors);
    }
    small.reserveEigen(n);
    return large.eigen(n, matrix, values, vectors);
  }

  private Kernels forSvd(int rows, int columns) {
    if (large == null || Math.min(rows, columns) < from.svd()) {
      return small;
    }
    small.reserveSvd(rows * columns);
    return large;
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
    if (large == null || n * count < from.outerProducts()) {
      small.addOuterProducts(n, count, weights, vectors, matrix);
    } else {
      large.addOuterProducts(n, count, weights, vectors, matrix);
    }
  }

  @Override
  public boolean cholesky(int n, double[] matrix) {
    return (large == null || n < from.cholesky())
        ? small.cholesky(n, matrix)
        : large.cholesky(n, matrix);
  }

  @Override
  public void solve(int n, double[] factor, double[] vector) {
    if (large == null || n < from.cholesky()) {
      small.solve(n, factor, vector);
    } else if (n < from.solve()) {
      Cholesky.solve(n, factor, vector);
    } else {
      large.solve(n, factor, vector);
    }
  }

  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (large == null || (long) rows * inner * columns < leastProduct) {
      Matrices.times(rows, inner, columns, a, b, c);
    } else {
      large.times(rows, inner, columns, a, b, c);
    }
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (large == null || (long) rows * inner * columns < leastProduct) {
      Matrices.adjointTimes(rows, inner, columns, a, b, c);
    } else {
      large.adjointTimes(rows, inner, columns, a, b, c);
    }
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return (large == null || n < from.positive())
        ? Matrices.isPositive(n, a, length, b, work)
        : large.isPositive(n, a, length, b, work);
  }

  @Override
  public HeldMatrix holdMatrix() {
    return new AutoMatrix();
  }

  /** Chooses at each {@link #set}, as for a product with a square matrix on the shorter side. */
  private final class AutoMatrix implements HeldMatrix {
    private final JavaMatrix onHeap = new JavaMatrix();
    private @Nullable HeldMatrix offHeap;
    private HeldMatrix chosen = onHeap;

    @Override
    public void set(int rows, int columns, double[] a) {
      chosen = onHeap;
      if (large != null && (long) rows * columns * Math.min(rows, columns) >= leastProduct) {
        onHeap.reserve(2 * rows * columns);
        offHeap = offHeap == null ? large.holdMatrix() : offHeap;
        chosen = offHeap;
      }
      chosen.set(rows, columns, a);
    }

    @Override
    public void times(int count, double[] b, double[] c) {
      chosen.times(count, b, c);
    }

    @Override
    public void adjointTimes(int count, double[] b, double[] c) {
      chosen.adjointTimes(count, b, c);
    }
  }
}
