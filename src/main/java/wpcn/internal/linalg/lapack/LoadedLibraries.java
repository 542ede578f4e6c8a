package wpcn.internal.linalg.lapack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The native libraries that this process has loaded already. Two copies of MKL, or of its OpenMP
 * runtime, call into each other and can end the process, so a copy that is there must be shared.
 *
 * @param files their paths
 */
record LoadedLibraries(List<Path> files) {
  private static final String DELETED = " (deleted)";

  static LoadedLibraries ofThisProcess() throws IOException {
    return of(NativeConfig.systemFile("/proc/self/maps"));
  }

  /** Reads the kernel's list of mappings, in which a path ends its line. */
  static LoadedLibraries of(String maps) {
    return new LoadedLibraries(
        maps.lines()
            .filter(line -> line.contains("/libmkl_") || line.contains("/libiomp5"))
            .map(line -> line.substring(line.indexOf('/')).replace(DELETED, ""))
            .distinct()
            .map(Path::of)
            .toList());
  }

  /** The OpenMP runtime, if one is loaded. */
  Optional<Path> openMp() {
    return named("libiomp5").stream().findFirst();
  }

  /**
   * The dispatcher of the MKL that is loaded, or nothing if none is.
   *
   * @throws IOException if one is loaded that our calls could crash or disturb
   */
  Optional<Path> dispatcher() throws IOException {
    List<Path> all = named("libmkl_");
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Path folder = all.get(0).getParent();
    String other = "this process already has the MKL in " + folder;
    if (!named("libmkl_intel_ilp64").isEmpty() || !named("libmkl_gf_ilp64").isEmpty()) {
      throw new IOException(other + ", with 64-bit integers");
    }
    if (named("libmkl_rt").size() != 1 || named("libmkl_core").size() > 1) {
      throw new IOException(other + ", in a form that cannot be shared");
    }
    // The first call fixes the size of integers for good, and that is the other user's choice.
    if (named("libmkl_intel_lp64").isEmpty()) {
      throw new IOException(other + ", which has not yet chosen its size of integers");
    }
    return Optional.of(named("libmkl_rt").get(0));
  }

  private List<Path> named(String prefix) {
    return files.stream()
        .filter(file -> String.valueOf(file.getFileName()).startsWith(prefix))
        .toList();
  }
}
