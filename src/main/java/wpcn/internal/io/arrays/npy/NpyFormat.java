package wpcn.internal.io.arrays.npy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;

/** One NumPy array, of either byte order and either memory order. */
public final class NpyFormat implements Format {
  private final long size;
  private final InputStream in;

  public NpyFormat(Path file) throws IOException {
    size = Files.size(file);
    in = Files.newInputStream(file);
  }

  @Override
  public Stored root() throws IOException {
    return readArray(in, size);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Reads an array from a stream that is known to hold at most {@code size} bytes. */
  static Stored readArray(InputStream in, long size) throws IOException {
    NpyHeader header = NpyHeader.read(in);
    NpyType type = NpyType.of(header.type());
    long bytes = (long) ArrayLimits.count(header.shape(), ArrayLimits.MAX_ENTRIES) * type.bytes();
    byte[] data = take(in, bytes, size);
    return Stored.of(
        header.shape(), List.of(), header.columnMajor(), data, type.bytes(), type.fields());
  }

  private static byte[] take(InputStream in, long bytes, long size) throws IOException {
    if (bytes <= size) {
      ArrayLimits.requireRoom(bytes);
      // This grows with the bytes that really arrive, whatever a zip directory has claimed.
      byte[] data = in.readNBytes((int) bytes);
      if (data.length == bytes) {
        return data;
      }
    }
    throw Refusals.damaged("it holds less than the " + bytes + " bytes that its header promises");
  }
}
