package wpcn.internal.io.arrays;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import wpcn.internal.io.InputException;

/** A zip file of NumPy arrays, compressed or not. */
final class NpzFormat implements Format {
  private static final String EXTENSION = ".npy";

  private final ZipFile zip;

  NpzFormat(Path file) throws IOException {
    zip = new ZipFile(file.toFile());
  }

  @Override
  public List<String> names() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(EXTENSION))
        .map(name -> name.substring(0, name.length() - EXTENSION.length()))
        .toList();
  }

  @Override
  public Variable read(String name, List<String> fields) throws IOException {
    if (!fields.isEmpty()) {
      throw new InputException("a NumPy array has no fields");
    }
    ZipEntry entry = zip.getEntry(name + EXTENSION);
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      Variable array = NpyFormat.readArray(in, entry.getSize());
      if (in.read() >= 0) {
        throw Limits.damaged("it holds more than its header describes");
      }
      // ZipFile leaves this check to its caller.
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw Limits.damaged("its checksum is wrong");
      }
      return array;
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
