package wpcn.internal.io.arrays;

import io.jhdf.AbstractNode;
import io.jhdf.Constants;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.util.Arrays;
import java.util.List;

/** Checks the sizes in a dataset's headers, which the library would allocate on trust. */
final class Hdf5Storage {
  /** Deflate shrinks data at most 1,032 times, and the other filters less. */
  private static final long MAX_COMPRESSION = 1100;

  private static final int LZF_FILTER = 32000;

  /** Which of the LZF filter's parameters is the size of a chunk. */
  private static final int LZF_SIZE = 2;

  /** The kind of chunk index of a dataset that can grow along one axis. */
  private static final int EXTENSIBLE_ARRAY = 4;

  private Hdf5Storage() {}

  static void requireSound(Dataset dataset, HdfBackingStorage file) {
    if (dataset.getDataType() instanceof CompoundDataType record
        && record.getMembers().stream()
            .anyMatch(part -> part.getDataType().getSize() > record.getSize())) {
      throw Limits.damaged("a field is larger than its record");
    }
    long promised = dataset.getSizeInBytes();
    if (dataset instanceof ChunkedDataset chunked) {
      promised = Math.max(promised, checkedChunkBytes(chunked));
      requireSoundIndex(chunked, file);
    }
    long stored = dataset.isEmpty() ? 0 : Math.min(dataset.getStorageInBytes(), file.size());
    if (promised > stored * (dataset.getFilters().isEmpty() ? 1 : MAX_COMPRESSION)) {
      throw Limits.damaged("its header promises " + promised + " bytes, but it holds " + stored);
    }
  }

  private static long checkedChunkBytes(ChunkedDataset dataset) {
    List<Integer> chunk = Arrays.stream(dataset.getChunkDimensions()).boxed().toList();
    long bytes = (long) Limits.count(chunk, Limits.MAX_ENTRIES) * dataset.getDataType().getSize();
    Limits.requireRoom(bytes);
    for (PipelineFilterWithData filter : dataset.getFilters()) {
      if (filter.getId() == LZF_FILTER && filter.getFilterData()[LZF_SIZE] > bytes) {
        throw Limits.damaged("a filter promises more bytes than a chunk has");
      }
    }
    return bytes;
  }

  /** The library sizes a list by this header before it looks at the header's checksum. */
  private static void requireSoundIndex(Dataset dataset, HdfBackingStorage file) {
    if (dataset instanceof AbstractNode node
        && node.getHeader().getMessageOfType(DataLayoutMessage.class)
            instanceof ChunkedDataLayoutMessageV4 layout
        && layout.getIndexingType() == EXTENSIBLE_ARRAY
        && layout.getAddress() != Constants.UNDEFINED_ADDRESS) {
      // Twelve fixed bytes, six counts, an address and the checksum.
      int length = 12 + 6 * file.getSizeOfLengths() + file.getSizeOfOffsets() + Integer.BYTES;
      ChecksumUtils.validateChecksum(file.readBufferFromAddress(layout.getAddress(), length));
    }
  }
}
