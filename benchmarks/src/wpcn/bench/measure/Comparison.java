package wpcn.bench.measure;

/**
 * The present build with the scalar kernels against the release, from the same turns.
 *
 * @param name for a workload, its {@link Workload#name}
 * @param meanValueChange the mean value over the release's, less 1; no allocation has the value 0
 * @param worstProvenChange the least such change of one problem that the release proved optimal
 */
public record Comparison(
    String name,
    int problems,
    double releaseSeconds,
    double seconds,
    double meanValueChange,
    double worstProvenChange) {
  public double speedUp() {
    return releaseSeconds / seconds;
  }
}
