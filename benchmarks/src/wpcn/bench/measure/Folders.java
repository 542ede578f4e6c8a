package wpcn.bench.measure;

import java.nio.file.Path;

/** Where a run writes. The comparisons with the release are kept apart from the report. */
public record Folders(Path report, Path comparisons) {
  public static final Folders FULL =
      new Folders(Path.of("reports/speed"), Path.of("target/benchmarks/comparisons"));
  public static final Folders SMOKE =
      new Folders(
          Path.of("target/benchmarks/smoke"), Path.of("target/benchmarks/smoke/comparisons"));

  public Path raw() {
    return report.resolve("raw");
  }
}
