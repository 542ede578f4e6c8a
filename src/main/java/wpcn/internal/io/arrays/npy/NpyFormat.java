package wpcn.internal.io.arrays.npy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.arrays.tree.Stored.Dense;
import wpcn.internal.io.text.Names;

/** One NumPy array, of either byte order and either memory order. */
public final class NpyFormat implements Format {
  private static final Pattern NUMERIC = Pattern.compile("([<>|=]?)([iu][1248]|f[248]|c8|c16)");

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
  static Dense readArray(InputStream in, long size) throws IOException {
    NpyHeader header = NpyHeader.read(in);
    Matcher type = NUMERIC.matcher(header.type());
    if (!type.matches()) {
      throw new InputException(whyNot(header.type()));
    }
    char kind = type.group(2).charAt(0);
    int width = Integer.parseInt(type.group(2).substring(1));
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    NumberCoding re =
        switch (kind) {
          case 'c' -> NumberCoding.floating(width / 2, order);
          case 'f' -> NumberCoding.floating(width, order);
          default -> NumberCoding.integer(width, kind == 'i', order);
        };
    NumberCoding im = kind == 'c' ? re.shifted(width / 2) : null;
    long bytes = (long) ArrayLimits.count(header.shape(), ArrayLimits.MAX_ENTRIES) * width;
    return Dense.of(header.shape(), header.columnMajor(), take(in, bytes, size), width, re, im);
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

  private static String whyNot(String type) {
    if (type.contains("O")) {
      return "holds pickled Python objects, which are not read; save one numeric array,"
          + " padded with zeros if its matrices differ in size";
    }
    return "has the type "
        + Names.quote(type)
        + ", but must hold integers, or real or complex numbers of at most double precision";
  }
}
