package wpcn.internal.linalg;

/** {@link HeldRows} in native memory. To MKL they are the columns of a matrix. */
final class MklRows implements HeldRows {
  /** Rows start on a cache line, and not all on the same one of a page, which would thrash. */
  private static final int LINE = 8;

  private final NativeArray entries = new NativeArray();
  private final NativeArray longVector = new NativeArray();
  private final NativeArray small = new NativeArray();
  private final OuterRow outer;
  private double[] row = {};
  private long address;
  private int count;
  private int n;
  private int stride;

  MklRows(OuterRow outer) {
    this.outer = outer;
  }

  @Override
  public void resize(int count, int n) {
    this.count = count;
    this.n = n;
    stride = ((n * n + LINE - 1) / LINE | 1) * LINE;
    address = entries.reserve(Math.multiplyExact(count, stride));
    longVector.reserve(stride);
    small.reserve(count * count);
    row = Matrices.atLeast(row, n * n);
  }

  @Override
  public void setRow(int r, double[] vector) {
    entries.write(vector, r * stride, n * n);
  }

  @Override
  public void setOuter(int r, double[] columns, int first, int width, double[] scale) {
    outer.write(n, columns, first, width, scale, row, 0);
    setRow(r, row);
  }

  @Override
  public void gram(double[] lower) {
    if (count == 0) {
      return;
    }
    long c = small.reserve(count * count);
    int threads = Mkl.enter();
    Mkl.cblas_dsyrk(
        Mkl.COLUMN_MAJOR, Mkl.UPPER, Mkl.TRANSPOSE, count, n * n, 1, address, stride, 0, c, count);
    small.readTriangle(count, lower);
    Mkl.leave(threads, this);
  }

  @Override
  public void dots(double[] vector, double[] products) {
    long x = longVector.load(vector, n * n);
    long y = small.reserve(count);
    int threads = Mkl.enter();
    Mkl.cblas_dgemv(
        Mkl.COLUMN_MAJOR, Mkl.TRANSPOSE, n * n, count, 1, address, stride, x, 1, 0, y, 1);
    small.read(0, products, 0, count);
    Mkl.leave(threads, this);
  }

  @Override
  public void addCombination(double[] weights, double[] sum) {
    long x = small.load(weights, count);
    long y = longVector.load(sum, n * n);
    int threads = Mkl.enter();
    Mkl.cblas_dgemv(
        Mkl.COLUMN_MAJOR, Mkl.NO_TRANSPOSE, n * n, count, 1, address, stride, x, 1, 1, y, 1);
    longVector.read(0, sum, 0, n * n);
    Mkl.leave(threads, this);
  }
}
