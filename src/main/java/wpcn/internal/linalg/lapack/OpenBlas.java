package wpcn.internal.linalg.lapack;

import static com.sun.jna.Library.OPTION_FUNCTION_MAPPER;
import static com.sun.jna.Library.OPTION_OPEN_FLAGS;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;

/**
 * The build of OpenBLAS that SciPy publishes for other packages to carry. It is a private copy: no
 * other code sees its symbols, and its thread count is ours to set.
 */
final class OpenBlas extends Lapack {
  private static final String FOLDER_PROPERTY = "wpcn.openblas.folder";
  private static final String PREFIX = "scipy_";

  /**
   * RTLD_LAZY and RTLD_DEEPBIND, without RTLD_GLOBAL. OpenBLAS calls its own routines by name, and
   * would otherwise get those of another copy.
   */
  private static final int PRIVATE = 0x1 | 0x8;

  /** Room for as many processors as Linux can have. */
  private static final int MASK_BYTES = 1024;

  /** A product of this size takes a few microseconds. */
  private static final int LEAST_PRODUCT = 20_000;

  private final NativeLibrary library;

  private OpenBlas(NativeLibrary library) throws IOException {
    super(bind(library));
    this.library = library;
  }

  /** Whether a folder has been named. */
  static boolean isOffered() {
    return !System.getProperty(FOLDER_PROPERTY, "").isBlank();
  }

  static OpenBlas load() throws IOException {
    if (!isOffered()) {
      throw new IOException("the property " + FOLDER_PROPERTY + " is not set");
    }
    Path file = find(Path.of(System.getProperty(FOLDER_PROPERTY)).toAbsolutePath());
    // It maps a buffer whenever one more thread calls at once, and cannot report that this failed.
    if (NativeConfig.systemFile("/proc/self/limits").lines().anyMatch(OpenBlas::limitsMemory)) {
      throw new IOException("it would end the process at the memory limit (ulimit -v or -d)");
    }
    OpenBlas loaded = new OpenBlas(openWithoutThreads(file));
    loaded.function("set_num_threads").invokeVoid(new Object[] {1});
    loaded.selfTest();
    return loaded;
  }

  private static Path find(Path folder) throws IOException {
    String names = NativeConfig.read(NativeConfig.platform()).getProperty("openBlas");
    if (names == null) {
      throw new IOException("wpcn has no OpenBLAS for " + NativeConfig.platform());
    }
    return Arrays.stream(names.split(" "))
        .map(folder::resolve)
        .filter(Files::isReadable)
        .findFirst()
        .orElseThrow(() -> new IOException("its library is missing from " + folder));
  }

  private static boolean limitsMemory(String line) {
    return line.matches("Max (address space|data size) +\\d.*");
  }

  /**
   * As it loads, OpenBLAS starts a worker for each further processor that the calling thread may
   * use. Its variables would stop that too, but they hold for every BLAS in the process.
   */
  private static NativeLibrary openWithoutThreads(Path file) {
    byte[] allowed = new byte[MASK_BYTES];
    boolean known = affinity("sched_getaffinity", allowed);
    try {
      if (known) {
        BitSet first = new BitSet();
        first.set(BitSet.valueOf(allowed).nextSetBit(0));
        affinity("sched_setaffinity", Arrays.copyOf(first.toByteArray(), MASK_BYTES));
      }
      return NativeLibrary.getInstance(
          file.toString(),
          Map.of(OPTION_OPEN_FLAGS, PRIVATE, OPTION_FUNCTION_MAPPER, symbols(PREFIX, "_")));
    } finally {
      if (known) {
        affinity("sched_setaffinity", allowed);
      }
    }
  }

  private static boolean affinity(String call, byte[] mask) {
    Object[] arguments = {0, (long) mask.length, mask};
    return NativeLibrary.getProcess().getFunction(call).invokeInt(arguments) == 0;
  }

  private Function function(String name) {
    return library.getFunction(PREFIX + "openblas_" + name);
  }

  /** Every product takes a lock of the whole process, so threads would queue for short ones. */
  @Override
  public int leastProduct() {
    return LEAST_PRODUCT;
  }

  @Override
  String name() {
    return "openblas";
  }

  /** This names the kernels that it chose for the processor. */
  @Override
  String version() {
    return function("get_config").invokeString(new Object[0], false).replaceAll(" +", " ");
  }
}
