package wpcn.internal.linalg;

import wpcn.internal.linalg.lapack.Lapack;
import wpcn.internal.linalg.lapack.NativeMatrix;
import wpcn.internal.linalg.lapack.NativeRoutines;

/** The back end that computes in MKL or OpenBLAS. */
final class NativeKernels extends NativeRoutines implements Kernels {
  /** Up to this order, a whole complex product or test takes less time than a native call. */
  private static final int TINY = 4;

  private final Lapack lapack;
  private final NativeMatrix leftFactor;

  NativeKernels(Lapack lapack) {
    super(lapack);
    this.lapack = lapack;
    leftFactor = new NativeMatrix(lapack);
  }

  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (Math.max(rows, inner) <= TINY) {
      Matrices.times(rows, inner, columns, a, b, c);
      return;
    }
    leftFactor.set(rows, inner, a);
    leftFactor.times(columns, b, c);
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (Math.max(rows, inner) <= TINY) {
      Matrices.adjointTimes(rows, inner, columns, a, b, c);
      return;
    }
    leftFactor.set(inner, rows, a);
    leftFactor.adjointTimes(columns, b, c);
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return n <= TINY
        ? Matrices.isPositive(n, a, length, b, work)
        : super.isPositive(n, a, length, b, work);
  }

  @Override
  public HeldMatrix holdMatrix() {
    return new OffHeap(lapack);
  }

  private static final class OffHeap extends NativeMatrix implements HeldMatrix {
    OffHeap(Lapack lapack) {
      super(lapack);
    }
  }
}
