package wpcn.internal.io.arrays.hdf5;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import wpcn.internal.io.arrays.tree.Refusals;

/** The newer B-tree, which lists links, attributes, or chunks that grow along several axes. */
final class BTreeV2 {
  /** A node's signature, version and type. */
  private static final int PREFIX = 6;

  private static final int MAX_DEPTH = 32;

  private final Hdf5File file;
  private final Consumer<Hdf5Block> visitor;
  private final int recordBytes;
  private final int countBytes;

  /** By depth: the size of a pointer to a child, which holds its address and its counts. */
  private final int[] pointerBytes;

  private final Set<Long> seen = new HashSet<>();

  private BTreeV2(Hdf5File file, Hdf5Block header, Consumer<Hdf5Block> visitor) {
    this.file = file;
    this.visitor = visitor;
    long room = header.u32() - PREFIX - Checksums.BYTES;
    recordBytes = header.u16();
    int depth = header.u16();
    if (recordBytes == 0 || depth > MAX_DEPTH) {
      throw Refusals.damaged("an index is not valid");
    }
    long mostBelow = room / recordBytes;
    countBytes = Hdf5Block.widthFor(mostBelow);
    pointerBytes = new int[depth + 1];
    for (int d = 1; d <= depth; d++) {
      int totalBytes = d > 1 ? Hdf5Block.widthFor(mostBelow) : 0;
      pointerBytes[d] = file.addressBytes() + countBytes + totalBytes;
      long most = (room - pointerBytes[d]) / (recordBytes + pointerBytes[d]);
      mostBelow = (most + 1) * mostBelow + most;
    }
  }

  /** Shows the visitor each record, in no particular order. */
  static void walk(Hdf5File file, long address, Consumer<Hdf5Block> visitor) {
    Hdf5Block header = file.checkedBlock(address, 18L + file.addressBytes() + file.lengthBytes());
    header.signature("BTHD").version("B-tree", 0, 0);
    BTreeV2 tree = new BTreeV2(file, header.skip(1), visitor);
    long root = header.skip(2).address();
    if (root != Hdf5File.UNDEFINED) {
      tree.node(root, header.u16(), tree.pointerBytes.length - 1);
    }
  }

  private void node(long address, long count, int depth) {
    if (!seen.add(address)) {
      throw Refusals.damaged("an index is not a tree");
    }
    Hdf5Block node =
        file.checkedBlock(
            address, PREFIX + count * recordBytes + (count + 1) * pointerBytes[depth]);
    node.signature(depth == 0 ? "BTLF" : "BTIN").skip(2);
    for (long i = 0; i < count; i++) {
      visitor.accept(node.take(recordBytes));
    }
    while (node.remaining() > 0) {
      Hdf5Block pointer = node.take(pointerBytes[depth]);
      node(pointer.address(), pointer.unsigned(countBytes), depth - 1);
    }
  }
}
