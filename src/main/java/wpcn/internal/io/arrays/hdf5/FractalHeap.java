package wpcn.internal.io.arrays.hdf5;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * Where an object keeps its links or attributes once it has many. Its blocks form a table in which
 * the first two rows have the starting size and each later row doubles it; a block above the
 * largest direct size is such a table itself.
 */
final class FractalHeap {
  private static final int MANAGED = 0;
  private static final int TINY = 2;
  private static final int HAS_CHECKSUMS = 0x02;

  private final Hdf5File file;
  private final boolean checksums;
  private final int columns;
  private final long startingSize;
  private final long largestDirect;
  private final int offsetBytes;
  private final int sizeBytes;
  private final long root;
  private final int rootRows;
  private final Map<Long, Hdf5Block> blocks = new HashMap<>();

  FractalHeap(Hdf5File file, long address) {
    this.file = file;
    int statistics = 10 * file.lengthBytes() + 2 * file.addressBytes();
    if (file.block(address, 9).signature("FRHP").skip(3).u16() != 0) {
      throw Refusals.notRead("is in a group whose names are compressed", "in an ordinary group");
    }
    Hdf5Block header =
        file.checkedBlock(
            address, 22L + statistics + 2L * file.lengthBytes() + file.addressBytes());
    header.skip(4).version("fractal heap", 0, 0);
    checksums = (header.skip(4).u8() & HAS_CHECKSUMS) != 0;
    long largestObject = header.u32();
    columns = header.skip(statistics).u16();
    startingSize = header.length();
    largestDirect = header.length();
    offsetBytes = (header.u16() + 7) / 8;
    sizeBytes = Math.min(Hdf5Block.widthFor(largestDirect - 1), Hdf5Block.widthFor(largestObject));
    root = header.skip(2).address();
    rootRows = header.u16();
  }

  /** {@return the object with this identifier, or null for one of many kilobytes, kept outside} */
  @Nullable Hdf5Block object(Hdf5Block id) {
    int first = id.u8();
    return switch (first >> 4) {
      case MANAGED -> {
        long offset = id.unsigned(offsetBytes);
        Hdf5Block start =
            rootRows == 0 ? direct(root, startingSize).skip(offset) : seek(root, rootRows, offset);
        yield start.take(id.unsigned(sizeBytes));
      }
      case TINY -> id.take((first & 0x0f) + 1);
      default -> null;
    };
  }

  private Hdf5Block seek(long table, int rows, long offset) {
    long left = offset;
    for (int row = 0; row < rows; row++) {
      long size = startingSize << Math.max(0, row - 1);
      if (left < size * columns) {
        long entry = (long) row * columns + left / size;
        long child = indirect(table, rows).skip(entry * file.addressBytes()).address();
        int childRows = Hdf5Block.log2(size) - Hdf5Block.log2(startingSize * columns) + 1;
        return size <= largestDirect
            ? direct(child, size).skip(left % size)
            : seek(child, Math.min(childRows, rows - 1), left % size);
      }
      left -= size * columns;
    }
    throw Refusals.damaged("a name lies outside its heap");
  }

  private int prefixBytes() {
    return 5 + file.addressBytes() + offsetBytes;
  }

  private Hdf5Block indirect(long address, int rows) {
    long length = prefixBytes() + (long) rows * columns * file.addressBytes();
    Hdf5Block block = blocks.computeIfAbsent(address, at -> file.checkedBlock(at, length));
    return block.fromStart().signature("FHIB").fromStart().skip(prefixBytes());
  }

  private Hdf5Block direct(long address, long size) {
    return blocks.computeIfAbsent(address, at -> readDirect(at, size)).fromStart();
  }

  /** The checksum stands inside the block, and counts as zero in its own sum. */
  private Hdf5Block readDirect(long address, long size) {
    byte[] bytes = file.bytes(address, size);
    if (checksums) {
      int stored = (int) new Hdf5Block(file, bytes).skip(prefixBytes()).u32();
      Arrays.fill(bytes, prefixBytes(), prefixBytes() + Checksums.BYTES, (byte) 0);
      Checksums.requireLookup3(bytes, bytes.length, stored);
    }
    return new Hdf5Block(file, bytes).signature("FHDB");
  }
}
