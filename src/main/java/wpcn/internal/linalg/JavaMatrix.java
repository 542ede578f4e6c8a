package wpcn.internal.linalg;

/** A {@link HeldMatrix} on the Java heap. */
final class JavaMatrix implements HeldMatrix {
  private double[] entries = {};
  private int rows;
  private int columns;

  void reserve(int length) {
    entries = Matrices.atLeast(entries, length);
  }

  @Override
  public void set(int rows, int columns, double[] a) {
    this.rows = rows;
    this.columns = columns;
    reserve(2 * rows * columns);
    System.arraycopy(a, 0, entries, 0, 2 * rows * columns);
  }

  @Override
  public void times(int count, double[] b, double[] c) {
    Matrices.times(rows, columns, count, entries, b, c);
  }

  @Override
  public void adjointTimes(int count, double[] b, double[] c) {
    Matrices.adjointTimes(columns, rows, count, entries, b, c);
  }
}
