package wpcn.internal.linalg.lapack;

import java.util.Arrays;
import wpcn.internal.linalg.loops.Entries;

/**
 * The factorisations of {@code Kernels} in a native library.
 *
 * <p>Workspace lengths depend on the sizes of the call alone: LAPACK picks its blocking from them,
 * and the result must not depend on earlier calls.
 */
public class NativeRoutines {
  /** Room for LAPACK's blocked algorithms, in columns of workspace. */
  private static final int BLOCK = 64;

  private static final byte THIN = 'S';
  private static final byte NONE = 'N';

  private final Lapack lapack;
  private final Products products;
  private final NativeEigen eigen;
  private final NativeCholesky cholesky;
  private final Definiteness definiteness;
  private final NativeArray square = new NativeArray();
  private final NativeArray columns = new NativeArray();
  private final NativeArray spectrum = new NativeArray();
  private final NativeArray work = new NativeArray();
  private final NativeArray realWork = new NativeArray();

  public NativeRoutines(Lapack lapack) {
    this.lapack = lapack;
    products = new Products(lapack);
    eigen = new NativeEigen(lapack);
    cholesky = new NativeCholesky(lapack);
    definiteness = new Definiteness(lapack);
  }

  /** LAPACK prints to standard output, or iterates at length, on entries that are not finite. */
  private static boolean isFinite(double[] array, int length) {
    return !Double.isNaN(Entries.unitScale(array, length));
  }

  public boolean eigen(int n, double[] matrix, double[] values, double[] vectors) {
    return eigen.decompose(n, matrix, values, vectors);
  }

  public void singularValues(int rows, int columns, double[] matrix, double[] values) {
    decompose(NONE, rows, columns, matrix, values, values);
  }

  public void svd(int rows, int columns, double[] matrix, double[] values, double[] left) {
    decompose(THIN, rows, columns, matrix, values, left);
  }

  /** Writes the singular values, or NaN on failure. Only the job THIN writes to {@code left}. */
  private void decompose(byte job, int m, int n, double[] matrix, double[] values, double[] left) {
    int count = Math.min(m, n);
    Arrays.fill(values, 0, count, Double.NaN);
    if (count == 0 || !isFinite(matrix, 2 * m * n)) {
      return;
    }
    int workLength = count * (count + 2) + BLOCK * (m + n);
    long a = square.load(matrix, 2 * m * n);
    long s = spectrum.reserve(count);
    long u = columns.reserve(2 * m * count);
    long complexes = work.reserve(2 * workLength);
    long reals = realWork.reserve(5 * count);
    int threads = lapack.enter();
    int info =
        lapack.routines.zgesvd(
            Lapack.COLUMN_MAJOR,
            job,
            NONE,
            m,
            n,
            a,
            m,
            s,
            u,
            m,
            u,
            1,
            complexes,
            workLength,
            reals);
    if (info == 0) {
      spectrum.read(0, values, 0, count);
      columns.read(0, left, 0, job == THIN ? 2 * m * count : 0);
    }
    lapack.leave(threads, this);
  }

  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    if (n == 0 || count == 0) {
      return;
    }
    long x = columns.reserve(n * count);
    int added = gatherBySign(n, count, weights, vectors);
    long c = square.loadTriangle(n, matrix);
    products.rankUpdate(false, n, added, x, c);
    products.rankUpdate(true, n, count - added, x + (long) Double.BYTES * n * added, c);
    square.readTriangle(n, matrix);
    Lapack.keepAlive(this);
  }

  /** Stores each √|w| x, those with w ≥ 0 first, and returns their number. */
  private int gatherBySign(int n, int count, double[] weights, double[] vectors) {
    int front = 0;
    int back = count;
    for (int r = 0; r < count; r++) {
      int to = n * (weights[r] >= 0 ? front++ : --back);
      double root = Math.sqrt(Math.abs(weights[r]));
      for (int i = 0; i < n; i++) {
        columns.set(to + i, root * vectors[r * n + i]);
      }
    }
    return front;
  }

  public boolean cholesky(int n, double[] matrix) {
    return n == 0 || cholesky.factor(n, matrix);
  }

  public void solve(int n, double[] factor, double[] vector) {
    if (n > 0) {
      cholesky.solve(n, factor, vector);
    }
  }

  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return definiteness.test(n, a, length, b, work);
  }
}
