package wpcn.internal.linalg.lapack;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Products of matrices that lie in native memory by columns. This holds the arguments that {@link
 * Routines} takes by address, so it belongs to one thread.
 */
final class Products {
  // Where each argument lies, in bytes. The doubles 1, 0, 0 and -1 serve as complex 1 and 0 too.
  private static final int ONE = 0, ZERO = 8, MINUS_ONE = 24;
  private static final int M = 32, N = 36, K = 40, STRIDE = 44, SEQUENTIAL = 48;
  private static final int PLAIN = 52, ADJOINT = 53, UPPER = 54, BYTES = 56;

  /** Columns of a rank update that go into one product. */
  private static final int PANEL = 36;

  private final Routines routines;
  private final boolean isTuned;
  private final Memory memory = new Memory(BYTES);
  private final ByteBuffer values = memory.getByteBuffer(0, BYTES).order(ByteOrder.nativeOrder());
  private final long at = Pointer.nativeValue(memory);

  Products(Lapack lapack) {
    routines = lapack.routines;
    isTuned = lapack.isTuned();
    memory.clear();
    values.putDouble(ONE, 1).putDouble(MINUS_ONE, -1).putInt(SEQUENTIAL, 1);
    values.put(PLAIN, (byte) 'N').put(ADJOINT, (byte) 'C').put(UPPER, (byte) 'U');
  }

  /** Complex C = A B or C = Aᴴ B, where C is m×n and B is k×n. */
  void complex(boolean adjoint, int m, int n, int k, long a, long b, long c) {
    values.putInt(M, m).putInt(N, n).putInt(K, k);
    long form = at + (adjoint ? ADJOINT : PLAIN), lda = at + (adjoint ? K : M);
    routines.zgemm(
        form,
        at + PLAIN,
        at + M,
        at + N,
        at + K,
        at + ONE,
        a,
        lda,
        b,
        at + K,
        at + ZERO,
        c,
        at + M,
        at + SEQUENTIAL);
    Lapack.keepAlive(this);
  }

  /**
   * Complex C = A Bᴴ, where A is m×k with columns {@code stride} apart, and B is its first n rows.
   */
  void leadingOuter(int m, int n, int k, long a, int stride, long c) {
    values.putInt(M, m).putInt(N, n).putInt(K, k).putInt(STRIDE, stride);
    routines.zgemm(
        at + PLAIN,
        at + ADJOINT,
        at + M,
        at + N,
        at + K,
        at + ONE,
        a,
        at + STRIDE,
        a,
        at + STRIDE,
        at + ZERO,
        c,
        at + M,
        at + SEQUENTIAL);
    Lapack.keepAlive(this);
  }

  /** Real C = A B, where C is m×n. The columns of B lie {@code stride} apart. */
  void real(int m, int n, int k, long a, long b, int stride, long c) {
    values.putInt(M, m).putInt(N, n).putInt(K, k).putInt(STRIDE, stride);
    routines.dgemm(
        at + PLAIN,
        at + PLAIN,
        at + M,
        at + N,
        at + K,
        at + ONE,
        a,
        at + M,
        b,
        at + STRIDE,
        at + ZERO,
        c,
        at + M,
        at + SEQUENTIAL);
    Lapack.keepAlive(this);
  }

  /**
   * Adds A Aᵀ to the upper triangle of C, or subtracts it, where A is real and n×k. The other
   * triangle is scratch. An untuned {@code dsyrk} is slower than products that overlap the
   * diagonal.
   */
  void rankUpdate(boolean subtract, int n, int k, long a, long c) {
    if (k == 0) {
      return;
    }
    values.putInt(STRIDE, n).putInt(K, k);
    long sign = at + (subtract ? MINUS_ONE : ONE), stride = at + STRIDE;
    if (isTuned) {
      routines.dsyrk(
          at + UPPER,
          at + PLAIN,
          stride,
          at + K,
          sign,
          a,
          stride,
          at + ONE,
          c,
          stride,
          at + SEQUENTIAL);
    }
    for (int first = 0; !isTuned && first < n; first += PANEL) {
      int end = Math.min(n, first + PANEL);
      values.putInt(M, end).putInt(N, end - first);
      long rows = a + (long) Double.BYTES * first, block = c + (long) Double.BYTES * first * n;
      routines.dgemm(
          at + PLAIN,
          at + ADJOINT,
          at + M,
          at + N,
          at + K,
          sign,
          a,
          stride,
          rows,
          stride,
          at + ONE,
          block,
          stride,
          at + SEQUENTIAL);
    }
    Lapack.keepAlive(this);
  }
}
