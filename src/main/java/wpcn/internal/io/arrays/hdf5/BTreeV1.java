package wpcn.internal.io.arrays.hdf5;

import java.util.HashSet;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import wpcn.internal.io.arrays.tree.Refusals;

/** The older B-tree, which lists a group's members or a dataset's chunks. It has no checksum. */
final class BTreeV1 {
  private static final int ANY_LEVEL = -1;

  private final Hdf5File file;
  private final int keyBytes;
  private final ObjLongConsumer<Hdf5Block> visitor;
  private final Set<Long> seen = new HashSet<>();

  private BTreeV1(Hdf5File file, int keyBytes, ObjLongConsumer<Hdf5Block> visitor) {
    this.file = file;
    this.keyBytes = keyBytes;
    this.visitor = visitor;
  }

  /** Shows the visitor each leaf's key and address. */
  static void walk(Hdf5File file, long root, int keyBytes, ObjLongConsumer<Hdf5Block> visitor) {
    new BTreeV1(file, keyBytes, visitor).node(root, ANY_LEVEL);
  }

  private void node(long address, int expectedLevel) {
    int prefixBytes = 8 + 2 * file.addressBytes();
    Hdf5Block prefix = file.block(address, prefixBytes).signature("TREE").skip(1);
    int level = prefix.u8();
    if (!seen.add(address) || (expectedLevel != ANY_LEVEL && level != expectedLevel)) {
      throw Refusals.damaged("an index is not a tree");
    }
    long count = prefix.u16();
    Hdf5Block entries = file.block(address + prefixBytes, count * (keyBytes + file.addressBytes()));
    while (entries.remaining() > 0) {
      Hdf5Block key = entries.take(keyBytes);
      if (level == 0) {
        visitor.accept(key, entries.address());
      } else {
        node(entries.address(), level - 1);
      }
    }
  }
}
