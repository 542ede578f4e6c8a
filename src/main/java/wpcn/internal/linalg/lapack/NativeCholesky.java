package wpcn.internal.linalg.lapack;

import java.util.Arrays;
import wpcn.internal.linalg.loops.Cholesky;

/**
 * Real Cholesky factors. A lower triangle by rows is LAPACK's upper triangle by columns, and the
 * caller's array gets the layout of {@link Cholesky}, so Java can solve with it too.
 *
 * <p>Copying a factor takes longer than solving with it. So the last few stay in native memory,
 * each known by the array that it was written to.
 */
final class NativeCholesky {
  /** A Newton step solves with up to three factors in turn. */
  private static final int KEPT = 3;

  private static final int UPPER = 121, PLAIN = 111, TRANSPOSED = 112, NOT_UNIT = 131;

  private final Lapack lapack;
  private final NativeArray side = new NativeArray();

  /** The one that was used last comes first. */
  private final Kept[] kept = new Kept[KEPT];

  private static final class Kept {
    final NativeArray entries = new NativeArray();
    double[] owner = {};
    int order;
  }

  NativeCholesky(Lapack lapack) {
    this.lapack = lapack;
    Arrays.setAll(kept, i -> new Kept());
  }

  /** As {@code Kernels.cholesky}, for an order above 0. */
  boolean factor(int n, double[] matrix) {
    side.reserve(n);
    for (Kept each : kept) {
      // Any of them may take this size next time, and must not allocate then.
      if (!each.entries.holds(n * n)) {
        each.entries.reserve(n * n);
        each.order = 0;
      }
    }
    Kept place = claim(matrix);
    long a = place.entries.loadTriangle(n, matrix);
    place.order = n;
    int threads = lapack.enter();
    boolean definite = lapack.routines.dpotrf(Lapack.COLUMN_MAJOR, (byte) 'U', n, a, n) == 0;
    place.entries.readTriangle(n, matrix);
    lapack.leave(threads, this);
    for (int i = 0; i < n * n; i += n + 1) {
      definite &= Cholesky.isPivot(matrix[i]);
      matrix[i] = 1 / matrix[i];
      // The very bits that a later reload would give.
      place.entries.set(i, 1 / matrix[i]);
    }
    return definite;
  }

  /** As {@code Kernels.solve}, for an order above 0. */
  void solve(int n, double[] factor, double[] vector) {
    Kept place = claim(factor);
    long a = place.entries.reserve(n * n);
    if (place.order != n) {
      place.entries.loadTriangle(n, factor);
      for (int i = 0; i < n * n; i += n + 1) {
        place.entries.set(i, 1 / factor[i]);
      }
      place.order = n;
    }
    long x = side.load(vector, n);
    int threads = lapack.enter();
    lapack.routines.dtrsv(Lapack.COLUMN_MAJOR, UPPER, TRANSPOSED, NOT_UNIT, n, a, n, x, 1);
    lapack.routines.dtrsv(Lapack.COLUMN_MAJOR, UPPER, PLAIN, NOT_UNIT, n, a, n, x, 1);
    side.read(0, vector, 0, n);
    lapack.leave(threads, this);
  }

  /** The place that this array has, or else the one that has been idle longest, emptied. */
  private Kept claim(double[] array) {
    int at = 0;
    while (at < KEPT - 1 && kept[at].owner != array) {
      at++;
    }
    Kept place = kept[at];
    System.arraycopy(kept, 0, kept, 1, at);
    kept[0] = place;
    if (place.owner != array) {
      place.owner = array;
      place.order = 0;
    }
    return place;
  }
}
