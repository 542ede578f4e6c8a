package wpcn.internal.linalg.loops;

/** A method for Hermitian eigendecompositions, with its scratch space. */
public interface Eigensolver {
  /** Makes room for order n. */
  void reserve(int n);

  /** As {@link JacobiEigen#decompose}. */
  boolean decompose(int n, double[] matrix, double[] values, double[] vectors);
}
