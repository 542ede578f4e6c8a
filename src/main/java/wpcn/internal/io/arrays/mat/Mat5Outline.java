package wpcn.internal.io.arrays.mat;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import us.hebi.matlab.mat.format.Mat5Type;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * Walks the tags of one variable in a MAT file of version 6 or 7, without keeping its data.
 *
 * <p>The MAT library allocates whatever a header promises and skips zlib's checksum. So a variable
 * reaches it only after this walk has seen that all the promised bytes are there, and intact.
 */
final class Mat5Outline implements AutoCloseable {
  static final int HEADER_BYTES = 128;
  static final int TAG_BYTES = 8;

  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int SPARSE = 5;
  private static final int FIRST_NUMERIC = 6;
  private static final int LAST_NUMERIC = 15;
  private static final int OPAQUE = 17;
  private static final int COMPLEX_FLAG = 0x800;

  /** Far deeper than people nest structs, and far from the end of the stack. */
  private static final int MAX_DEPTH = 32;

  /** Flags, dimensions and names are all shorter than this. */
  private static final int MAX_HEADER_FIELD = 4096;

  private final Inflater inflater = new Inflater();
  private final ByteOrder order;
  private DataInputStream in;
  private boolean compressed;
  private long position;
  private long arrays;

  private record Tag(int type, long bytes, long end) {}

  private record Header(int arrayClass, boolean complex, List<Integer> shape, String name) {}

  /** Starts at a variable's first tag. Use one of {@link #name} and {@link #check}, once. */
  Mat5Outline(InputStream element, ByteOrder order) {
    this.in = new DataInputStream(new BufferedInputStream(element));
    this.order = order;
  }

  String name() throws IOException {
    return header(root()).name();
  }

  void check() throws IOException {
    Tag root = root();
    array(root, 0);
    ArrayLimits.requireRoom(root.bytes() + arrays * ArrayLimits.BYTES_PER_ARRAY);
    // Reading to the end is what makes zlib compare its checksum.
    if (compressed && in.readNBytes(TAG_BYTES).length == TAG_BYTES) {
      throw Refusals.damaged("it holds more than its header describes");
    }
  }

  @Override
  public void close() {
    inflater.end();
  }

  private Tag root() throws IOException {
    Tag tag = tag(Long.MAX_VALUE);
    if (tag.type() == Mat5Type.Compressed.id()) {
      compressed = true;
      in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(in, inflater)));
      tag = tag(Long.MAX_VALUE);
    }
    if (tag.type() != Mat5Type.Matrix.id()) {
      throw Refusals.damaged("a variable does not start as one should");
    }
    return tag;
  }

  private void array(Tag array, int depth) throws IOException {
    arrays++;
    if (array.bytes() == 0) {
      return;
    }
    if (depth > MAX_DEPTH) {
      throw Refusals.notRead(
          "has cells or structs that are nested more than " + MAX_DEPTH + " deep",
          "with the array as a variable of its own");
    }
    Header header = header(array);
    int type = header.arrayClass();
    if (type == SPARSE && depth == 0) {
      // The library would call a sparse logical array damaged.
      throw Refusals.sparse();
    }
    boolean numeric = type >= FIRST_NUMERIC && type <= LAST_NUMERIC;
    boolean container = type == CELL || type == STRUCT || type == OBJECT;
    int count =
        numeric || container
            ? ArrayLimits.count(
                header.shape(), numeric ? ArrayLimits.MAX_ENTRIES : ArrayLimits.MAX_CELLS)
            : 0;
    ArrayLimits.requireRoom(array.bytes());
    long parts = 0;
    long children = 0;
    while (position < array.end()) {
      Tag part = tag(array.end());
      parts++;
      if (part.type() == Mat5Type.Matrix.id()) {
        children++;
        array(part, depth + 1);
      } else if (numeric && part.bytes() != (long) count * Mat5Type.fromId(part.type()).bytes()) {
        throw mismatch();
      }
      skipTo(part.end());
    }
    boolean whole =
        numeric
            ? children == 0 && parts == (header.complex() ? 2 : 1)
            : type == CELL ? children == count : count == 0 || children % count == 0;
    if (!whole) {
      throw mismatch();
    }
  }

  private Header header(Tag array) throws IOException {
    int flags = field(array).getInt();
    List<Integer> shape = new ArrayList<>();
    if ((flags & 0xff) != OPAQUE) {
      for (ByteBuffer lengths = field(array); lengths.hasRemaining(); ) {
        shape.add(lengths.getInt());
      }
    }
    String name = new String(field(array).array(), ISO_8859_1);
    return new Header(flags & 0xff, (flags & COMPLEX_FLAG) != 0, shape, name);
  }

  private ByteBuffer field(Tag array) throws IOException {
    Tag tag = tag(array.end());
    if (tag.bytes() > MAX_HEADER_FIELD) {
      throw mismatch();
    }
    ByteBuffer bytes = take((int) tag.bytes());
    skipTo(tag.end());
    return bytes;
  }

  /** Data of up to four bytes shares eight with its tag; all other data is padded to eight. */
  private Tag tag(long limit) throws IOException {
    int first = take(4).getInt();
    boolean packed = first >>> 16 != 0;
    long bytes = packed ? first >>> 16 : Integer.toUnsignedLong(take(4).getInt());
    if (position + bytes > limit || (packed && bytes > 4)) {
      throw mismatch();
    }
    long padded = packed ? 4 : (bytes + 7) / 8 * 8;
    return new Tag(first & 0xffff, bytes, Math.min(position + padded, limit));
  }

  private ByteBuffer take(int count) throws IOException {
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    position += count;
    return ByteBuffer.wrap(bytes).order(order);
  }

  private void skipTo(long end) throws IOException {
    in.skipNBytes(end - position);
    position = end;
  }

  private static RuntimeException mismatch() {
    return Refusals.damaged("an array's size and its data do not agree");
  }
}
