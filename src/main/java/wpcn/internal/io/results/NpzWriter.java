package wpcn.internal.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import wpcn.internal.io.arrays.npy.NpyHeader;

/** Writes arrays that NumPy loads without pickle. A batch's problems are the first axis. */
final class NpzWriter implements ResultWriter {
  private final OutputStream out;
  private final boolean batch;
  private final Columns columns;

  NpzWriter(OutputStream out, boolean batch, List<ResultField> fields) throws IOException {
    this.out = out;
    this.batch = batch;
    columns = new Columns(fields);
  }

  @Override
  public void add(ResultValues result) throws IOException {
    columns.add(result);
  }

  @Override
  public void finish() throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      // Only the padding compresses, and the quickest level finds that.
      zip.setLevel(Deflater.BEST_SPEED);
      for (TextColumn column : columns.texts()) {
        write(zip, column);
      }
      for (NumberColumn column : columns.numbers()) {
        write(zip, column);
      }
    }
  }

  @Override
  public void close() throws IOException {
    columns.close();
  }

  private void write(ZipOutputStream zip, TextColumn column) throws IOException {
    int width = Math.max(column.longest(), 1);
    start(zip, column.key(), "<U" + width, column.problems(), List.of());
    column.forEach(
        text -> {
          ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * width);
          bytes.order(ByteOrder.LITTLE_ENDIAN);
          text.codePoints().forEach(bytes::putInt);
          zip.write(bytes.array());
        });
  }

  private void write(ZipOutputStream zip, NumberColumn column) throws IOException {
    int stride = column.isComplex() ? 1 : 2;
    start(
        zip,
        column.key(),
        column.isComplex() ? "<c16" : "<f8",
        column.problems(),
        column.shape(false));
    column.forEach(
        false,
        block -> {
          ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * block.length / stride);
          bytes.order(ByteOrder.LITTLE_ENDIAN);
          for (int i = 0; i < block.length; i += stride) {
            bytes.putDouble(block[i]);
          }
          zip.write(bytes.array());
        });
  }

  private void start(
      ZipOutputStream zip, String key, String type, int problems, List<Integer> block)
      throws IOException {
    List<Integer> shape = new ArrayList<>(block);
    if (batch) {
      shape.add(0, problems);
    }
    zip.putNextEntry(new ZipEntry(key + ".npy"));
    zip.write(new NpyHeader(type, false, shape).toBytes());
  }
}
