package wpcn.internal.io.arrays.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import wpcn.internal.io.arrays.tree.Refusals;

/** HDF5's two checksums: Jenkins's lookup3 on headers and indexes, and Fletcher-32 on chunks. */
final class Checksums {
  static final int BYTES = 4;

  private static final int[] MIX_ROTATIONS = {4, 6, 8, 16, 19, 4};
  private static final int[] FINAL_ROTATIONS = {14, 11, 25, 16, 4, 14, 24};
  private static final int ROUND_BYTES = 12;

  private Checksums() {}

  static int storedAt(byte[] bytes, int at) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
  }

  static void requireLookup3(byte[] bytes, int length, int stored) {
    int[] state = new int[3];
    Arrays.fill(state, 0xdeadbeef + length);
    for (int at = 0; at < length; at += ROUND_BYTES) {
      for (int i = 0; i < Math.min(ROUND_BYTES, length - at); i++) {
        state[i / 4] += Byte.toUnsignedInt(bytes[at + i]) << (Byte.SIZE * (i % 4));
      }
      if (length - at > ROUND_BYTES) {
        mix(state);
      } else {
        finish(state);
      }
    }
    if (state[2] != stored) {
      throw Refusals.damaged("a header's checksum is wrong");
    }
  }

  /** {@return a chunk without the checksum at its end, once that is seen to be right} */
  static byte[] withoutFletcher32(byte[] chunk) {
    int length = chunk.length - BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      int low = i + 1 < length ? Byte.toUnsignedInt(chunk[i + 1]) : 0;
      sum = carryAround(sum + (Byte.toUnsignedInt(chunk[i]) << Byte.SIZE) + low);
      sumOfSums = carryAround(sumOfSums + sum);
    }
    if (length < 0 || ((sumOfSums << 16) | sum) != storedAt(chunk, length)) {
      throw Refusals.damaged("a chunk's Fletcher-32 checksum is wrong");
    }
    return Arrays.copyOf(chunk, length);
  }

  private static int carryAround(int sum) {
    return (sum & 0xffff) + (sum >>> 16);
  }

  private static void mix(int[] state) {
    for (int i = 0; i < MIX_ROTATIONS.length; i++) {
      int last = state[(i + 2) % 3];
      state[i % 3] = (state[i % 3] - last) ^ Integer.rotateLeft(last, MIX_ROTATIONS[i]);
      state[(i + 2) % 3] += state[(i + 1) % 3];
    }
  }

  private static void finish(int[] state) {
    for (int i = 0; i < FINAL_ROTATIONS.length; i++) {
      int last = state[(i + 1) % 3];
      state[(i + 2) % 3] =
          (state[(i + 2) % 3] ^ last) - Integer.rotateLeft(last, FINAL_ROTATIONS[i]);
    }
  }
}
