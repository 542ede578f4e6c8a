package wpcn.bench.measure;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a run. Each can run alone, and has its own files. */
public enum Part {
  SMALL,
  ARRAYS,
  LARGE,
  SCALING,
  BACKENDS,
  HARDWARE,
  LIMITS,
  LIMIT_SPEED_UPS,
  OPTIONS,
  GAPS,
  SLOTS,
  DEADLINES,
  PEERS,
  PHASES,
  KERNELS,
  START_UP,
  PYTHON;

  /** The commit that the present build is compared with. */
  public static final String RELEASE = "cd49e8b";

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its file in a folder of raw figures, or of comparisons. */
  public Path file(Path folder) {
    return folder.resolve(word() + ".json");
  }
}
