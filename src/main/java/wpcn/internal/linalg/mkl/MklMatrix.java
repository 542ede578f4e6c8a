package wpcn.internal.linalg.mkl;

import java.util.Arrays;

/** A complex matrix in native memory, which MKL multiplies as {@code HeldMatrix} describes. */
public class MklMatrix {
  private static final double[] ONE_AND_ZERO = {1, 0, 0, 0};

  private final NativeArray scalars = new NativeArray();
  private final NativeArray entries = new NativeArray();
  private final NativeArray factor = new NativeArray();
  private final NativeArray product = new NativeArray();
  private final long one = scalars.load(ONE_AND_ZERO, ONE_AND_ZERO.length);
  private final long zero = one + 2 * Double.BYTES;
  private long address;
  private int rows;
  private int columns;

  public void set(int rows, int columns, double[] a) {
    this.rows = rows;
    this.columns = columns;
    address = entries.load(a, 2 * rows * columns);
  }

  public void times(int count, double[] b, double[] c) {
    multiply(Mkl.NO_TRANSPOSE, rows, columns, count, b, c);
  }

  public void adjointTimes(int count, double[] b, double[] c) {
    multiply(Mkl.ADJOINT, columns, rows, count, b, c);
  }

  private void multiply(int form, int m, int inner, int count, double[] b, double[] c) {
    if (m == 0 || inner == 0 || count == 0) {
      Arrays.fill(c, 0, 2 * m * count, 0);
      return;
    }
    long in = factor.load(b, 2 * inner * count);
    long out = product.reserve(2 * m * count);
    int threads = Mkl.enter();
    Mkl.cblas_zgemm(
        Mkl.COLUMN_MAJOR,
        form,
        Mkl.NO_TRANSPOSE,
        m,
        count,
        inner,
        one,
        address,
        rows,
        in,
        inner,
        zero,
        out,
        m);
    product.read(0, c, 0, 2 * m * count);
    Mkl.leave(threads, this);
  }
}
