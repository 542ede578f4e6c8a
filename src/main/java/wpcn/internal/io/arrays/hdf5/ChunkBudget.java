package wpcn.internal.io.arrays.hdf5;

import wpcn.internal.io.InputException;
import wpcn.internal.io.text.TextInput;

/**
 * Bounds the bytes of all chunks that are unpacked for one variable. A chunk is unpacked whole,
 * however little of it lies in the array, so the array's own size does not bound them.
 */
final class ChunkBudget {
  /** About a second's work. A small array that may grow often has chunks of some megabytes. */
  private static final long SPARE_BYTES = 256L << 20;

  /** Chunks that fit within an array can still cover twice its length along an axis. */
  private static final int OVERHANG = 4;

  private long limit;
  private long spent;

  /** What the file holds uncompressed takes no longer to read than any array of that size. */
  ChunkBudget(long fileBytes) {
    limit = SPARE_BYTES + fileBytes;
  }

  void allowFor(long arrayBytes) {
    limit += OVERHANG * arrayBytes;
  }

  void spend(long chunkBytes) {
    spent += chunkBytes;
    if (spent > limit) {
      throw new InputException(
          "its chunks reach so far past the array that they decompress to more than the limit of "
              + TextInput.size(limit)
              + "; save it with smaller chunks");
    }
  }
}
