package wpcn.internal.io.arrays.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.text.Names;

/** The filters that a dataset's chunks went through as they were written. */
final class FilterPipeline {
  private static final int GZIP = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER32 = 3;
  private static final int LZF = 32000;
  private static final int LZ4 = 32004;
  private static final int BITSHUFFLE = 32008;
  private static final int ZSTANDARD = 32015;
  private static final Set<Integer> READ =
      Set.of(GZIP, SHUFFLE, FLETCHER32, LZF, LZ4, BITSHUFFLE, ZSTANDARD);

  /** A file need not name its filters. */
  private static final Map<Integer, String> OTHERS =
      Map.of(
          4, "szip",
          5, "nbit",
          6, "scaleoffset",
          305, "lzo",
          307, "bzip2",
          32001, "blosc",
          32013, "zfp",
          32026, "blosc2");

  /** Filters from this number on are not HDF5's own. */
  private static final int FIRST_PLUGIN = 256;

  private final List<Filter> filters = new ArrayList<>();

  private record Filter(int id, String name, List<Long> parameters) {
    long parameter(int index) {
      return index < parameters.size() ? parameters.get(index) : 0;
    }
  }

  FilterPipeline(@Nullable Hdf5Block message) {
    if (message == null) {
      return;
    }
    boolean old = message.version("list of filters", 1, 2) == 1;
    int count = message.u8();
    message.skip(old ? 6 : 0);
    for (int i = 0; i < count; i++) {
      int id = message.u16();
      int nameBytes = old || id >= FIRST_PLUGIN ? message.u16() : 0;
      int values = message.skip(2).u16();
      String name = message.take(nameBytes).text();
      List<Long> parameters = new ArrayList<>();
      while (parameters.size() < values) {
        parameters.add(message.u32());
      }
      message.skip(old && values % 2 == 1 ? 4 : 0);
      filters.add(new Filter(id, OTHERS.getOrDefault(id, name), parameters));
    }
  }

  /** {@return how many times each chunk is decompressed} */
  long expansions() {
    return filters.stream().filter(f -> f.id() != SHUFFLE && f.id() != FLETCHER32).count();
  }

  /**
   * {@return a chunk as it was before the filters, which must be {@code chunkBytes} long}
   *
   * @param skipped a bit for each filter that this chunk did not go through, as when compression
   *     would have made it larger
   */
  byte[] undo(byte[] stored, int skipped, int chunkBytes) {
    List<Filter> applied = new ArrayList<>();
    for (int i = 0; i < filters.size(); i++) {
      if (((skipped >> i) & 1) == 0) {
        applied.add(readable(filters.get(i)));
      }
    }
    byte[] data = stored;
    for (int i = applied.size() - 1; i >= 0; i--) {
      // Only a checksum or a first compression can have made a chunk larger, and not by much.
      boolean grown = applied.subList(0, i).stream().anyMatch(filter -> filter.id() != SHUFFLE);
      data = undo(applied.get(i), data, chunkBytes + (grown ? chunkBytes / 2 + 1024 : 0));
    }
    if (data.length != chunkBytes) {
      throw Refusals.damaged("a chunk holds " + data.length + " bytes, and not " + chunkBytes);
    }
    return data;
  }

  private static byte[] undo(Filter filter, byte[] data, int limit) {
    return switch (filter.id()) {
      case GZIP -> Decompressors.gzip(data, limit);
      case SHUFFLE -> Shuffles.unshuffleBytes(data, filter.parameter(0));
      case FLETCHER32 -> Checksums.withoutFletcher32(data);
      case LZF -> Decompressors.lzf(data, limit);
      case LZ4 -> Decompressors.lz4(data, limit);
      case ZSTANDARD -> Decompressors.zstandard(data, limit);
      default ->
          Shuffles.unshuffleBits(
              data, limit, filter.parameter(2), filter.parameter(3), filter.parameter(4));
    };
  }

  private static Filter readable(Filter filter) {
    if (!READ.contains(filter.id())) {
      String name = filter.name().isEmpty() ? "number " + filter.id() : Names.quote(filter.name());
      throw Refusals.notRead(
          "is stored with the HDF5 filter " + name,
          "with compression=\"gzip\" in h5py, or \"zlib\" in netCDF4 and xarray");
    }
    return filter;
  }
}
