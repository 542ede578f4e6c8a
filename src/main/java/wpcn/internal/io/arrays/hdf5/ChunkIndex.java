package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import wpcn.internal.io.arrays.tree.Refusals;

/** Finds the chunks that were written, in any of HDF5's six kinds of index. */
final class ChunkIndex {
  private static final int OLD_TREE = 0;
  private static final int SINGLE = 1;
  private static final int IMPLICIT = 2;
  private static final int FIXED_ARRAY = 3;
  private static final int EXTENSIBLE_ARRAY = 4;
  private static final int TREE = 5;

  private static final int RAW_EDGES = 0x01;
  private static final int FILTERED_SINGLE = 0x02;

  private final Hdf5File file;
  private final List<Long> chunkShape = new ArrayList<>();
  private int kind = OLD_TREE;
  private int flags;
  private long address;
  private long singleBytes;
  private int singleSkipped;

  /**
   * A chunk in the file.
   *
   * @param skipped a bit for each filter that was not applied to this chunk
   */
  record StoredChunk(long address, long storedBytes, int skipped) {}

  private ChunkIndex(Hdf5File file) {
    this.file = file;
  }

  /** Reads the rest of a layout message of version 3 or later. */
  static ChunkIndex read(Hdf5File file, Hdf5Block layout, int version) {
    if (version == 3) {
      return readOld(file, layout, layout.u8());
    }
    ChunkIndex index = new ChunkIndex(file);
    index.flags = layout.u8();
    index.readShape(layout, layout.u8(), layout.u8());
    index.kind = layout.u8();
    if (index.kind == SINGLE && (index.flags & FILTERED_SINGLE) != 0) {
      index.singleBytes = layout.length();
      index.singleSkipped = (int) layout.u32();
    }
    // Each index repeats these parameters in its own header.
    int parameterBytes =
        switch (index.kind) {
          case SINGLE, IMPLICIT -> 0;
          case FIXED_ARRAY -> 1;
          case EXTENSIBLE_ARRAY -> 5;
          case TREE -> 6;
          default -> throw Refusals.damaged("its index of chunks is of no known kind");
        };
    index.address = layout.skip(parameterBytes).address();
    return index;
  }

  static ChunkIndex readOld(Hdf5File file, Hdf5Block layout, int axes) {
    ChunkIndex index = new ChunkIndex(file);
    index.address = layout.address();
    index.readShape(layout, axes, 4);
    return index;
  }

  List<Long> chunkShape() {
    return chunkShape;
  }

  /** {@return whether chunks that reach past the array are stored with no filter} */
  boolean hasRawEdges() {
    return (flags & RAW_EDGES) != 0;
  }

  /** Shows the visitor each chunk after its place in the grid. */
  void forEach(ChunkGrid grid, BiConsumer<long[], StoredChunk> visitor) {
    if (address == Hdf5File.UNDEFINED) {
      return;
    }
    ObjLongConsumer<Hdf5Block> slots =
        (entry, slot) -> visit(entry, grid.placeOfSlot(slot), grid, visitor);
    switch (kind) {
      case OLD_TREE -> walkOldTree(grid, visitor);
      case SINGLE -> {
        long bytes = (flags & FILTERED_SINGLE) != 0 ? singleBytes : grid.chunkBytes();
        visitor.accept(new long[grid.rank()], new StoredChunk(address, bytes, singleSkipped));
      }
      case IMPLICIT -> walkImplicit(grid, visitor);
      case FIXED_ARRAY -> PagedArray.walkFixed(file, address, slots);
      case EXTENSIBLE_ARRAY -> PagedArray.walkExtensible(file, address, slots);
      default -> walkTree(grid, visitor);
    }
  }

  private void readShape(Hdf5Block layout, int axes, int width) {
    for (int axis = 0; axis < axes; axis++) {
      chunkShape.add(layout.unsigned(width));
    }
  }

  private void walkOldTree(ChunkGrid grid, BiConsumer<long[], StoredChunk> visitor) {
    BTreeV1.walk(
        file,
        address,
        8 + Long.BYTES * (grid.rank() + 1),
        (key, chunk) -> {
          long bytes = key.u32();
          int skipped = (int) key.u32();
          long[] place = grid.placeOfCorner(longs(key, grid.rank()));
          visitor.accept(place, new StoredChunk(chunk, bytes, skipped));
        });
  }

  private void walkTree(ChunkGrid grid, BiConsumer<long[], StoredChunk> visitor) {
    BTreeV2.walk(
        file,
        address,
        record -> {
          Hdf5Block entry = record.take(record.remaining() - (long) Long.BYTES * grid.rank());
          visit(entry, longs(record, grid.rank()), grid, visitor);
        });
  }

  /** All chunks were allocated at once, one after the other. */
  private void walkImplicit(ChunkGrid grid, BiConsumer<long[], StoredChunk> visitor) {
    long slots = grid.slots();
    long bytes = grid.chunkBytes();
    file.requireHeld(address, (long) ((double) slots * (double) bytes));
    for (long slot = 0; slot < slots; slot++) {
      visitor.accept(grid.placeOfSlot(slot), new StoredChunk(address + slot * bytes, bytes, 0));
    }
  }

  /** An entry is an address; with filters, the stored size and the skipped filters follow. */
  private static void visit(
      Hdf5Block entry, long[] place, ChunkGrid grid, BiConsumer<long[], StoredChunk> visitor) {
    long chunk = entry.address();
    if (chunk != Hdf5File.UNDEFINED) {
      boolean filtered = entry.remaining() > 0;
      long bytes = filtered ? entry.unsigned(entry.remaining() - 4) : grid.chunkBytes();
      visitor.accept(place, new StoredChunk(chunk, bytes, filtered ? (int) entry.u32() : 0));
    }
  }

  private static long[] longs(Hdf5Block block, int count) {
    long[] values = new long[count];
    for (int i = 0; i < count; i++) {
      values[i] = block.unsigned(Long.BYTES);
    }
    return values;
  }
}
