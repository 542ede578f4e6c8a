package wpcn.internal.linalg.loops;

/**
 * The loops that Java computes, in one instruction set. {@link KernelSets} picks one set for the
 * process. Each method does what its namesake in {@code Matrices}, {@code Vectors} or {@code
 * Kernels} describes.
 */
public interface KernelSet {
  /** The name that users see. */
  String name();

  void times(int rows, int inner, int columns, double[] a, double[] b, double[] c);

  void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c);

  boolean isPositive(int n, double[] a, double length, double[] b, double[] work);

  double dot(int length, double[] x, double[] y);

  void dots(int length, int count, double[] x, double[] y, double[] products);

  void addCombination(
      int length, int count, double[] x, int stride, double[] weights, double[] sum, int at);

  void addOuterProducts(int n, int count, double[] weights, double[] vectors, double[] matrix);

  boolean cholesky(int n, double[] matrix);

  void solve(int n, double[] factor, double[] vector);

  /** Rotates the real column that starts at {@code from} against the next one. */
  void rotate(double[] z, int from, int rows, double cosine, double sine);

  /** As {@link Entries#rotate}, for columns of four real parts and then four imaginary parts. */
  void rotateFour(double[] u, int x, int y, double c, double sr, double si);

  /** Returns a new eigensolver for orders above 4. */
  Eigensolver newEigensolver();
}
