package wpcn.bench.measure;

import java.util.List;

/**
 * The race against the classical SDP solvers, as it is stored.
 *
 * @param versions of the Debian packages of those that ran
 * @param missing the names of those that are not installed
 * @param blas the library that they ran on, with its kernels
 */
public record SdpFigures(
    List<String> versions, List<String> missing, String blas, List<Heat> heats) {
  /** One workload, and every solver's laps on it. */
  public record Heat(Workload workload, RaceFigures.Round round) {
    /** The quickest peer's median time over wpcn's. */
    public double lead() {
      return round.ratio(Build.SCALAR, "");
    }
  }
}
