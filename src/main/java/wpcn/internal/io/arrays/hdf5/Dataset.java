package wpcn.internal.io.arrays.hdf5;

import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/** A dataset's shape, and its elements' bytes in row-major order, however they are stored. */
final class Dataset {
  private static final int COMPACT = 0;
  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;
  private static final int VIRTUAL = 3;

  private static final int NEVER_FILL = 1;
  private static final int HAS_FILL_VALUE = 0x20;

  private final ObjectHeader header;
  private final Hdf5File file;
  private final Dataspace space;
  private final long elementBytes;

  Dataset(ObjectHeader header) {
    if (header.has(ObjectHeader.DATATYPE) && !header.has(ObjectHeader.DATASPACE)) {
      throw new InputException("is a named type, not an array");
    }
    this.header = header;
    file = header.file();
    elementBytes = Datatype.elementBytes(type());
    space = Dataspace.read(header.get(ObjectHeader.DATASPACE));
  }

  Hdf5Block type() {
    return header.get(ObjectHeader.DATATYPE);
  }

  List<Long> shape() {
    return space.shape();
  }

  long byteCount() {
    return ArrayLimits.count(shape(), ArrayLimits.MAX_ENTRIES) * elementBytes;
  }

  String text() {
    return Hdf5Attributes.text(file, type(), new Hdf5Block(file, bytes()));
  }

  byte[] bytes() {
    ArrayLimits.requireRoom(byteCount());
    if (byteCount() == 0) {
      return new byte[0];
    }
    if (header.has(ObjectHeader.EXTERNAL_FILES)) {
      throw Refusals.notRead("keeps its numbers in external files", "inside the HDF5 file");
    }
    Hdf5Block layout = header.get(ObjectHeader.LAYOUT);
    int version = layout.version("layout", 1, 5);
    if (version < 3) {
      return bytesInOldLayout(layout);
    }
    return switch (layout.u8()) {
      case COMPACT -> layout.bytes(agreed(layout.u16()));
      case CONTIGUOUS -> contiguous(layout.address(), agreed(layout.length()));
      case CHUNKED -> chunked(ChunkIndex.read(file, layout, version));
      case VIRTUAL ->
          throw Refusals.notRead("is a virtual dataset, a view of others", "as an ordinary one");
      default -> throw unknownLayout();
    };
  }

  /** The first MATLAB releases with version 7.3 wrote these. */
  private byte[] bytesInOldLayout(Hdf5Block layout) {
    int rank = layout.u8();
    int kind = layout.u8();
    layout.skip(5);
    return switch (kind) {
      case COMPACT -> layout.bytes(agreed(layout.skip(4L * rank).u32()));
      case CONTIGUOUS -> contiguous(layout.address(), byteCount());
      case CHUNKED -> chunked(ChunkIndex.readOld(file, layout, rank));
      default -> throw unknownLayout();
    };
  }

  private long agreed(long storedBytes) {
    if (storedBytes != byteCount()) {
      throw Refusals.damaged(
          "its header promises " + byteCount() + " bytes, but it holds " + storedBytes);
    }
    return storedBytes;
  }

  private byte[] contiguous(long address, long bytes) {
    return address == Hdf5File.UNDEFINED ? filled() : file.bytes(address, bytes);
  }

  private byte[] chunked(ChunkIndex index) {
    ChunkGrid grid = new ChunkGrid(shape(), space.maxShape(), index.chunkShape(), elementBytes);
    FilterPipeline filters = new FilterPipeline(header.find(ObjectHeader.FILTERS));
    byte[] array = filled();
    file.chunkBudget().allowFor(array.length);
    index.forEach(
        grid,
        (place, chunk) -> {
          if (grid.claim(place)) {
            file.chunkBudget()
                .spend(Math.max(chunk.storedBytes(), filters.expansions() * grid.chunkBytes()));
            boolean raw = index.hasRawEdges() && grid.overhangs(place);
            byte[] stored = file.bytes(chunk.address(), chunk.storedBytes());
            byte[] plain = filters.undo(stored, raw ? -1 : chunk.skipped(), grid.chunkBytes());
            grid.copy(plain, place, array);
          }
        });
    return array;
  }

  /** {@return the array as it is where nothing was written} */
  private byte[] filled() {
    byte[] array = new byte[(int) byteCount()];
    Hdf5Block fill = fillValue();
    long size = fill == null ? 0 : fill.u32();
    if (fill != null && size > 0) {
      if (size != elementBytes) {
        throw Refusals.damaged("its fill value is not of its type");
      }
      System.arraycopy(fill.bytes(size), 0, array, 0, (int) size);
      for (int done = (int) size;
          done < array.length;
          done += Math.min(done, array.length - done)) {
        System.arraycopy(array, 0, array, done, Math.min(done, array.length - done));
      }
    }
    return array;
  }

  /** {@return the fill value's size and bytes, or null where h5py gives zeros} */
  private @Nullable Hdf5Block fillValue() {
    Hdf5Block message = header.find(ObjectHeader.FILL_VALUE);
    if (message == null) {
      return header.find(ObjectHeader.OLD_FILL_VALUE);
    }
    if (message.version("fill value", 1, 3) < 3) {
      return message.skip(1).u8() != NEVER_FILL && message.u8() != 0 ? message : null;
    }
    int flags = message.u8();
    return ((flags >> 2) & 3) != NEVER_FILL && (flags & HAS_FILL_VALUE) != 0 ? message : null;
  }

  private static InputException unknownLayout() {
    return Refusals.damaged("its layout is not valid");
  }
}
