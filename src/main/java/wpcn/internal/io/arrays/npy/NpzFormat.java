package wpcn.internal.io.arrays.npy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;

/** A zip file of NumPy arrays, compressed or not. */
public final class NpzFormat implements Format {
  private static final String EXTENSION = ".npy";

  private final ZipFile zip;

  public NpzFormat(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  @Override
  public Stored root() {
    return new Stored.Struct(names(), this::array);
  }

  private List<String> names() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(EXTENSION))
        .map(name -> name.substring(0, name.length() - EXTENSION.length()))
        .toList();
  }

  private Stored array(String name) {
    ZipEntry entry = zip.getEntry(name + EXTENSION);
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Stored array = NpyFormat.readArray(in, entry.getSize());
      if (in.read() >= 0) {
        throw Refusals.damaged("it holds more than its header describes");
      }
      // ZipFile leaves this check to its caller.
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw Refusals.damaged("its checksum is wrong");
      }
      return array;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
