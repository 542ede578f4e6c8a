package wpcn.internal.io.arrays.hdf5;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.arrays.tree.Refusals;

/** An object's attributes, in which MATLAB and Octave say what it is. */
final class Hdf5Attributes {
  private static final int HEAP_ID_BYTES = 8;

  private final Hdf5File file;
  private final Map<String, Typed> byName = new HashMap<>();

  private record Typed(Hdf5Block type, Hdf5Block data) {}

  Hdf5Attributes(ObjectHeader header) {
    file = header.file();
    header.all(ObjectHeader.ATTRIBUTE).forEach(this::add);
    Hdf5Block info = header.find(ObjectHeader.ATTRIBUTE_INFO);
    if (info != null) {
      info.version("list of attributes", 0, 0);
      long heapAddress = info.skip((info.u8() & 1) != 0 ? 2 : 0).address();
      if (heapAddress != Hdf5File.UNDEFINED) {
        FractalHeap heap = new FractalHeap(file, heapAddress);
        BTreeV2.walk(file, info.address(), entry -> add(heap.object(entry.take(HEAP_ID_BYTES))));
      }
    }
  }

  boolean has(String name) {
    return byName.containsKey(name);
  }

  /** {@return an attribute's text, which is empty if there is no such attribute} */
  String text(String name) {
    Typed attribute = byName.get(name);
    return attribute == null
        ? ""
        : text(file, attribute.type().fromStart(), attribute.data().fromStart());
  }

  /** {@return a string of fixed length, or one of variable length from the global heap} */
  static String text(Hdf5File file, Hdf5Block type, Hdf5Block data) {
    if ((type.u8() & 0x0f) != Datatype.VARIABLE_LENGTH) {
      return data.take(type.skip(3).u32()).text();
    }
    long address = data.skip(4).address();
    long wanted = data.u32();
    long size = file.block(address, 8L + file.lengthBytes()).signature("GCOL").skip(4).length();
    Hdf5Block heap = file.block(address, size).skip(padded(8L + file.lengthBytes()));
    for (int index = heap.u16(); index != 0; index = heap.u16()) {
      long length = heap.skip(6).length();
      Hdf5Block object = heap.skip(8L - file.lengthBytes()).take(padded(length));
      if (index == wanted) {
        return object.take(length).text();
      }
    }
    throw Refusals.damaged("a text is missing from its heap");
  }

  private void add(@Nullable Hdf5Block message) {
    if (message == null) {
      return;
    }
    int version = message.version("attribute", 1, 3);
    long[] lengths = {message.skip(1).u16(), message.u16(), message.u16()};
    for (int i = 0; version == 1 && i < lengths.length; i++) {
      lengths[i] = padded(lengths[i]);
    }
    String name = message.skip(version == 3 ? 1 : 0).take(lengths[0]).text();
    Hdf5Block type = message.take(lengths[1]);
    message.skip(lengths[2]);
    byName.put(name, new Typed(type, message.take(message.remaining())));
  }

  private static long padded(long length) {
    return (length + 7) / 8 * 8;
  }
}
