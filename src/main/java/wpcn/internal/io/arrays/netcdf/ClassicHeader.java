package wpcn.internal.io.arrays.netcdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Refusals;

/**
 * The header of a classic file: the number of records, and lists of dimensions, of the file's
 * attributes and of variables. Version 2 widens the offsets to 64 bits, and version 5 every count.
 */
final class ClassicHeader {
  /** In place of the number of records, from a writer that could not go back to fill it in. */
  static final long STREAMED = -1;

  private static final int DIMENSIONS = 10, VARIABLES = 11, ATTRIBUTES = 12;

  final long records;
  final Map<String, Entry> variables = new LinkedHashMap<>();

  private final DataInputStream in;
  private final long fileBytes;
  private final int version;
  private final List<Dimension> dimensions = new ArrayList<>();

  /** The length is 0 for the unlimited dimension, which counts the records. */
  record Dimension(String name, long length) {}

  /** A variable, whose data start at the offset {@code begin}. */
  record Entry(List<Dimension> axes, ClassicAttributes attributes, ClassicType type, long begin) {
    boolean isInRecords() {
      return !axes.isEmpty() && axes.get(0).length() == 0;
    }

    /** The bytes in one record, or all of them. In doubles, the product cannot wrap round. */
    double slabBytes() {
      return axes.stream()
          .mapToDouble(axis -> Math.max(1, axis.length()))
          .reduce(type.bytes(), (a, b) -> a * b);
    }
  }

  ClassicHeader(DataInputStream in, long fileBytes) throws IOException {
    this.in = in;
    this.fileBytes = fileBytes;
    version = in.readInt() & 0xff;
    records = version == 5 ? in.readLong() : in.readInt();
    for (long left = listLength(DIMENSIONS); left > 0; left--) {
      dimensions.add(new Dimension(name(), count()));
    }
    attributes();
    for (long left = listLength(VARIABLES); left > 0; left--) {
      variables.put(name(), variable());
    }
  }

  private Entry variable() throws IOException {
    List<Dimension> axes = new ArrayList<>();
    for (long left = count(); left > 0; left--) {
      long id = count();
      if (id >= dimensions.size() || (!axes.isEmpty() && dimensions.get((int) id).length() == 0)) {
        throw Refusals.damaged("a variable's dimensions are not valid");
      }
      axes.add(dimensions.get((int) id));
    }
    ClassicAttributes attributes = attributes();
    ClassicType type = ClassicType.of(in.readInt());
    // The stated size overflows for large variables, and follows from the shape anyway.
    count();
    return new Entry(axes, attributes, type, number(version > 1));
  }

  private ClassicAttributes attributes() throws IOException {
    ClassicAttributes attributes = new ClassicAttributes();
    for (long left = listLength(ATTRIBUTES); left > 0; left--) {
      String name = name();
      ClassicType type = ClassicType.of(in.readInt());
      attributes.add(name, type, values(type.bytes()));
    }
    return attributes;
  }

  private long listLength(int tag) throws IOException {
    int found = in.readInt();
    long length = count();
    if (found != tag && (found != 0 || length != 0)) {
      throw Refusals.damaged("its header is not valid");
    }
    return length;
  }

  private String name() throws IOException {
    return new String(values(1), UTF_8);
  }

  private byte[] values(int bytesEach) throws IOException {
    long count = count();
    if (count > fileBytes / bytesEach) {
      throw Refusals.endsEarly();
    }
    ArrayLimits.requireRoom(count * bytesEach);
    byte[] data = new byte[(int) count * bytesEach];
    in.readFully(data);
    // Padded to a multiple of four bytes.
    in.skipNBytes(-data.length & 3);
    return data;
  }

  private long count() throws IOException {
    return number(version == 5);
  }

  private long number(boolean wide) throws IOException {
    long number = wide ? in.readLong() : Integer.toUnsignedLong(in.readInt());
    if (number < 0) {
      throw Refusals.damaged("its header is not valid");
    }
    return number;
  }
}
