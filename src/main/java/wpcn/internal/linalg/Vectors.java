package wpcn.internal.linalg;

import wpcn.internal.linalg.loops.KernelSets;

/** Operations on real vectors, of which a run lies a stride apart in one array. */
public final class Vectors {
  private Vectors() {}

  /** Returns x · y. */
  public static double dot(int length, double[] x, double[] y) {
    return KernelSets.IN_USE.dot(length, x, y);
  }

  /** Writes x + factor · y. The result may be either of them. */
  public static void combine(int length, double[] x, double factor, double[] y, double[] result) {
    for (int i = 0; i < length; i++) {
      result[i] = x[i] + factor * y[i];
    }
  }

  /** Adds Σ weights[r] · x_r to {@code sum}, starting at {@code at}. */
  public static void addCombination(
      int length, int count, double[] x, int stride, double[] weights, double[] sum, int at) {
    KernelSets.IN_USE.addCombination(length, count, x, stride, weights, sum, at);
  }

  /** Writes each x_r · y to {@code products}. */
  public static void dots(int length, int count, double[] x, double[] y, double[] products) {
    KernelSets.IN_USE.dots(length, count, x, y, products);
  }
}
