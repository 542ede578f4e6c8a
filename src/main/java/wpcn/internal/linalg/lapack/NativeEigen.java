package wpcn.internal.linalg.lapack;

import wpcn.internal.linalg.loops.Entries;
import wpcn.internal.linalg.loops.TridiagonalQl;

/**
 * The Hermitian eigendecomposition in LAPACK, as A = Q T Qᴴ with a real tridiagonal T = Z Λ Zᵀ.
 * Read as real, Q has 2n rows, so U = Q Z is one real product, where {@code zheevd} would reflect a
 * complex copy of Z.
 */
final class NativeEigen {
  /** Up to this order our QL steps are quicker than LAPACK's divide and conquer. */
  private static final int QL_ORDER = 32;

  /** Room for LAPACK's blocked algorithms, in columns of workspace. */
  private static final int BLOCK = 64;

  private static final byte LOWER = 'L';
  private static final byte FROM_IDENTITY = 'I';

  private final Lapack lapack;
  private final Products products;
  private final NativeArray square = new NativeArray();
  private final NativeArray diagonal = new NativeArray();
  private final NativeArray offDiagonal = new NativeArray();
  private final NativeArray taus = new NativeArray();
  private final NativeArray rotation = new NativeArray();
  private final NativeArray work = new NativeArray();
  private final NativeArray intWork = new NativeArray();
  private double[] couplings = {};
  private double[] z = {};

  NativeEigen(Lapack lapack) {
    this.lapack = lapack;
    products = new Products(lapack);
  }

  /** As {@code Kernels.eigen}. */
  boolean decompose(int n, double[] matrix, double[] values, double[] vectors) {
    double scale = Entries.unitScale(matrix, 2 * n * n);
    if (n == 0 || Double.isNaN(scale)) {
      return n == 0;
    }
    Entries.scale(matrix, 2 * n * n, scale);
    int padded = (n + 3) & -4;
    couplings = Entries.atLeast(couplings, n);
    z = Entries.atLeast(z, Math.min(padded * n, (QL_ORDER + 3) * QL_ORDER));
    long a = square.load(matrix, 2 * n * n);
    long d = diagonal.reserve(n), e = offDiagonal.reserve(n), tau = taus.reserve(2 * n);
    long real = rotation.reserve(padded * n);
    long room = work.reserve(2 * n * (n + BLOCK));
    int threads = lapack.enter();
    boolean done =
        lapack.routines.zhetrd(Lapack.COLUMN_MAJOR, LOWER, n, a, n, d, e, tau, room, n * BLOCK) == 0
            && lapack.routines.zungtr(Lapack.COLUMN_MAJOR, LOWER, n, a, n, tau, room, n * BLOCK)
                == 0
            && (n <= QL_ORDER ? byQl(n, padded, values) : byDivision(n, padded, values));
    if (done) {
      products.real(2 * n, n, n, a, real, padded, room);
      work.read(0, vectors, 0, 2 * n * n);
      Entries.scale(values, n, 1 / scale);
      Entries.sortFalling(n, values, 2 * n, vectors);
    }
    lapack.leave(threads, this);
    return done;
  }

  private boolean byQl(int n, int padded, double[] values) {
    diagonal.read(0, values, 0, n);
    offDiagonal.read(0, couplings, 0, n - 1);
    boolean done = TridiagonalQl.diagonalise(n, values, couplings, z, padded);
    rotation.load(z, padded * n);
    return done;
  }

  private boolean byDivision(int n, int padded, double[] values) {
    int length = n * n + 4 * n + 1, intLength = 5 * n + 3;
    int info =
        lapack.routines.dstedc(
            Lapack.COLUMN_MAJOR,
            FROM_IDENTITY,
            n,
            diagonal.reserve(n),
            offDiagonal.reserve(n),
            rotation.reserve(padded * n),
            padded,
            work.reserve(length),
            length,
            intWork.reserve(intLength),
            intLength);
    diagonal.read(0, values, 0, n);
    return info == 0;
  }
}
