package wpcn.internal.io.arrays.mat;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.arrays.tree.Stored.CellArray;
import wpcn.internal.io.arrays.tree.Stored.Dense;

/** A MAT file of version 6 or 7. Only the variable asked for is parsed, whatever else is there. */
public final class Mat5Format implements Format {
  /** Where the header points at MATLAB's data for objects, which is not needed. */
  private static final int SUBSYSTEM_POINTER = 116;

  private final FileChannel file;
  private final ByteOrder order;
  private final Map<String, Extent> variables = new LinkedHashMap<>();

  private record Extent(long start, long bytes) {}

  public Mat5Format(Path path, ByteOrder order) throws IOException {
    this.file = FileChannel.open(path);
    this.order = order;
  }

  /** {@return the byte order of a file that starts so, or null if it is not of this format} */
  public static @Nullable ByteOrder byteOrder(String start) {
    // The header ends in the version and the letters "MI", as two 16-bit numbers.
    if (start.startsWith("\0\1IM", Mat5Outline.HEADER_BYTES - 4)) {
      return ByteOrder.LITTLE_ENDIAN;
    }
    return start.startsWith("\1\0MI", Mat5Outline.HEADER_BYTES - 4) ? ByteOrder.BIG_ENDIAN : null;
  }

  @Override
  public Stored root() throws IOException {
    for (long start = Mat5Outline.HEADER_BYTES; start < file.size(); ) {
      ByteBuffer tag = ByteBuffer.wrap(bytesAt(start, Mat5Outline.TAG_BYTES)).order(order);
      long bytes = Mat5Outline.TAG_BYTES + Integer.toUnsignedLong(tag.getInt(4));
      if (start + bytes > file.size()) {
        throw Refusals.damaged("a variable's header promises more bytes than the file has");
      }
      try (Mat5Outline outline = new Mat5Outline(streamAt(start), order)) {
        variables.put(outline.name(), new Extent(start, bytes));
      }
      start += bytes;
    }
    List<String> names = variables.keySet().stream().filter(name -> !name.isEmpty()).toList();
    return new Stored.Struct(names, this::variable);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Stored variable(String name) {
    Extent extent = Objects.requireNonNull(variables.get(name));
    try (Mat5Outline outline = new Mat5Outline(streamAt(extent.start()), order)) {
      outline.check();
      return value(parse(extent));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Shows the library a file that has this variable alone. */
  private Array parse(Extent extent) throws IOException {
    ArrayLimits.requireRoom(extent.bytes());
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

  private static Stored value(Array array) {
    if (array instanceof Struct struct) {
      return new Stored.Struct(struct.getFieldNames(), name -> field(struct, name));
    }
    return array instanceof Cell cell
        ? new CellArray(shape(cell), i -> value(cell.get(i)))
        : numbers(array);
  }

  /** A field of a struct array, as in users(k).G, is a cell array; version 7.3 stores it as one. */
  private static Stored field(Struct struct, String name) {
    return struct.getNumElements() == 1
        ? value(struct.get(name))
        : new CellArray(shape(struct), i -> value(struct.get(name, i)));
  }

  private static Dense numbers(Array array) {
    if (array instanceof Sparse) {
      throw Refusals.sparse();
    }
    if (!(array instanceof Matrix matrix)) {
      throw Refusals.ofClass(array.getType().name().toLowerCase(Locale.ROOT));
    }
    if (matrix.isLogical()) {
      throw Refusals.ofClass("logical");
    }
    IntToDoubleFunction re = matrix::getDouble;
    IntToDoubleFunction im = matrix.isComplex() ? matrix::getImaginaryDouble : i -> 0;
    return matrix.getType() == MatlabType.UInt64
        ? new Dense(shape(matrix), true, unsigned(re), unsigned(im))
        : new Dense(shape(matrix), true, re, im);
  }

  /** The library takes the highest bit of a uint64 for a sign. */
  private static IntToDoubleFunction unsigned(IntToDoubleFunction part) {
    return i -> part.applyAsDouble(i) + (part.applyAsDouble(i) < 0 ? 0x1p64 : 0);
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
