package wpcn.internal.io.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/** A MAT file of version 6 or 7. Only the variable asked for is parsed, whatever else is there. */
final class Mat5Format implements Format {
  /** Where the header points at MATLAB's data for objects, which is not needed. */
  private static final int SUBSYSTEM_POINTER = 116;

  private final FileChannel file;
  private final ByteOrder order;
  private final Map<String, Extent> variables = new LinkedHashMap<>();

  private record Extent(long start, long bytes) {}

  Mat5Format(Path path, ByteOrder order) throws IOException {
    this.file = FileChannel.open(path);
    this.order = order;
  }

  @Override
  public List<String> names() throws IOException {
    for (long start = Mat5Outline.HEADER_BYTES; start < file.size(); ) {
      ByteBuffer tag = ByteBuffer.wrap(bytesAt(start, Mat5Outline.TAG_BYTES)).order(order);
      long bytes = Mat5Outline.TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      if (start + bytes > file.size()) {
        throw Limits.damaged("a variable's header promises more bytes than the file has");
      }
      try (Mat5Outline outline = new Mat5Outline(streamAt(start), order)) {
        variables.put(outline.name(), new Extent(start, bytes));
      }
      start += bytes;
    }
    return variables.keySet().stream().filter(name -> !name.isEmpty()).toList();
  }

  @Override
  public Variable read(String name, List<String> fields) throws IOException {
    Extent extent = Objects.requireNonNull(variables.get(name));
    try (Mat5Outline outline = new Mat5Outline(streamAt(extent.start()), order)) {
      outline.check();
    }
    Array array = parse(extent);
    for (String field : fields) {
      if (!(array instanceof Struct struct)) {
        throw Refusals.noStruct(field);
      }
      if (!struct.getFieldNames().contains(field)) {
        throw Refusals.noField(field, struct.getFieldNames());
      }
      array = struct.getNumElements() == 1 ? struct.get(field) : gather(struct, field);
    }
    if (array instanceof Struct struct) {
      throw Refusals.struct(struct.getFieldNames());
    }
    return array instanceof Cell cell ? cells(cell) : numbers(array);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Shows the library a file that has this variable alone. */
  private Array parse(Extent extent) throws IOException {
    Limits.requireRoom(extent.bytes());
    byte[] alone = new byte[Mat5Outline.HEADER_BYTES + (int) extent.bytes()];
    streamAt(0).readNBytes(alone, 0, Mat5Outline.HEADER_BYTES);
    streamAt(extent.start()).readNBytes(alone, Mat5Outline.HEADER_BYTES, (int) extent.bytes());
    Arrays.fill(alone, SUBSYSTEM_POINTER, SUBSYSTEM_POINTER + Long.BYTES, (byte) 0);
    try (Source source = Sources.wrap(alone)) {
      return Mat5.newReader(source)
          .setBufferAllocator(new HeapAllocator())
          .disableSubsystemProcessing()
          .readMat()
          .getArray(0);
    }
  }

  /** A field of a struct array, as in users(k).G, is a cell array; version 7.3 stores it as one. */
  private static Cell gather(Struct struct, String field) {
    Cell cell = Mat5.newCell(struct.getDimensions());
    for (int i = 0; i < struct.getNumElements(); i++) {
      cell.set(i, struct.get(field, i));
    }
    return cell;
  }

  private static Cells cells(Cell cell) {
    List<Numbers> cells = new ArrayList<>();
    for (int i = 0; i < cell.getNumElements(); i++) {
      try {
        cells.add(numbers(cell.get(i)));
      } catch (InputException e) {
        throw Refusals.inCell(i, e);
      }
    }
    return new Cells(shape(cell), cells);
  }

  private static Numbers numbers(Array array) {
    if (array instanceof Sparse) {
      throw Refusals.sparse();
    }

    if (!(array instanceof Matrix matrix)) {
      throw Refusals.ofClass(array.getType().name().toLowerCase(Locale.ROOT));
    }
    if (matrix.isLogical()) {
      throw Refusals.ofClass("logical");
    }
    return new Numbers(
        shape(matrix),
        true,
        matrix::getDouble,
        matrix.isComplex() ? matrix::getImaginaryDouble : i -> 0);
  }

  private static List<Integer> shape(Array array) {
    return Arrays.stream(array.getDimensions()).boxed().toList();
  }

  private byte[] bytesAt(long start, int count) throws IOException {
    byte[] bytes = streamAt(start).readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  /** The stream shares the file's position, and must not be closed. */
  private InputStream streamAt(long start) throws IOException {
    return Channels.newInputStream(file.position(start));
  }

  /** The library's own buffers live outside the heap, and would have to be freed by hand. */
  private static final class HeapAllocator implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector does it.
    }
  }
}
