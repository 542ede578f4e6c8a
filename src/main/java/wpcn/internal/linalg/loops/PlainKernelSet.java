package wpcn.internal.linalg.loops;

/**
 * The loops in plain Java. They use no fused multiply-add, so every machine gives one result. Runs
 * of vectors go four to a pass, because entering a loop is much of the cost of a short one.
 */
class PlainKernelSet implements KernelSet {
  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (rows == 4 && inner == 4) {
      OrderFour.times(columns, a, b, c);
    } else {
      ComplexProducts.multiply(rows, inner, columns, a, 2, 2 * rows, 1, b, c);
    }
  }

  @Override
  public void adjointTimes(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    if (rows == 4 && inner == 4) {
      OrderFour.adjointTimes(columns, a, b, c);
    } else {
      ComplexProducts.multiply(rows, inner, columns, a, 2 * inner, 2, -1, b, c);
    }
  }

  @Override
  public boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    for (int i = 0; i < 2 * n * n; i++) {
      work[i] = a[i] + length * b[i];
    }
    return HermitianPanel.factor(n, n, work);
  }

  @Override
  public double dot(int length, double[] x, double[] y) {
    double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
    int i = 0;
    for (; i + 4 <= length; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
    for (; i < length; i++) {
      s0 += x[i] * y[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  @Override
  public void dots(int length, int count, double[] x, double[] y, double[] products) {
    int r = 0;
    for (; r + 4 <= count; r += 4) {
      double s0 = 0, s1 = 0, s2 = 0, s3 = 0;
      int x0 = r * length, x1 = x0 + length, x2 = x1 + length, x3 = x2 + length;
      for (int i = 0; i < length; i++) {
        s0 += x[x0 + i] * y[i];
        s1 += x[x1 + i] * y[i];
        s2 += x[x2 + i] * y[i];
        s3 += x[x3 + i] * y[i];
      }
      products[r] = s0;
      products[r + 1] = s1;
      products[r + 2] = s2;
      products[r + 3] = s3;
    }
    for (; r < count; r++) {
      double sum = 0;
      for (int i = 0; i < length; i++) {
        sum += x[r * length + i] * y[i];
      }
      products[r] = sum;
    }
  }

  @Override
  public void addCombination(
      int length, int count, double[] x, int stride, double[] weights, double[] sum, int at) {
    int r = 0;
    for (; r + 4 <= count; r += 4) {
      double w0 = weights[r], w1 = weights[r + 1];
      double w2 = weights[r + 2], w3 = weights[r + 3];
      int x0 = r * stride, x1 = x0 + stride, x2 = x1 + stride, x3 = x2 + stride;
      for (int i = 0; i < length; i++) {
        sum[at + i] += (w0 * x[x0 + i] + w1 * x[x1 + i]) + (w2 * x[x2 + i] + w3 * x[x3 + i]);
      }
    }
    for (; r < count; r++) {
      double w = weights[r];
      for (int i = 0; i < length; i++) {
        sum[at + i] += w * x[r * stride + i];
      }
    }
  }

  @Override
  public void addOuterProducts(
      int n, int count, double[] weights, double[] vectors, double[] matrix) {
    OuterProducts.add(n, count, weights, vectors, matrix);
  }

  @Override
  public boolean cholesky(int n, double[] matrix) {
    return Cholesky.factor(n, matrix);
  }

  @Override
  public void solve(int n, double[] factor, double[] vector) {
    Cholesky.solve(n, factor, vector);
  }

  @Override
  public void rotate(double[] z, int from, int rows, double cosine, double sine) {
    for (int at = from; at < from + rows; at++) {
      double x = z[at], y = z[at + rows];
      z[at] = cosine * x - sine * y;
      z[at + rows] = sine * x + cosine * y;
    }
  }

  @Override
  public void rotateFour(double[] u, int x, int y, double c, double sr, double si) {
    Entries.rotateEntry(u, x, y, 4, c, sr, si);
    Entries.rotateEntry(u, x + 1, y + 1, 4, c, sr, si);
    Entries.rotateEntry(u, x + 2, y + 2, 4, c, sr, si);
    Entries.rotateEntry(u, x + 3, y + 3, 4, c, sr, si);
  }

  @Override
  public Eigensolver newEigensolver() {
    return new TridiagonalEigen();
  }
}
