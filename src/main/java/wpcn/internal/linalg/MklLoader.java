package wpcn.internal.linalg;

import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** Takes MKL from the class path, through the cache, into the process. */
final class MklLoader {
  /** The outcome of the one attempt, which the first use of this class makes. */
  static final NativeLapack OUTCOME = attempt();

  private static final String LIBRARY_KEY = "library.";

  private static final String OTHER_FOLDER = "WPCN_CACHE chooses another folder";
  private static final String NO_EXEC = " (is the cache mounted noexec? " + OTHER_FOLDER + ")";

  private MklLoader() {}

  private static NativeLapack attempt() {
    String reason;
    try {
      return new NativeLapack(true, load());
    } catch (IOException e) {
      reason = String.valueOf(e.getMessage());
    } catch (LinkageError | RuntimeException e) {
      // JNA names the file on its first line, and passes on the system's reason on the second.
      String cause = e.toString().lines().limit(2).reduce("", (first, second) -> second);
      reason = "it did not load: " + cause + (cause.contains("failed to map") ? NO_EXEC : "");
    }
    System.getLogger("wpcn")
        .log(System.Logger.Level.WARNING, "computing in Java, without MKL: " + reason);
    return new NativeLapack(false, reason);
  }

  private static String load() throws IOException {
    String platform = platform();
    Properties config = NativeConfig.read(platform);
    if (config.isEmpty()) {
      throw new IOException("wpcn has no MKL for " + platform);
    }
    Path folder = install(config.getProperty("folder"), libraries(config));
    String version =
        Mkl.bind(
            folder.resolve(config.getProperty("openMp")),
            folder.resolve(config.getProperty("dispatcher")));
    selfTest();
    return version;
  }

  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).split(" ", 2)[0];
    return system + "-" + System.getProperty("os.arch").replace("amd64", "x86_64");
  }

  private static List<Library> libraries(Properties config) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (String key : config.stringPropertyNames().stream().sorted().toList()) {
      if (key.startsWith(LIBRARY_KEY)) {
        String name = key.substring(LIBRARY_KEY.length());
        URL source = MklLoader.class.getResource(config.getProperty("resources") + name);
        if (source == null) {
          throw new IOException(config.getProperty("artifact") + " is not on the class path");
        }
        String[] fields = config.getProperty(key).strip().split(" +", 2);
        libraries.add(
            new Library(name, source, Long.parseLong(fields[0]), Long.parseLong(fields[1], 16)));
      }
    }
    return libraries;
  }

  private static Path install(String name, List<Library> libraries) throws IOException {
    try {
      return LibraryCache.prepare(LibraryCache.root().resolve(name), libraries);
    } catch (IOException e) {
      throw new IOException(
          "its cache cannot be used: " + describe(e) + " (" + OTHER_FOLDER + ")", e);
    }
  }

  /** These exceptions have only a path as their message. */
  private static String describe(IOException e) {
    if (e instanceof AccessDeniedException || e instanceof NoSuchFileException) {
      return e.getMessage() + " cannot be written";
    }
    return e.getMessage() + (e instanceof FileAlreadyExistsException ? " is not a folder" : "");
  }

  /** MKL opens its processor's kernels at the first call: do that while they are known sound. */
  private static void selfTest() throws IOException {
    Kernels kernels = new MklKernels();
    double[] matrix = {0, 0, 0, 0};
    // The vector functions, which LAPACK calls at some sizes, have a library of their own.
    Mkl.vdSqrt(matrix.length, new double[] {9, 0, 1, 1}, matrix);
    kernels.addOuterProducts(2, 1, new double[] {1}, new double[] {1, 1}, matrix);
    // [4 2; 2 2] = L Lᵀ with L = [2 0; 1 1], all exact in binary.
    if (!kernels.cholesky(2, matrix) || matrix[0] != 0.5 || matrix[2] != 1 || matrix[3] != 1) {
      throw new IOException("it gave a wrong answer to a test");
    }
  }
}
