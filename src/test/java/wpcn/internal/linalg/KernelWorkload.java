package wpcn.internal.linalg;

import java.util.Arrays;
import java.util.Random;

/** Runs every kernel on one input, with no allocation of its own. */
public final class KernelWorkload {
  private final double[] input;
  private final double[] matrix;
  private final double[][] results;
  private Kernels owner;
  private HeldMatrix held;

  public KernelWorkload(int largest) {
    input = new Random(7).doubles(2L * largest * largest, -1, 1).toArray();
    matrix = new double[input.length];
    results = new double[7][input.length];
  }

  public double[][] run(Kernels kernels, int n) {
    Arrays.fill(matrix, 0);
    for (int j = 0; j < n; j++) {
      Matrices.addOuter(n, 1, input, j, matrix);
    }
    kernels.eigen(n, matrix, results[0], results[1]);
    kernels.svd(n, n, input, results[2], results[3]);
    Arrays.fill(results[4], 0);
    for (int i = 0; i < n; i++) {
      results[4][i * n + i] = n * n;
      results[5][i] = 1;
    }
    kernels.addOuterProducts(n, n, input, input, results[4]);
    kernels.cholesky(n, results[4]);
    kernels.solve(n, results[4], results[5]);
    multiply(kernels, n);
    return results;
  }

  private void multiply(Kernels kernels, int n) {
    if (kernels != owner) {
      owner = kernels;
      held = kernels.holdMatrix();
    }
    kernels.times(n, n, n, input, input, results[6]);
    held.set(n, n, results[6]);
    held.adjointTimes(n, results[6], matrix);
    kernels.isPositive(n, matrix, 1, matrix, results[6]);
    System.arraycopy(matrix, 0, results[6], 0, matrix.length);
  }
}
