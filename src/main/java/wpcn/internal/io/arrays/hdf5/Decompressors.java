package wpcn.internal.io.arrays.hdf5;

import io.airlift.compress.Decompressor;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Refusals;

/** Expands a chunk into at most {@code limit} bytes, whatever size the chunk itself claims. */
final class Decompressors {
  /** The whole size and the size of a block, which start a chunk that is compressed in blocks. */
  static final int BLOCKS_HEADER = 12;

  private static final int LZF_FIRST_MATCH = 32;
  private static final int LZF_LONG_MATCH = 7;

  private Decompressors() {}

  static byte[] gzip(byte[] data, int limit) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(data);
      byte[] out = new byte[limit];
      int length = inflater.inflate(out);
      // Only at the end of the stream does zlib compare its checksum.
      if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
        throw malformed();
      }
      return trimmed(out, length);
    } catch (DataFormatException e) {
      throw malformed();
    } finally {
      inflater.end();
    }
  }

  /** Each control byte starts a run of literal bytes, or a copy of earlier output. */
  static byte[] lzf(byte[] data, int limit) {
    byte[] out = new byte[limit];
    int in = 0;
    int length = 0;
    try {
      while (in < data.length) {
        int control = Byte.toUnsignedInt(data[in++]);
        if (control < LZF_FIRST_MATCH) {
          System.arraycopy(data, in, out, length, control + 1);
          in += control + 1;
          length += control + 1;
        } else {
          int count = control >> 5;
          count += 2 + (count == LZF_LONG_MATCH ? Byte.toUnsignedInt(data[in++]) : 0);
          int back = ((control & 0x1f) << Byte.SIZE) + Byte.toUnsignedInt(data[in++]) + 1;
          for (int end = length + count; length < end; length++) {
            out[length] = out[length - back];
          }
        }
      }
    } catch (IndexOutOfBoundsException e) {
      throw malformed();
    }
    return trimmed(out, length);
  }

  static byte[] lz4(byte[] data, int limit) {
    ByteBuffer in = ByteBuffer.wrap(data);
    byte[] out = new byte[statedSize(in, limit)];
    int blockBytes = in.getInt();
    for (int done = 0; done < out.length; ) {
      int count = Math.min(blockBytes, out.length - done);
      // A block that would not shrink is stored as it is.
      boolean raw = in.remaining() >= Integer.BYTES && in.getInt(in.position()) == count;
      if (count <= 0 || (raw && in.remaining() - Integer.BYTES < count)) {
        throw malformed();
      }
      if (raw) {
        in.position(in.position() + Integer.BYTES).get(out, done, count);
      } else {
        block(in, false, out, done, count);
      }
      done += count;
    }
    return out;
  }

  static byte[] zstandard(byte[] data, int limit) {
    byte[] out = new byte[limit];
    return trimmed(out, expand(true, ByteBuffer.wrap(data), data.length, out, 0, limit));
  }

  /** {@return the whole size at the start of {@link #BLOCKS_HEADER}, if it is within the limit} */
  static int statedSize(ByteBuffer in, int limit) {
    long size = in.remaining() < BLOCKS_HEADER ? -1 : in.getLong();
    if (size < 0 || size > limit) {
      throw Refusals.damaged("a filter promises more bytes than a chunk has");
    }
    return (int) size;
  }

  /** Expands one block of LZ4 or Zstandard, which its stored size precedes. */
  static void block(ByteBuffer in, boolean zstandard, byte[] out, int at, int count) {
    int stored = in.remaining() < Integer.BYTES ? -1 : in.getInt();
    if (stored < 0
        || stored > in.remaining()
        || expand(zstandard, in, stored, out, at, count) != count) {
      throw malformed();
    }
    in.position(in.position() + stored);
  }

  static InputException malformed() {
    return Refusals.damaged("a chunk cannot be decompressed");
  }

  private static int expand(
      boolean zstandard, ByteBuffer in, int stored, byte[] out, int at, int limit) {
    Decompressor decompressor = zstandard ? new ZstdDecompressor() : new Lz4Decompressor();
    try {
      return decompressor.decompress(
          in.array(), in.arrayOffset() + in.position(), stored, out, at, limit);
    } catch (MalformedInputException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw malformed();
    }
  }

  private static byte[] trimmed(byte[] out, int length) {
    return length == out.length ? out : Arrays.copyOf(out, length);
  }
}
