package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Attributes;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;

/** An object's attributes, in which MATLAB, Octave and NetCDF say what it is. */
final class Hdf5Attributes implements Attributes {
  private static final int HEAP_ID_BYTES = 8;
  private static final int SHARED_TYPE = 0x01;
  private static final int SHARED_SPACE = 0x02;

  private final Hdf5File file;
  private final Map<String, Typed> byName = new HashMap<>();

  private record Typed(int flags, Hdf5Block type, Hdf5Block space, Hdf5Block data) {}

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

  @Override
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  @Override
  public String text(String name) {
    Typed attribute = byName.get(name);
    return attribute == null || !Datatype.isText(type(attribute))
        ? ""
        : text(file, type(attribute), attribute.data().fromStart());
  }

  @Override
  public List<Double> numbers(String name, String field) {
    Typed attribute = byName.get(name);
    if (attribute == null) {
      return List.of();
    }
    try {
      if (Datatype.isText(type(attribute))) {
        return List.of(Double.valueOf(text(name)));
      }
      Datatype type = Datatype.read(type(attribute));
      NumberCoding coding = type.fields().getOrDefault(field, type.fields().get(Stored.WHOLE));
      if (coding == null) {
        throw new InputException("holds records or complex numbers that do not fit the array");
      }
      Hdf5Block space = part(attribute, SHARED_SPACE, ObjectHeader.DATASPACE, attribute.space());
      List<Long> shape = new ArrayList<>(Dataspace.read(space).shape());
      shape.addAll(type.axes());
      Hdf5Block data = attribute.data().fromStart();
      List<Double> numbers = new ArrayList<>();
      for (int left = ArrayLimits.count(shape, MAX_NUMBERS); left > 0; left--) {
        numbers.add(coding.read(data.bytes(type.numberBytes()), 0));
      }
      return numbers;
    } catch (NumberFormatException words) {
      return List.of();
    } catch (InputException e) {
      throw e.in("its attribute " + name);
    }
  }

  /** {@return the first elements of an attribute whose elements vary in length, or none} */
  List<Hdf5Block> sequences(String name, int count) {
    Typed attribute = byName.get(name);
    List<Hdf5Block> elements = new ArrayList<>();
    if (attribute != null && (type(attribute).u8() & 0x0f) == Datatype.VARIABLE_LENGTH) {
      for (Hdf5Block data = attribute.data().fromStart(); elements.size() < count; ) {
        elements.add(sequence(file, data));
      }
    }
    return elements;
  }

  /** {@return the bytes of each element of an attribute, or none} */
  List<Hdf5Block> elements(String name) {
    Typed attribute = byName.get(name);
    List<Hdf5Block> elements = new ArrayList<>();
    if (attribute != null) {
      long bytes = Datatype.elementBytes(type(attribute));
      Hdf5Block data = attribute.data().fromStart();
      while (bytes > 0 && data.remaining() >= bytes) {
        elements.add(data.take(bytes));
      }
    }
    return elements;
  }

  private Hdf5Block type(Typed attribute) {
    return part(attribute, SHARED_TYPE, ObjectHeader.DATATYPE, attribute.type());
  }

  private Hdf5Block part(Typed attribute, int sharedFlag, int messageType, Hdf5Block part) {
    return (attribute.flags() & sharedFlag) == 0
        ? part.fromStart()
        : ObjectHeader.shared(file, messageType, part.fromStart()).fromStart();
  }

  /** {@return a string of fixed length, or one of variable length from the global heap} */
  static String text(Hdf5File file, Hdf5Block type, Hdf5Block data) {
    boolean fixed = (type.u8() & 0x0f) != Datatype.VARIABLE_LENGTH;
    return (fixed ? data.take(type.skip(3).u32()) : sequence(file, data)).text();
  }

  /** {@return the next element of variable length, from the global heap} */
  private static Hdf5Block sequence(Hdf5File file, Hdf5Block data) {
    long items = data.u32();
    long address = data.address();
    long wanted = data.u32();
    if (items == 0) {
      return data.take(0);
    }
    long size = file.block(address, 8L + file.lengthBytes()).signature("GCOL").skip(4).length();
    Hdf5Block heap = file.block(address, size).skip(padded(8L + file.lengthBytes()));
    for (int index = heap.u16(); index != 0; index = heap.u16()) {
      long length = heap.skip(6).length();
      Hdf5Block object = heap.skip(8L - file.lengthBytes()).take(padded(length));
      if (index == wanted) {
        return object.take(length);
      }
    }
    throw Refusals.damaged("a text is missing from its heap");
  }

  private void add(@Nullable Hdf5Block message) {
    if (message == null) {
      return;
    }
    int version = message.version("attribute", 1, 3);
    int flags = message.u8() & (version == 1 ? 0 : SHARED_TYPE | SHARED_SPACE);
    long[] lengths = {message.u16(), message.u16(), message.u16()};
    for (int i = 0; version == 1 && i < lengths.length; i++) {
      lengths[i] = padded(lengths[i]);
    }
    String name = message.skip(version == 3 ? 1 : 0).take(lengths[0]).text();
    Hdf5Block type = message.take(lengths[1]);
    Hdf5Block space = message.take(lengths[2]);
    if ((flags & SHARED_SPACE) != 0 || !Dataspace.isEmpty(space)) {
      byName.put(name, new Typed(flags, type, space, message.take(message.remaining())));
    }
  }

  private static long padded(long length) {
    return (length + 7) / 8 * 8;
  }
}
