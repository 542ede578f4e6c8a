package wpcn.internal.linalg.lapack;

import java.util.Arrays;

/** A complex matrix in native memory, which is multiplied as {@code HeldMatrix} describes. */
public class NativeMatrix {
  private final Products products;
  private final NativeArray entries = new NativeArray();
  private final NativeArray factor = new NativeArray();
  private final NativeArray product = new NativeArray();
  private long address;
  private int rows;
  private int columns;

  public NativeMatrix(Lapack lapack) {
    products = new Products(lapack);
  }

  public void set(int rows, int columns, double[] a) {
    this.rows = rows;
    this.columns = columns;
    address = entries.load(a, 2 * rows * columns);
  }

  public void times(int count, double[] b, double[] c) {
    multiply(false, rows, columns, count, b, c);
  }

  public void adjointTimes(int count, double[] b, double[] c) {
    multiply(true, columns, rows, count, b, c);
  }

  private void multiply(boolean adjoint, int m, int inner, int count, double[] b, double[] c) {
    if (m == 0 || inner == 0 || count == 0) {
      Arrays.fill(c, 0, 2 * m * count, 0);
      return;
    }
    long in = factor.load(b, 2 * inner * count);
    long out = product.reserve(2 * m * count);
    products.complex(adjoint, m, count, inner, address, in, out);
    product.read(0, c, 0, 2 * m * count);
    Lapack.keepAlive(this);
  }
}
