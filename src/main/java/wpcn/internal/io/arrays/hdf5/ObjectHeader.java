package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * The messages that describe a group, a dataset or a named type. Each is parsed only when it is
 * asked for, so what else a file holds cannot keep an array from being read.
 */
final class ObjectHeader {
  static final int DATASPACE = 0x01;
  static final int LINK_INFO = 0x02;
  static final int DATATYPE = 0x03;
  static final int OLD_FILL_VALUE = 0x04;
  static final int FILL_VALUE = 0x05;
  static final int LINK = 0x06;
  static final int EXTERNAL_FILES = 0x07;
  static final int LAYOUT = 0x08;
  static final int FILTERS = 0x0b;
  static final int ATTRIBUTE = 0x0c;
  static final int SYMBOL_TABLE = 0x11;
  static final int DRIVER_INFO = 0x14;
  static final int ATTRIBUTE_INFO = 0x15;

  private static final int CONTINUATION = 0x10;
  private static final int SHARED_FLAG = 0x02;
  private static final int IN_SHARED_TABLE = 1;

  private static final int TRACKS_ORDER = 0x04;
  private static final int HAS_ATTRIBUTE_LIMITS = 0x10;
  private static final int HAS_TIMES = 0x20;

  private static final int OLD_PREFIX = 16;
  private static final int LONGEST_PREFIX = 34;

  private final Hdf5File file;
  private final List<Entry> messages = new ArrayList<>();
  private boolean old;
  private int orderBytes;

  private record Entry(int type, boolean shared, Hdf5Block body) {}

  private ObjectHeader(Hdf5File file) {
    this.file = file;
  }

  static ObjectHeader read(Hdf5File file, long address) {
    ObjectHeader header = new ObjectHeader(file);
    header.addMessages(header.firstBlock(address));
    header.followContinuations();
    return header;
  }

  Hdf5File file() {
    return file;
  }

  boolean isGroup() {
    return has(SYMBOL_TABLE) || has(LINK_INFO);
  }

  boolean has(int type) {
    return first(type) != null;
  }

  List<Hdf5Block> all(int type) {
    return messages.stream().filter(entry -> entry.type() == type).map(this::body).toList();
  }

  @Nullable Hdf5Block find(int type) {
    Entry entry = first(type);
    return entry == null ? null : body(entry);
  }

  Hdf5Block get(int type) {
    Hdf5Block body = find(type);
    if (body == null) {
      throw incomplete();
    }
    return body;
  }

  private @Nullable Entry first(int type) {
    for (Entry entry : messages) {
      if (entry.type() == type) {
        return entry;
      }
    }
    return null;
  }

  private Hdf5Block body(Entry entry) {
    Hdf5Block body = entry.body().fromStart();
    return entry.shared() ? shared(file, entry.type(), body) : body;
  }

  /** {@return a shared message, such as a named type, from the header of another object} */
  static Hdf5Block shared(Hdf5File file, int type, Hdf5Block body) {
    int version = body.version("shared message", 1, 3);
    if (body.u8() == IN_SHARED_TABLE && version == 3) {
      throw Refusals.notRead("keeps its header in a table of shared messages", "without one");
    }
    long address = body.skip(version == 1 ? 6 + file.lengthBytes() : 0).address();
    Entry target = read(file, address).first(type);
    if (target == null || target.shared()) {
      throw incomplete();
    }
    return target.body();
  }

  private Hdf5Block firstBlock(long address) {
    Hdf5Block prefix = file.blockOfAtMost(address, LONGEST_PREFIX);
    old = prefix.fromStart().u8() == 1;
    if (old) {
      return file.block(address + OLD_PREFIX, prefix.skip(8).u32());
    }
    prefix.signature("OHDR").version("object header", 2, 2);
    int flags = prefix.u8();
    orderBytes = (flags & TRACKS_ORDER) != 0 ? 2 : 0;
    prefix.skip((flags & HAS_TIMES) != 0 ? 16 : 0);
    prefix.skip((flags & HAS_ATTRIBUTE_LIMITS) != 0 ? 4 : 0);
    long length = prefix.unsigned(1 << (flags & 3));
    return file.checkedBlock(address, prefix.position() + length).skip(prefix.position());
  }

  private void followContinuations() {
    Set<Long> seen = new HashSet<>();
    long total = 0;
    int next = 0;
    while (next < messages.size()) {
      Entry entry = messages.get(next++);
      if (entry.type() == CONTINUATION) {
        long address = entry.body().address();
        long length = entry.body().length();
        total += length;
        if (!seen.add(address) || total > file.size()) {
          throw Refusals.damaged("the parts of a header overlap");
        }
        addMessages(
            old
                ? file.block(address, length)
                : file.checkedBlock(address, length - Checksums.BYTES).signature("OCHK"));
      }
    }
  }

  private void addMessages(Hdf5Block block) {
    while (block.remaining() >= (old ? 8 : 4 + orderBytes)) {
      int type = old ? block.u16() : block.u8();
      int length = block.u16();
      boolean shared = (block.u8() & SHARED_FLAG) != 0;
      messages.add(new Entry(type, shared, block.skip(old ? 3 : orderBytes).take(length)));
    }
  }

  private static InputException incomplete() {
    return Refusals.damaged("a header is not complete");
  }
}
