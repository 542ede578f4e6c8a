package wpcn.internal.linalg;

/**
 * Operations on a run of real vectors that lie a stride apart in one array. Four are handled per
 * pass, because the vectors are so short that entering a loop is much of the cost.
 */
public final class Vectors {
  private Vectors() {}

  /** Returns x · y. */
  public static double dot(int length, double[] x, double[] y) {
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

  /** Adds Σ weights[r] · x_r to {@code sum}, starting at {@code at}. */
  public static void addCombination(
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

  /** Writes each x_r · y to {@code products}. */
  public static void dots(int length, int count, double[] x, double[] y, double[] products) {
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
}
