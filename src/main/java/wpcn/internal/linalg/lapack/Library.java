package wpcn.internal.linalg.lapack;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.CRC32;

/**
 * One native library, as the configuration expects it. Files go through streams, because an
 * interrupt would close a channel and cost the whole process its MKL.
 *
 * @param name the file's name
 * @param source where the class path holds it
 * @param size its length in bytes
 * @param checksum its CRC-32
 */
record Library(String name, URL source, long size, long checksum) {
  /** Small enough to stay in the processor's cache between the read and the checksum. */
  private static final int CHUNK_BYTES = 1 << 16;

  /** Whether {@code folder} holds this library, whole and unaltered. */
  boolean isIn(Path folder) {
    Path file = folder.resolve(name);
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || file.toFile().length() != size) {
      return false;
    }
    try (InputStream in = new FileInputStream(file.toFile())) {
      return matches(in, OutputStream.nullOutputStream());
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * Puts a copy in {@code folder}, whose lock the caller holds. The rename leaves a process that
   * runs the old file undisturbed.
   */
  void extractTo(Path folder) throws IOException {
    Path partial = folder.resolve(name + ".partial");
    try {
      Files.deleteIfExists(partial);
      try (InputStream in = source.openStream();
          OutputStream out = new FileOutputStream(partial.toFile())) {
        if (!matches(in, out)) {
          throw new IOException(source + " is damaged, or from another version of MKL");
        }
      }
      Files.setPosixFilePermissions(partial, PosixFilePermissions.fromString("rwxr-xr-x"));
      Files.move(partial, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private boolean matches(InputStream in, OutputStream copy) throws IOException {
    CRC32 crc = new CRC32();
    byte[] chunk = new byte[CHUNK_BYTES];
    long total = 0;
    for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
      crc.update(chunk, 0, length);
      copy.write(chunk, 0, length);
      total += length;
    }
    return total == size && crc.getValue() == checksum;
  }
}
