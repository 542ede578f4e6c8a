package wpcn.internal.linalg;

import wpcn.internal.linalg.loops.JavaRoutines;

/** The back end that computes in Java at every size. */
final class JavaKernels extends JavaRoutines implements Kernels {
  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    Matrices.times(rows, inner, columns, a, b, c);
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    Matrices.adjointTimes(rows, inner, columns, a, b, c);
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return Matrices.isPositive(n, a, length, b, work);
  }

  @Override
  public HeldMatrix holdMatrix() {
    return new JavaMatrix();
  }
}
