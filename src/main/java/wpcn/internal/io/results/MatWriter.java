package wpcn.internal.io.results;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes an uncompressed MAT file, of version 6. A batch's problems are the last axis. */
final class MatWriter implements ResultWriter {
  /** The format's 2 GiB for one variable, less room for its header. */
  private static final long MAX_BYTES = Integer.MAX_VALUE - 1024;

  private final OutputStream out;
  private final boolean batch;
  private final Columns columns;

  MatWriter(OutputStream out, boolean batch, List<ResultField> fields) throws IOException {
    this.out = out;
    this.batch = batch;
    columns = new Columns(fields);
  }

  @Override
  public void add(ResultValues result) throws IOException {
    columns.add(result);
    // Checked here so that a batch too large for the format stops at once.
    for (NumberColumn column : columns.numbers()) {
      requireFit(column.key(), column.entries() * Double.BYTES * (column.isComplex() ? 2 : 1));
    }
  }

  @Override
  public void finish() throws IOException {
    MatFile file = Mat5.newMatFile();
    for (TextColumn column : columns.texts()) {
      if (batch) {
        file.addArray(column.key(), cells(column));
      } else {
        column.forEach(text -> file.addArray(column.key(), string(text)));
      }
    }
    for (NumberColumn column : columns.numbers()) {
      file.addArray(column.key(), numbers(column));
    }
    try (Sink sink = Sinks.wrapNonSeeking(out)) {
      Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
    }
  }

  @Override
  public void close() throws IOException {
    columns.close();
  }

  private static Array cells(TextColumn column) throws IOException {
    AtomicLong bytes = new AtomicLong();
    column.forEach(text -> bytes.addAndGet(Mat5WriteUtil.computeArraySize(string(text))));
    requireFit(column.key(), bytes.get());
    return new StreamedArray(
        MatlabType.Cell,
        false,
        List.of(1, column.problems()),
        bytes.intValue(),
        sink -> column.forEach(text -> Mat5WriteUtil.writeNestedArray(string(text), sink)));
  }

  /** MATLAB and SciPy count a character past U+FFFF differently, so it is replaced. */
  private static Array string(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints().forEach(c -> plain.append(Character.isBmpCodePoint(c) ? (char) c : '\ufffd'));
    return Mat5.newString(plain.toString(), CharEncoding.Utf16);
  }

  private static Array numbers(NumberColumn column) {
    List<Integer> shape = new ArrayList<>(column.shape(true));
    if (shape.isEmpty()) {
      shape.add(1);
    }
    if (column.problems() > 1 || shape.size() < 2) {
      shape.add(column.problems());
    }
    int entries = (int) column.entries();
    int parts = column.isComplex() ? 2 : 1;
    return new StreamedArray(
        MatlabType.Double,
        column.isComplex(),
        shape,
        parts * Mat5Type.Double.computeSerializedSize(entries),
        sink -> {
          for (int part = 0; part < parts; part++) {
            writePart(sink, column, part);
          }
        });
  }

  /** All the real parts come first, and then all the imaginary parts. */
  private static void writePart(Sink sink, NumberColumn column, int part) throws IOException {
    int entries = (int) column.entries();
    Mat5Type.Double.writeTag(entries, sink);
    column.forEach(
        true,
        block -> {
          for (int i = part; i < block.length; i += 2) {
            sink.writeDouble(block[i]);
          }
        });
    Mat5Type.Double.writePadding(entries, sink);
  }

  private static void requireFit(String key, long bytes) throws IOException {
    if (bytes > MAX_BYTES) {
      throw new IOException(key + " would pass the 2 GiB that a MAT variable holds; use .npz");
    }
  }
}
