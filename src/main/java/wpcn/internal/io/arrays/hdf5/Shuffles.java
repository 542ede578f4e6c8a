package wpcn.internal.io.arrays.hdf5;

import java.nio.ByteBuffer;
import wpcn.internal.io.arrays.tree.Refusals;

/** Undoes the filters that gather each byte, or each bit, of all elements so that they compress. */
final class Shuffles {
  private static final int WITH_LZ4 = 2;
  private static final int WITH_ZSTANDARD = 3;

  private static final int DEFAULT_BLOCK_BYTES = 8192;
  private static final int SMALLEST_DEFAULT_BLOCK = 128;

  private Shuffles() {}

  static byte[] unshuffleBytes(byte[] data, long elementBytes) {
    int width = width(elementBytes);
    int count = data.length / width;
    // Bytes past the last whole element stay where they are.
    byte[] out = data.clone();
    for (int part = 0; count > 0 && part < width; part++) {
      for (int element = 0; element < count; element++) {
        out[element * width + part] = data[part * count + element];
      }
    }
    return out;
  }

  /**
   * Bitshuffle works on blocks of a multiple of eight elements, and may compress each. The last few
   * elements are stored as they are.
   */
  static byte[] unshuffleBits(
      byte[] data, int limit, long elementBytes, long blockElements, long compression) {
    int width = width(elementBytes);
    boolean compressed = compression == WITH_LZ4 || compression == WITH_ZSTANDARD;
    ByteBuffer in = ByteBuffer.wrap(data);
    byte[] out = new byte[compressed ? Decompressors.statedSize(in, limit) : data.length];
    long block = compressed ? in.getInt() / width : blockElements;
    if (block == 0) {
      block = Math.max(SMALLEST_DEFAULT_BLOCK, DEFAULT_BLOCK_BYTES / width / 8 * 8L);
    }
    if (block < 0 || block % 8 != 0) {
      throw Decompressors.malformed();
    }
    int done = 0;
    while ((out.length - done) / width >= 8) {
      int count = (int) Math.min(block, (out.length - done) / width / 8 * 8L);
      byte[] planes = new byte[count * width];
      if (compressed) {
        Decompressors.block(in, compression == WITH_ZSTANDARD, planes, 0, planes.length);
      } else {
        in.get(planes);
      }
      spreadPlanes(planes, count, width, out, done);
      done += planes.length;
    }
    if (in.remaining() != out.length - done) {
      throw Decompressors.malformed();
    }
    in.get(out, done, in.remaining());
    return out;
  }

  /** Plane p holds bit p of every element. */
  private static void spreadPlanes(byte[] planes, int count, int width, byte[] out, int at) {
    for (int plane = 0; plane < Byte.SIZE * width; plane++) {
      for (int element = 0; element < count; element++) {
        int bit = (planes[plane * (count / 8) + element / 8] >> (element % 8)) & 1;
        out[at + element * width + plane / 8] |= (byte) (bit << (plane % 8));
      }
    }
  }

  private static int width(long elementBytes) {
    if (elementBytes <= 0 || elementBytes > Integer.MAX_VALUE) {
      throw Refusals.damaged("a filter's parameters are not valid");
    }
    return (int) elementBytes;
  }
}
