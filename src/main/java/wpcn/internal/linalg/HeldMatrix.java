package wpcn.internal.linalg;

/**
 * A complex matrix A that is multiplied many times. Where a native library does the products, it
 * stays in native memory between them. Set it again after {@link Kernels#selectFor}.
 */
public interface HeldMatrix {
  /** Copies A in. */
  void set(int rows, int columns, double[] a);

  /** C = A B, where B has {@code count} columns. */
  void times(int count, double[] b, double[] c);

  /** C = Aᴴ B, where B has {@code count} columns. */
  void adjointTimes(int count, double[] b, double[] c);
}
