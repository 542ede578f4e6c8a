package wpcn.internal.io.arrays.hdf5;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * HDF5's fixed and extensible arrays, which hold an entry for each slot. A large data block is cut
 * into pages, and a bitmap says which of them were ever written.
 */
final class PagedArray {
  /** Keeps every slot's number within a long. The HDF5 library writes 32. */
  private static final int MAX_SLOT_BITS = 48;

  private final Hdf5File file;
  private final ObjLongConsumer<Hdf5Block> visitor;
  private final int entryBytes;
  private final long pageEntries;
  private final Set<Long> seen = new HashSet<>();

  private PagedArray(
      Hdf5File file, ObjLongConsumer<Hdf5Block> visitor, int entryBytes, int pageBits) {
    require(entryBytes >= file.addressBytes() && pageBits <= MAX_SLOT_BITS);
    this.file = file;
    this.visitor = visitor;
    this.entryBytes = entryBytes;
    pageEntries = 1L << pageBits;
  }

  /** Shows the visitor each entry with its slot. */
  static void walkFixed(Hdf5File file, long address, ObjLongConsumer<Hdf5Block> visitor) {
    Hdf5Block header = file.checkedBlock(address, 8L + file.lengthBytes() + file.addressBytes());
    header.signature("FAHD").version("fixed array", 0, 0);
    PagedArray array = new PagedArray(file, visitor, header.skip(1).u8(), header.u8());
    long count = header.length();
    require(count >>> MAX_SLOT_BITS == 0);
    array.fixedBlock(header.address(), count);
  }

  /**
   * Shows the visitor each entry with its slot. The first few stand in the index block. Then level
   * u has 2^⌊u/2⌋ data blocks, each 2^⌈u/2⌉ times the smallest. The index block points at the data
   * blocks of the first levels, and at a secondary block for each later level.
   */
  static void walkExtensible(Hdf5File file, long address, ObjLongConsumer<Hdf5Block> visitor) {
    int addressBytes = file.addressBytes();
    Hdf5Block header = file.checkedBlock(address, 12L + 6L * file.lengthBytes() + addressBytes);
    header.signature("EAHD").version("extensible array", 0, 0);
    int entryBytes = header.skip(1).u8();
    int slotBits = header.u8();
    long slot = header.u8();
    long smallest = header.u8();
    int fewestPointers = header.u8();
    require(slotBits <= MAX_SLOT_BITS && smallest > 0 && fewestPointers > 0);
    PagedArray array = new PagedArray(file, visitor, entryBytes, header.u8());
    long indexAddress = header.skip(6L * file.lengthBytes()).address();
    if (indexAddress == Hdf5File.UNDEFINED) {
      return;
    }
    int levels = 1 + slotBits - Hdf5Block.log2(smallest);
    int directLevels = 2 * Hdf5Block.log2(fewestPointers);
    long pointers = 2L * (fewestPointers - 1) + levels - directLevels;
    Hdf5Block index =
        array.block(indexAddress, "EAIB", slot * entryBytes + pointers * addressBytes);
    array.entries(index, 0, slot);
    for (int level = 0; level < levels; level++) {
      Level blocks = new Level(slot, 1L << (level / 2), smallest << ((level + 1) / 2), slotBits);
      if (level < directLevels) {
        require(array.pages(blocks.entriesEach()) == 0);
        array.dataBlocks(index, blocks, new byte[0]);
      } else {
        array.secondaryBlock(index.address(), blocks);
      }
      slot += blocks.count() * blocks.entriesEach();
    }
  }

  private record Level(long firstSlot, long count, long entriesEach, int slotBits) {
    /** Each block repeats the number of its first slot. */
    int offsetBytes() {
      return (slotBits + 7) / 8;
    }
  }

  private void fixedBlock(long address, long count) {
    if (address == Hdf5File.UNDEFINED) {
      return;
    }
    long bitmapBytes = (pages(count) + 7) / 8;
    if (bitmapBytes == 0) {
      entries(block(address, "FADB", count * entryBytes), 0, count);
    } else {
      byte[] bitmap = block(address, "FADB", bitmapBytes).bytes(bitmapBytes);
      writtenPages(after(address, bitmapBytes), 0, count, bitmap, 0);
    }
  }

  private void secondaryBlock(long address, Level level) {
    if (address != Hdf5File.UNDEFINED) {
      long bitmapBytes = level.count() * ((pages(level.entriesEach()) + 7) / 8);
      long length = level.offsetBytes() + bitmapBytes + level.count() * file.addressBytes();
      Hdf5Block block = block(address, "EASB", length).skip(level.offsetBytes());
      dataBlocks(block, level, block.bytes(bitmapBytes));
    }
  }

  private void dataBlocks(Hdf5Block pointers, Level level, byte[] bitmap) {
    long each = level.entriesEach();
    for (long i = 0; i < level.count(); i++) {
      long address = pointers.address();
      if (address == Hdf5File.UNDEFINED) {
        continue;
      }
      long first = level.firstSlot() + i * each;
      long length = level.offsetBytes() + (pages(each) == 0 ? each * entryBytes : 0);
      Hdf5Block block = block(address, "EADB", length).skip(level.offsetBytes());
      if (pages(each) == 0) {
        entries(block, first, each);
      } else {
        writtenPages(after(address, length), first, each, bitmap, i * pages(each));
      }
    }
  }

  private void writtenPages(long address, long first, long count, byte[] bitmap, long firstBit) {
    for (long page = 0; page < pages(count); page++) {
      long bit = firstBit + page;
      if ((bitmap[(int) (bit / 8)] & (0x80 >> (int) (bit % 8))) != 0) {
        long at = address + page * (pageEntries * entryBytes + Checksums.BYTES);
        long held = Math.min(pageEntries, count - page * pageEntries);
        entries(file.checkedBlock(at, held * entryBytes), first + page * pageEntries, held);
      }
    }
  }

  private void entries(Hdf5Block block, long first, long count) {
    for (long i = 0; i < count; i++) {
      visitor.accept(block.take(entryBytes), first + i);
    }
  }

  /** {@return the pages of a data block, or 0 if it is small enough to have none} */
  private long pages(long entries) {
    return entries > pageEntries ? (entries - 1) / pageEntries + 1 : 0;
  }

  /** {@return what follows a block's signature, version, type and pointer to the header} */
  private Hdf5Block block(long address, String signature, long length) {
    require(seen.add(address));
    Hdf5Block block = file.checkedBlock(address, prefixBytes() + length);
    return block.signature(signature).skip(prefixBytes() - signature.length());
  }

  private long after(long block, long length) {
    return block + prefixBytes() + length + Checksums.BYTES;
  }

  private long prefixBytes() {
    return 6L + file.addressBytes();
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw Refusals.damaged("its index of chunks is not valid");
    }
  }
}
