package wpcn.internal.io.arrays.hdf5;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/** How an array is cut into chunks. A chunk's place counts whole chunks along each axis. */
final class ChunkGrid {
  private static final long UNLIMITED = -1;

  private final int rank;
  private final int[] shape;
  private final int[] chunk;
  private final long[] maxShape;
  private final int[] slowestFirst;
  private final int elementBytes;
  private final int chunkBytes;
  private final BitSet claimed = new BitSet();

  /** A chunk's shape has one more axis than the array's, which holds the bytes of an element. */
  ChunkGrid(List<Long> shape, List<Long> maxShape, List<Long> chunkShape, long elementBytes) {
    rank = shape.size();
    if (rank == 0
        || chunkShape.size() != rank + 1
        || chunkShape.get(rank) != elementBytes
        || chunkShape.contains(0L)) {
      throw Refusals.damaged("its chunks do not fit its shape and type");
    }
    try {
      long count = ArrayLimits.count(chunkShape.subList(0, rank), ArrayLimits.MAX_ENTRIES);
      ArrayLimits.requireRoom(count * elementBytes);
      chunkBytes = (int) (count * elementBytes);
    } catch (InputException e) {
      throw e.in("each chunk");
    }
    this.shape = shape.stream().mapToInt(Long::intValue).toArray();
    this.maxShape = maxShape.stream().mapToLong(Long::longValue).toArray();
    this.elementBytes = (int) elementBytes;
    chunk = chunkShape.stream().mapToInt(Long::intValue).toArray();
    slowestFirst =
        IntStream.concat(
                IntStream.range(0, rank).filter(axis -> maxShape.get(axis) == UNLIMITED),
                IntStream.range(0, rank).filter(axis -> maxShape.get(axis) != UNLIMITED))
            .toArray();
  }

  int rank() {
    return rank;
  }

  int chunkBytes() {
    return chunkBytes;
  }

  /** {@return the number of chunks at the maximum shape, or the largest long if that is more} */
  long slots() {
    double slots = 1;
    for (int axis = 0; axis < rank; axis++) {
      slots *= (double) mostAlong(axis);
    }
    return (long) slots;
  }

  /**
   * {@return the place of the chunk in a slot of an array index} Slots run in row-major order over
   * the maximum shape, not the present one, with the unlimited axis moved to the front.
   */
  long[] placeOfSlot(long slot) {
    long[] place = new long[rank];
    long left = slot;
    for (int i = rank - 1; i > 0; i--) {
      int axis = slowestFirst[i];
      place[axis] = left % mostAlong(axis);
      left /= mostAlong(axis);
    }
    place[slowestFirst[0]] = left;
    return place;
  }

  /** {@return the place of the chunk whose first element has these indices} */
  long[] placeOfCorner(long[] corner) {
    long[] place = new long[rank];
    for (int axis = 0; axis < rank; axis++) {
      if (corner[axis] % chunk[axis] != 0 || corner[axis] / chunk[axis] >= mostAlong(axis)) {
        throw Refusals.damaged("a chunk lies off the grid of chunks");
      }
      place[axis] = corner[axis] / chunk[axis];
    }
    return place;
  }

  /** {@return whether a chunk lies in the array's present shape} No place may come twice. */
  boolean claim(long[] place) {
    int number = 0;
    for (int axis = 0; axis < rank; axis++) {
      int along = (shape[axis] - 1) / chunk[axis] + 1;
      if (Long.compareUnsigned(place[axis], along) >= 0) {
        return false;
      }
      number = number * along + (int) place[axis];
    }
    if (claimed.get(number)) {
      throw Refusals.damaged("two chunks lie in one place");
    }
    claimed.set(number);
    return true;
  }

  boolean overhangs(long[] place) {
    return IntStream.range(0, rank).anyMatch(axis -> inside(place, axis) < chunk[axis]);
  }

  /** Copies the part of a chunk that lies in the array. */
  void copy(byte[] from, long[] place, byte[] array) {
    copy(from, place, array, 0, 0, 0);
  }

  private void copy(byte[] from, long[] place, byte[] array, int axis, int fromRow, int toRow) {
    int source = fromRow * chunk[axis];
    int target = toRow * shape[axis] + (int) place[axis] * chunk[axis];
    int count = inside(place, axis);
    if (axis == rank - 1) {
      System.arraycopy(
          from, source * elementBytes, array, target * elementBytes, count * elementBytes);
      return;
    }
    for (int i = 0; i < count; i++) {
      copy(from, place, array, axis + 1, source + i, target + i);
    }
  }

  private int inside(long[] place, int axis) {
    return Math.min(chunk[axis], shape[axis] - (int) place[axis] * chunk[axis]);
  }

  private long mostAlong(int axis) {
    return maxShape[axis] < 0 ? Long.MAX_VALUE : (maxShape[axis] - 1) / chunk[axis] + 1;
  }
}
