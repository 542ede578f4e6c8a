package wpcn.internal.io.arrays.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Refusals;

/** Reads the little-endian fields of one structure in turn, and never past its end. */
final class Hdf5Block {
  private final Hdf5File file;
  private final byte[] bytes;
  private final int start;
  private final int end;
  private int next;

  Hdf5Block(Hdf5File file, byte[] bytes) {
    this(file, bytes, 0, bytes.length);
  }

  private Hdf5Block(Hdf5File file, byte[] bytes, int start, int end) {
    this.file = file;
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    next = start;
  }

  /** {@return how many bytes HDF5 spends on a field whose values go up to {@code largest}} */
  static int widthFor(long largest) {
    return log2(Math.max(1, largest)) / Byte.SIZE + 1;
  }

  static int log2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
  }

  int position() {
    return next - start;
  }

  int remaining() {
    return end - next;
  }

  /** {@return a second reader of the same bytes, at their start} */
  Hdf5Block fromStart() {
    return new Hdf5Block(file, bytes, start, end);
  }

  Hdf5Block skip(long count) {
    if (count < 0 || count > remaining()) {
      throw Refusals.damaged("a header ends too early");
    }
    next += (int) count;
    return this;
  }

  /** {@return the next bytes as a block of their own} */
  Hdf5Block take(long count) {
    int from = next;
    skip(count);
    return new Hdf5Block(file, bytes, from, next);
  }

  byte[] bytes(long count) {
    int from = next;
    skip(count);
    return Arrays.copyOfRange(bytes, from, next);
  }

  long unsigned(int width) {
    skip(width);
    long value = 0;
    for (int i = 1; i <= width; i++) {
      value = (value << Byte.SIZE) | Byte.toUnsignedInt(bytes[next - i]);
    }
    return value;
  }

  int u8() {
    return (int) unsigned(1);
  }

  int u16() {
    return (int) unsigned(2);
  }

  long u32() {
    return unsigned(4);
  }

  /** {@return an address, or {@link Hdf5File#UNDEFINED}} */
  long address() {
    return unsignedOrAllOnes(file.addressBytes());
  }

  /** {@return a length, or -1 for an unlimited one} */
  long length() {
    return unsignedOrAllOnes(file.lengthBytes());
  }

  /** {@return text that ends at a zero byte or with the block} */
  String text() {
    int from = next;
    while (next < end && bytes[next] != 0) {
      next++;
    }
    String text = new String(bytes, from, next - from, UTF_8);
    next = Math.min(end, next + 1);
    return text;
  }

  Hdf5Block signature(String expected) {
    if (!take(expected.length()).text().equals(expected)) {
      throw Refusals.damaged("a block does not start with " + expected + ", as it should");
    }
    return this;
  }

  /** {@return the version of a structure, if it is one that is read} */
  int version(String structure, int oldest, int newest) {
    return requireVersion(u8(), structure, oldest, newest);
  }

  static int requireVersion(int version, String structure, int oldest, int newest) {
    if (version < oldest || version > newest) {
      throw new InputException(
          "is damaged, or newer than HDF5 2.0: its " + structure + " has version " + version);
    }
    return version;
  }

  private long unsignedOrAllOnes(int width) {
    long value = unsigned(width);
    return value == -1L >>> (Long.SIZE - Byte.SIZE * width) ? -1 : value;
  }
}
