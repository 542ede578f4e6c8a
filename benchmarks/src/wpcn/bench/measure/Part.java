package wpcn.bench.measure;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a run. Each can run alone, and has its own file. */
public enum Part {
  SMALL,
  ARRAYS,
  LARGE,
  SCALING,
  BACKENDS,
  HARDWARE,
  LIMITS,
  CHANNELS,
  TAGS,
  OPTIONS,
  GAPS,
  SLOTS,
  DEADLINES,
  PEERS,
  SDP,
  PHASES,
  KERNELS,
  START_UP,
  PYTHON;

  /** The name on the command line. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its file in a folder of raw figures. */
  public Path file(Path folder) {
    return folder.resolve(word() + ".json");
  }
}
