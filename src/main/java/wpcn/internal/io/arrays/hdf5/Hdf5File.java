package wpcn.internal.io.arrays.hdf5;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * The superblock, and the bytes at an address. Nothing is allocated that the file does not hold.
 */
final class Hdf5File implements Closeable {
  /** The address of something that was never written. */
  static final long UNDEFINED = -1;

  private static final byte[] SIGNATURE = "\u0089HDF\r\n\u001a\n".getBytes(ISO_8859_1);
  private static final int SMALLEST_USER_BLOCK = 512;
  private static final int LONGEST_SUPERBLOCK = 100;

  /** The flags that a writer sets until it closes the file. */
  private static final int OPEN_FOR_WRITING = 0b101;

  /** Java copies each read through a native buffer of the same size. */
  private static final int LARGEST_READ = 1 << 20;

  private final FileChannel channel;
  private final long base;
  private final long size;
  private final ChunkBudget chunkBudget;
  private int addressBytes;
  private int lengthBytes;
  private long root;

  private Hdf5File(FileChannel channel) throws IOException {
    this.channel = channel;
    base = Math.max(0, findSuperblock(channel));
    size = channel.size() - base;
    chunkBudget = new ChunkBudget(size);
  }

  static Hdf5File open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    try {
      Hdf5File file = new Hdf5File(channel);
      file.readSuperblock();
      return file;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  /** {@return where the HDF5 data starts: at 0, 512, 1024, 2048 and so on; -1 if nowhere} */
  static long findSuperblock(FileChannel channel) throws IOException {
    for (long at = 0; at < channel.size(); at = Math.max(SMALLEST_USER_BLOCK, 2 * at)) {
      ByteBuffer start = ByteBuffer.allocate(SIGNATURE.length);
      channel.read(start, at);
      if (Arrays.equals(start.array(), SIGNATURE)) {
        return at;
      }
    }
    return -1;
  }

  long root() {
    return root;
  }

  long size() {
    return size;
  }

  ChunkBudget chunkBudget() {
    return chunkBudget;
  }

  int addressBytes() {
    return addressBytes;
  }

  int lengthBytes() {
    return lengthBytes;
  }

  void requireHeld(long address, long length) {
    if (address < 0 || length < 0 || length > size - address) {
      throw Refusals.damaged("it points at bytes that the file does not have");
    }
  }

  byte[] bytes(long address, long length) {
    requireHeld(address, length);
    ArrayLimits.requireRoom(length);
    byte[] bytes = new byte[(int) length];
    try {
      for (int done = 0; done < bytes.length; ) {
        ByteBuffer part = ByteBuffer.wrap(bytes, done, Math.min(LARGEST_READ, bytes.length - done));
        int count = channel.read(part, base + address + done);
        if (count < 0) {
          throw Refusals.endsEarly();
        }
        done += count;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes;
  }

  Hdf5Block block(long address, long length) {
    return new Hdf5Block(this, bytes(address, length));
  }

  /** {@return the start of a structure whose length is not yet known} */
  Hdf5Block blockOfAtMost(long address, long length) {
    return block(address, Math.min(length, size - address));
  }

  /** {@return the first {@code length} bytes of a structure, which its checksum follows} */
  Hdf5Block checkedBlock(long address, long length) {
    requireHeld(address, length);
    byte[] bytes = bytes(address, length + Checksums.BYTES);
    Checksums.requireLookup3(bytes, (int) length, Checksums.storedAt(bytes, (int) length));
    return new Hdf5Block(this, bytes).take(length);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void readSuperblock() {
    Hdf5Block block = blockOfAtMost(0, LONGEST_SUPERBLOCK).skip(SIGNATURE.length);
    int version = block.version("superblock", 0, 3);
    boolean old = version < 2;
    addressBytes = block.skip(old ? 4 : 0).u8();
    lengthBytes = block.u8();
    if (!isWidth(addressBytes) || !isWidth(lengthBytes)) {
      throw Refusals.damaged("its superblock is not valid");
    }
    int flags = block.skip(old ? 8 + 4 * version : 0).u8();
    long statedBase = block.address();
    long extension = block.address();
    long end = block.address();
    boolean hasDriver = old && block.address() != UNDEFINED;
    root = block.skip(old ? lengthBytes : 0).address();
    if (!old) {
      checkedBlock(0, block.position());
    }
    if (version == 3 && (flags & OPEN_FOR_WRITING) != 0) {
      throw new InputException(
          "is still open for writing, or its writer did not close it; h5clear -s can mend that");
    }
    if (!old && extension != UNDEFINED) {
      hasDriver = ObjectHeader.read(this, extension).has(ObjectHeader.DRIVER_INFO);
    }
    if (hasDriver) {
      throw new InputException(
          "is one part of an HDF5 file that is split over several; save the arrays in one file");
    }
    if (end - statedBase > size) {
      throw Refusals.damaged("its header promises more bytes than the file has");
    }
  }

  private static boolean isWidth(int bytes) {
    return bytes == 2 || bytes == 4 || bytes == 8;
  }
}
