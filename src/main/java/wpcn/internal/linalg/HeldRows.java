package wpcn.internal.linalg;

/**
 * Real vectors x_r of length n², the rows of a matrix that is used many times. Where MKL does the
 * products, they stay in native memory between them. Resize again after {@link Kernels#selectFor}.
 */
public interface HeldRows {
  /** Makes room for {@code count} rows. Each must then be set before any product. */
  void resize(int count, int n);

  /** Copies row r in. */
  void setRow(int r, double[] vector);

  /**
   * Sets row r to Re + Im of Σ g gᴴ, times {@code scale} entry by entry. The g are {@code width}
   * columns, from {@code first} on, of the complex matrix {@code columns}, which has n rows.
   */
  void setOuter(int r, double[] columns, int first, int width, double[] scale);

  /** Writes each x_i · x_j to a real symmetric matrix of order {@code count}. */
  void gram(double[] lower);

  /** Writes each x_r · vector to {@code products}. */
  void dots(double[] vector, double[] products);

  /** Adds Σ weights[r] · x_r to {@code sum}. */
  void addCombination(double[] weights, double[] sum);
}
