package wpcn.internal.linalg;

import java.util.Properties;

/**
 * The sizes from which MKL is faster than Java; see native-config/crossovers.properties.
 *
 * @param eigen the order
 * @param svd the shorter side
 * @param outerProducts the order times the number of vectors
 * @param cholesky the order
 */
record Crossovers(int eigen, int svd, int outerProducts, int cholesky) {
  static final Crossovers MEASURED = of(NativeConfig.read("crossovers"));

  private static Crossovers of(Properties file) {
    return new Crossovers(
        size(file, "eigen"),
        size(file, "svd"),
        size(file, "outerProducts"),
        size(file, "cholesky"));
  }

  /** A kernel with no entry stays in Java. */
  private static int size(Properties file, String kernel) {
    String text = file.getProperty(kernel);
    return text == null ? Integer.MAX_VALUE : Integer.parseInt(text.strip());
  }
}
