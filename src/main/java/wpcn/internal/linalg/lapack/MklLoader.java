package wpcn.internal.linalg.lapack;

import java.io.IOException;
import java.net.URL;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Properties;

/**
 * Finds an MKL and binds it: the one that the process already has, or else the one in a folder that
 * a property names, or else the one on the class path, which goes through the cache.
 */
final class MklLoader {
  private static final String FOLDER_PROPERTY = "wpcn.mkl.folder";
  private static final String LIBRARY_KEY = "library.";

  private static final String OTHER_FOLDER = "WPCN_CACHE chooses another folder";

  private MklLoader() {}

  static Mkl load() throws IOException {
    String platform = NativeConfig.platform();
    Properties config = NativeConfig.read(platform);
    if (config.isEmpty()) {
      throw new IOException("wpcn has no MKL for " + platform);
    }
    LoadedLibraries loaded = LoadedLibraries.ofThisProcess();
    Optional<Path> shared = loaded.dispatcher();
    if (shared.isEmpty()) {
      return open(loaded, config);
    }
    requireComplete(shared.get(), config);
    return Mkl.share(shared.get());
  }

  private static Mkl open(LoadedLibraries loaded, Properties config) throws IOException {
    if (Mkl.isLinkedIn()) {
      throw new IOException("this process already has an MKL, as part of another library");
    }
    String chosen = System.getProperty(FOLDER_PROPERTY, "");
    Path folder =
        chosen.isBlank()
            ? install(config.getProperty("folder"), libraries(config))
            : Path.of(chosen).toAbsolutePath();
    Path dispatcher = folder.resolve(config.getProperty("dispatcher"));
    Path openMp = loaded.openMp().orElse(folder.resolve(config.getProperty("openMp")));
    if (!chosen.isBlank()) {
      requireComplete(dispatcher, config);
      // Other packages may load this same file later, and would then get our integers.
      if (System.getenv()
          .getOrDefault("MKL_INTERFACE_LAYER", "")
          .toUpperCase(Locale.ROOT)
          .contains("ILP64")) {
        throw new IOException("MKL_INTERFACE_LAYER asks for 64-bit integers");
      }
    }
    return Mkl.open(openMp, dispatcher);
  }

  /** MKL ends the process if a file is missing. All of one version end alike, such as ".so.2". */
  private static void requireComplete(Path dispatcher, Properties config) throws IOException {
    String ending = String.valueOf(dispatcher.getFileName()).replaceFirst("^[^.]*", "");
    for (String name : names(config)) {
      Path file = dispatcher.resolveSibling(name.replaceFirst("[.].*", "") + ending);
      if (name.startsWith("libmkl_") && !Files.isReadable(file)) {
        throw new IOException(file + " is missing");
      }
    }
  }

  private static List<String> names(Properties config) {
    return config.stringPropertyNames().stream()
        .filter(key -> key.startsWith(LIBRARY_KEY))
        .map(key -> key.substring(LIBRARY_KEY.length()))
        .sorted()
        .toList();
  }

  private static List<Library> libraries(Properties config) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (String name : names(config)) {
      URL source = MklLoader.class.getResource(config.getProperty("resources") + name);
      if (source == null) {
        // The Python package has advice of its own, since its users have no class path.
        String absent = config.getProperty("artifact") + " is not on the class path";
        throw new IOException(System.getProperty("wpcn.mkl.absent", absent));
      }
      String[] fields = config.getProperty(LIBRARY_KEY + name).strip().split(" +", 2);
      libraries.add(
          new Library(name, source, Long.parseLong(fields[0]), Long.parseLong(fields[1], 16)));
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
}
