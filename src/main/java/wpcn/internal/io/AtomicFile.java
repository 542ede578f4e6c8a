package wpcn.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file whole or not at all: a failure or an interrupt leaves what was there before.
 *
 * <p>Missing folders are made. A link is followed, and a device or a pipe is written directly.
 * Every failure to write is an {@link InputException} that names the file.
 */
public final class AtomicFile {
  /** Writes a file's content to a destination, which it may close or leave open. */
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T destination) throws IOException;
  }

  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void writeString(Path target, String text) {
    writeText(target, out -> out.write(text));
  }

  /** Streams text as UTF-8. */
  public static void writeText(Path target, Content<Writer> content) {
    write(
        target,
        bytes -> {
          try (Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.writeTo(out);
          }
        });
  }

  /** Streams bytes. */
  public static void write(Path target, Content<OutputStream> content) {
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      if (!Files.exists(target)) {
        replace(target.toAbsolutePath(), content);
      } else if (!Files.isWritable(target)) {
        throw new AccessDeniedException(target.toString());
      } else if (Files.isRegularFile(target)) {
        replace(target.toRealPath(), content);
      } else {
        fill(target, content);
      }
    } catch (IOException e) {
      throw InputException.writing(target, e);
    } catch (UncheckedIOException e) {
      throw InputException.writing(
          target, e.getCause() == null ? new IOException(e) : e.getCause());
    }
  }

  private static void replace(Path target, Content<OutputStream> content) throws IOException {
    Path folder = target.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Files.createTempFile would make the result unreadable to the user's group.
    String name = ".wpcn-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Path draft = Files.createFile(target.resolveSibling(name));
    try {
      draft.toFile().deleteOnExit();
      keepPermissions(target, draft);
      fill(draft, content);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(false);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, Content<OutputStream> content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
      content.writeTo(out);
    }
  }

  private static void keepPermissions(Path old, Path draft) throws IOException {
    if (Files.exists(old)
        && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
    }
  }
}
