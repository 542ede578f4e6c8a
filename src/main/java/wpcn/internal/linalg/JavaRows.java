package wpcn.internal.linalg;

/** {@link HeldRows} on the Java heap. */
final class JavaRows implements HeldRows {
  private final OuterRow outer;
  private double[] entries = {};
  private int count;
  private int n;

  JavaRows(OuterRow outer) {
    this.outer = outer;
  }

  void reserve(int length) {
    entries = Matrices.atLeast(entries, length);
  }

  @Override
  public void resize(int count, int n) {
    this.count = count;
    this.n = n;
    reserve(Math.multiplyExact(count, n * n));
  }

  @Override
  public void setRow(int r, double[] vector) {
    System.arraycopy(vector, 0, entries, r * n * n, n * n);
  }

  @Override
  public void setOuter(int r, double[] columns, int first, int width, double[] scale) {
    outer.write(n, columns, first, width, scale, entries, r * n * n);
  }

  @Override
  public void gram(double[] lower) {
    KernelSets.IN_USE.gram(n * n, count, entries, lower);
  }

  @Override
  public void dots(double[] vector, double[] products) {
    Vectors.dots(n * n, count, entries, vector, products);
  }

  @Override
  public void addCombination(double[] weights, double[] sum) {
    Vectors.addCombination(n * n, count, entries, n * n, weights, sum, 0);
  }
}
