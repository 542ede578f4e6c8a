package wpcn.internal.linalg;

import wpcn.internal.linalg.lapack.Lapack;
import wpcn.internal.linalg.lapack.NativeLapack;

/**
 * The dense linear algebra of the solver. An instance owns scratch space, so it belongs to one
 * thread; once it has seen a size, it allocates nothing at that size or below.
 *
 * <p>Complex matrices are column-major and interleaved: entry (i, j) starts at 2(i + j·rows). Real
 * symmetric matrices keep their lower triangle by rows: entry (i, j ≤ i) is at i·n + j, and the
 * rest of the array is scratch. Arrays may be longer than needed. No method throws or hangs on NaN.
 */
public interface Kernels {
  /** Java at every size. */
  static Kernels java() {
    return new JavaKernels();
  }

  /** MKL at every size, or Java where MKL cannot load. */
  static Kernels mkl() {
    return of(NativeLapack.mkl());
  }

  /** This library at every size, or Java if it did not load. */
  static Kernels of(NativeLapack outcome) {
    Lapack lapack = outcome.require();
    return lapack == null ? new JavaKernels() : new NativeKernels(lapack);
  }

  /** Java, and after {@link #selectFor} a large problem native code from the crossovers on. */
  static Kernels auto() {
    return new AutoKernels(Crossovers.MEASURED);
  }

  /**
   * Tells the size of the problem that the next calls serve. Here alone {@link #auto} loads a
   * library, if that size gains from it; if not, it stays in Java until the next call of this
   * method.
   *
   * @param order the order of the energy covariance W
   * @param users the number of users
   * @param svdSide the largest of the channel matrices' shorter sides
   */
  default void selectFor(int order, int users, int svdSide) {}

  /**
   * Decomposes the Hermitian n×n {@code matrix}, given whole, as U diag(values) Uᴴ. Values fall;
   * {@code vectors} gets U. The matrix may be overwritten. Returns false on failure.
   */
  boolean eigen(int n, double[] matrix, double[] values, double[] vectors);

  /**
   * Writes the min(rows, columns) singular values, falling, or NaN if an entry is not finite.
   * Leaves the matrix as it is.
   */
  void singularValues(int rows, int columns, double[] matrix, double[] values);

  /**
   * As {@link #singularValues}, and writes a unit left singular vector for each non-zero value to
   * the matching column of {@code left}, which has {@code rows} rows.
   */
  void svd(int rows, int columns, double[] matrix, double[] values, double[] left);

  /** Adds Σ weights[r] x_r x_rᵀ to a real symmetric matrix; x_r starts at vectors[r·n]. */
  void addOuterProducts(int n, int count, double[] weights, double[] vectors, double[] matrix);

  /**
   * Overwrites a real symmetric matrix with a factor that only {@link #solve} of this instance
   * understands, and only in this very array. Returns false if the matrix is not positive definite.
   */
  boolean cholesky(int n, double[] matrix);

  /** Overwrites {@code vector} with the solution of the system that {@code factor} came from. */
  void solve(int n, double[] factor, double[] vector);

  /** As {@link Matrices#times}. */
  void times(int rows, int inner, int columns, double[] a, double[] b, double[] c);

  /** As {@link Matrices#adjointTimes}. */
  void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c);

  /** As {@link Matrices#isPositive}. */
  boolean isPositive(int n, double[] a, double length, double[] b, double[] work);

  /** Returns a new, empty matrix, which belongs to the thread of this instance. */
  HeldMatrix holdMatrix();
}
