package wpcn.internal.io.arrays.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import wpcn.internal.io.arrays.netcdf.ClassicHeader.Dimension;
import wpcn.internal.io.arrays.netcdf.ClassicHeader.Entry;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.Packing;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;

/**
 * A classic NetCDF file, of version 1, 2 or 5. Its arrays are row-major and big-endian. Those with
 * the unlimited dimension are interleaved: each record holds one slab of every one of them.
 */
public final class ClassicFormat implements Format {
  private final FileChannel file;

  public ClassicFormat(Path path) throws IOException {
    file = FileChannel.open(path);
  }

  /** {@return whether a file that starts with these bytes is of this format} */
  public static boolean starts(String bytes) {
    return bytes.matches("(?s)CDF[\\x01\\x02\\x05].*");
  }

  @Override
  public Stored root() throws IOException {
    ClassicHeader header =
        new ClassicHeader(
            new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0)))),
            file.size());
    return new Stored.Struct(
        List.copyOf(header.variables.keySet()),
        name -> {
          try {
            return read(header, Objects.requireNonNull(header.variables.get(name)));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Stored read(ClassicHeader header, Entry variable) throws IOException {
    ClassicType type = variable.type();
    if (type.isText()) {
      throw Refusals.holds("text");
    }
    List<Entry> interleaved =
        header.variables.values().stream().filter(Entry::isInRecords).toList();
    double stride = recordBytes(interleaved);
    long slabs = variable.isInRecords() ? records(header, interleaved.get(0), stride) : 1;
    List<Long> shape =
        variable.axes().stream().map(axis -> axis.length() == 0 ? slabs : axis.length()).toList();
    long bytes = (long) ArrayLimits.count(shape, ArrayLimits.MAX_ENTRIES) * type.bytes();
    if (slabs > 0 && variable.begin() + (slabs - 1) * stride + variable.slabBytes() > file.size()) {
      throw Refusals.endsEarly();
    }
    ArrayLimits.requireRoom(bytes);
    byte[] data = new byte[(int) bytes];
    int slabBytes = (int) variable.slabBytes();
    for (int slab = 0; slab < slabs; slab++) {
      fill(
          ByteBuffer.wrap(data, slab * slabBytes, slabBytes),
          variable.begin() + slab * (long) stride);
    }
    return Stored.of(
        shape.stream().map(Long::intValue).toList(),
        variable.axes().stream().map(Dimension::name).toList(),
        false,
        data,
        type.bytes(),
        Packing.unpack(
            type.code(), Map.of(Stored.WHOLE, type.coding()), variable.attributes(), true));
  }

  /** Each slab is padded to a multiple of four bytes, unless it is the only one in a record. */
  private static double recordBytes(List<Entry> interleaved) {
    int unit = interleaved.size() == 1 ? 1 : Integer.BYTES;
    return interleaved.stream()
        .mapToDouble(each -> unit * Math.ceil(each.slabBytes() / unit))
        .sum();
  }

  private long records(ClassicHeader header, Entry first, double stride) throws IOException {
    if (header.records != ClassicHeader.STREAMED) {
      return header.records;
    }
    // Rounding up leaves a last record that is cut short to be refused.
    return (long) Math.ceil(Math.max(0, file.size() - first.begin()) / stride);
  }

  private void fill(ByteBuffer slab, long offset) throws IOException {
    file.position(offset);
    while (slab.hasRemaining()) {
      if (file.read(slab) < 0) {
        throw Refusals.endsEarly();
      }
    }
  }
}
