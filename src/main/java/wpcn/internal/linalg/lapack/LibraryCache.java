package wpcn.internal.linalg.lapack;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The folder that native libraries are loaded from. MKL ends the process if one of its files is
 * missing or damaged, so all are checked, and repaired, before the first is opened.
 */
final class LibraryCache {
  private static final String PROPERTY = "wpcn.cache";
  private static final String VARIABLE = "WPCN_CACHE";

  /** Extraction takes seconds; a process that holds the lock for this long is stuck. */
  private static final Duration LOCK_PATIENCE = Duration.ofSeconds(60);

  private static final Duration LOCK_POLL = Duration.ofMillis(20);

  private static final int ROOT = 0;
  private static final int WRITABLE_BY_ALL = 0b10;
  private static final int STICKY = 1 << 9;

  private LibraryCache() {}

  /** The folder that the user chose, or else wpcn's part of the user's own cache. */
  static Path root() throws IOException {
    String chosen = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    if (chosen != null && !chosen.isBlank()) {
      return Path.of(chosen).toAbsolutePath();
    }
    if (isAbsolute(System.getenv("XDG_CACHE_HOME"))) {
      return Path.of(System.getenv("XDG_CACHE_HOME"), "wpcn");
    }
    // Java reports "?" as the home of a user with no account, as in many containers.
    for (String home : new String[] {System.getenv("HOME"), System.getProperty("user.home")}) {
      if (isAbsolute(home)) {
        return Path.of(home, ".cache", "wpcn");
      }
    }
    throw new IOException("there is no home folder");
  }

  private static boolean isAbsolute(@Nullable String path) {
    return path != null && Path.of(path).isAbsolute();
  }

  /** Returns the real path of {@code folder}, once it holds a sound copy of every library. */
  static Path prepare(Path folder, List<Library> libraries) throws IOException {
    Files.createDirectories(
        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwxr-xr-x")));
    Path real = folder.toRealPath();
    requireTrusted(real);
    // A sound cache needs no lock, so it may be read-only.
    if (!libraries.stream().allMatch(library -> library.isIn(real))) {
      repair(real, libraries);
    }
    for (Library library : libraries) {
      requireTrusted(real.resolve(library.name()), false);
    }
    return real;
  }

  /** Whoever can replace the folder, or one above it, can run code in this process. */
  private static void requireTrusted(Path folder) throws IOException {
    for (Path path = folder; path != null; path = path.getParent()) {
      requireTrusted(path, !path.equals(folder));
    }
  }

  /** In a sticky folder, such as /tmp, others can add entries but cannot replace ours. */
  private static void requireTrusted(Path path, boolean stickyIsEnough) throws IOException {
    int owner = (int) Files.getAttribute(path, "unix:uid");
    if (owner != ROOT && owner != (int) Files.getAttribute(Path.of("/proc/self"), "unix:uid")) {
      throw new IOException(path + " belongs to another user");
    }
    int mode = (int) Files.getAttribute(path, "unix:mode");
    if ((mode & WRITABLE_BY_ALL) != 0 && !(stickyIsEnough && (mode & STICKY) != 0)) {
      throw new IOException(path + " can be written by every user");
    }
  }

  private static void repair(Path folder, List<Library> libraries) throws IOException {
    // Closing the file releases the lock, and so does the death of the process.
    try (RandomAccessFile lock = new RandomAccessFile(folder.resolve("lock").toFile(), "rw")) {
      long start = System.nanoTime();
      while (!tryLock(lock)) {
        if (System.nanoTime() - start > LOCK_PATIENCE.toNanos()) {
          throw new IOException("another process has held its lock for a minute");
        }
        LockSupport.parkNanos(LOCK_POLL.toNanos());
      }
      List<Library> missing = libraries.stream().filter(library -> !library.isIn(folder)).toList();
      if (!missing.isEmpty()) {
        long megabytes = Math.round(missing.stream().mapToLong(Library::size).sum() / 1e6);
        System.getLogger("wpcn")
            .log(System.Logger.Level.INFO, "Unpacking MKL (" + megabytes + " MB) into " + folder);
      }
      for (Library library : missing) {
        library.extractTo(folder);
      }
    }
  }

  private static boolean tryLock(RandomAccessFile file) throws IOException {
    try {
      FileLock lock = file.getChannel().tryLock();
      return lock != null;
    } catch (OverlappingFileLockException heldByAnotherClassLoader) {
      return false;
    }
  }
}
