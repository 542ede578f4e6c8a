package wpcn.bench.measure;

/** The code that a JVM runs. */
public enum Build {
  /** The commit that the checkout is compared with. */
  BASELINE,
  /** The present sources, in a JVM without the vector module. */
  SCALAR,
  /** The present sources, in a JVM with {@code jdk.incubator.vector}. */
  VECTOR
}
