package wpcn.internal.io.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.text.Names;

/** One NumPy array, of either byte order and either memory order. */
final class NpyFormat implements Format {
  private static final Pattern NUMERIC = Pattern.compile("([<>|=]?)([iu][1248]|f[48]|c8|c16)");

  private final long size;
  private final InputStream in;

  NpyFormat(Path file) throws IOException {
    size = Files.size(file);
    in = Files.newInputStream(file);
  }

  @Override
  public List<String> names() {
    return List.of();
  }

  @Override
  public Variable read(String name, List<String> fields) throws IOException {
    return readArray(in, size);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Reads an array from a stream that is known to hold at most {@code size} bytes. */
  static Numbers readArray(InputStream in, long size) throws IOException {
    NpyHeader header = NpyHeader.read(in);
    Matcher type = NUMERIC.matcher(header.type());
    if (!type.matches()) {
      throw new InputException(whyNot(header.type()));
    }
    String code = type.group(2);
    long bytes =
        Limits.count(header.shape(), Limits.MAX_ENTRIES) * Long.parseLong(code.substring(1));
    ByteBuffer data =
        take(in, bytes, size)
            .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    IntToDoubleFunction part = parts(data, code);
    return code.startsWith("c")
        ? new Numbers(
            header.shape(),
            header.columnMajor(),
            i -> part.applyAsDouble(2 * i),
            i -> part.applyAsDouble(2 * i + 1))
        : new Numbers(header.shape(), header.columnMajor(), part, i -> 0);
  }

  private static ByteBuffer take(InputStream in, long bytes, long size) throws IOException {
    if (bytes <= size) {
      Limits.requireRoom(bytes);
      // This grows with the bytes that really arrive, whatever a zip directory has claimed.
      byte[] data = in.readNBytes((int) bytes);
      if (data.length == bytes) {
        return ByteBuffer.wrap(data);
      }
    }
    throw Limits.damaged("it holds less than the " + bytes + " bytes that its header promises");
  }

  private static IntToDoubleFunction parts(ByteBuffer data, String code) {
    return switch (code) {
      case "f8", "c16" -> i -> data.getDouble(8 * i);
      case "f4", "c8" -> i -> data.getFloat(4 * i);
      case "i1" -> i -> data.get(i);
      case "i2" -> i -> data.getShort(2 * i);
      case "i4" -> i -> data.getInt(4 * i);
      case "i8" -> i -> (double) data.getLong(8 * i);
      case "u1" -> i -> Byte.toUnsignedInt(data.get(i));
      case "u2" -> i -> data.getChar(2 * i);
      case "u4" -> i -> (double) Integer.toUnsignedLong(data.getInt(4 * i));
      case "u8" -> i -> Double.parseDouble(Long.toUnsignedString(data.getLong(8 * i)));
      default -> throw new IllegalArgumentException(code);
    };
  }

  private static String whyNot(String type) {
    if (type.contains("O")) {
      return "holds pickled Python objects, which are not read; save one numeric array,"
          + " padded with zeros if its matrices differ in size";
    }
    return "has the type "
        + Names.quote(type)
        + ", but must hold integers, or real or complex numbers in single or double precision";
  }
}
