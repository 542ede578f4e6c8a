package wpcn.internal.linalg;

import java.util.Properties;
import wpcn.internal.linalg.lapack.NativeConfig;
import wpcn.internal.linalg.loops.KernelSets;

/**
 * The sizes from which native code is faster than Java; see native-config/crossovers.properties.
 *
 * @param loadOrder the order of W from which a solve gains enough to load a library
 * @param loadWork the number of users times that order to the fourth, likewise
 * @param loadSvd the shorter side of a channel matrix from which it does
 * @param eigen the order
 * @param svd the shorter side
 * @param outerProducts the order times the number of vectors
 * @param cholesky the order
 * @param solve the order, no less than that for cholesky
 * @param product the product of the three dimensions
 * @param positive the order
 */
record Crossovers(
    int loadOrder,
    int loadWork,
    int loadSvd,
    int eigen,
    int svd,
    int outerProducts,
    int cholesky,
    int solve,
    int product,
    int positive) {
  static final Crossovers MEASURED = of(NativeConfig.read("crossovers"));

  private static Crossovers of(Properties file) {
    return new Crossovers(
        size(file, "loadOrder"),
        size(file, "loadWork"),
        size(file, "loadSvd"),
        size(file, "eigen"),
        size(file, "svd"),
        size(file, "outerProducts"),
        size(file, "cholesky"),
        size(file, "solve"),
        size(file, "product"),
        size(file, "positive"));
  }

  /** Whether a problem of this size should load a library; see {@link Kernels#selectFor}. */
  boolean gains(int order, int users, int svdSide) {
    long square = (long) order * order;
    return order >= loadOrder || svdSide >= loadSvd || users * square * square >= loadWork;
  }

  /** A kernel with no entry stays in Java. */
  private static int size(Properties file, String kernel) {
    String text = file.getProperty(KernelSets.name() + "." + kernel);
    return text == null ? Integer.MAX_VALUE : Integer.parseInt(text.strip());
  }
}
