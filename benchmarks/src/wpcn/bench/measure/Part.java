package wpcn.bench.measure;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a run. Each can run alone, and has its own file of raw figures. */
public enum Part {
  SMALL,
  ARRAYS,
  LARGE,
  SCALING,
  BACKENDS,
  HARDWARE,
  GAPS,
  SLOTS,
  PEERS,
  PHASES,
  KERNELS,
  START_UP,
  PYTHON;

  /** The commit that the present build is compared with. */
  public static final String RELEASE = "1c43e10";

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Path file(Path report) {
    return report.resolve("raw").resolve(word() + ".json");
  }
}
