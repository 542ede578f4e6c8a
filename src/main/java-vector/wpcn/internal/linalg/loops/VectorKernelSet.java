package wpcn.internal.linalg.loops;

/**
 * The loops in 256-bit vectors with fused multiply-add. Sizes too short for a vector stay plain.
 *
 * <p>Three rules hold in all these classes. The width is fixed, so that AVX2 and AVX-512 give the
 * same bits. Lanes are summed by hand, because {@code reduceLanes} may change its order once it is
 * compiled. And no method takes or returns a vector, because a call that is not inlined would put
 * the vector on the heap.
 */
final class VectorKernelSet extends PlainKernelSet {
  VectorKernelSet() {
    // The module may lack a method in a later Java: let that show while there is a choice.
    adjointTimes(5, 1, 1, new double[10], new double[2], new double[10]);
    dot(4, new double[4], new double[4]);
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (rows == 4 && inner == 4) {
      VectorOrderFour.times(columns, a, b, c);
    } else if (rows > 4) {
      VectorComplex.times(rows, inner, columns, a, b, c);
    } else {
      super.times(rows, inner, columns, a, b, c);
    }
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (rows == 4 && inner == 4) {
      VectorOrderFour.adjointTimes(columns, a, b, c);
    } else if (rows > 4) {
      VectorComplex.adjointTimes(rows, inner, columns, a, b, c);
    } else {
      super.adjointTimes(rows, inner, columns, a, b, c);
    }
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return n >= 4
        ? VectorComplex.isPositive(n, a, length, b, work)
        : super.isPositive(n, a, length, b, work);
  }

  @Override
  public double dot(int length, double[] x, double[] y) {
    return VectorRuns.dot(length, x, 0, y);
  }

  @Override
  public void dots(int length, int count, double[] x, double[] y, double[] products) {
    VectorRuns.dots(length, count, x, y, 0, products, 0);
  }

  @Override
  public void addCombination(
      int length, int count, double[] x, int stride, double[] weights, double[] sum, int at) {
    VectorRuns.addCombination(length, count, x, stride, weights, sum, at);
  }

  @Override
  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    VectorSymmetric.addOuterProducts(n, count, weights, vectors, matrix);
  }

  @Override
  public boolean cholesky(int n, double[] matrix) {
    return VectorLdl.factor(n, matrix);
  }

  @Override
  public void solve(int n, double[] factor, double[] vector) {
    VectorLdl.solve(n, factor, vector);
  }

  @Override
  public void rotate(double[] z, int from, int rows, double cosine, double sine) {
    if (rows % 4 == 0) {
      VectorRuns.rotate(z, from, rows, cosine, sine);
    } else {
      super.rotate(z, from, rows, cosine, sine);
    }
  }

  @Override
  public void rotateFour(double[] u, int x, int y, double c, double sr, double si) {
    VectorOrderFour.rotate(u, x, y, c, sr, si);
  }

  @Override
  public Eigensolver newEigensolver() {
    return new VectorEigen();
  }
}
