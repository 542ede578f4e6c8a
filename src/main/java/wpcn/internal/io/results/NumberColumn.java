package wpcn.internal.io.results;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wpcn.ComplexMatrix;

/**
 * One field's numbers, kept on disk until the largest problem is known. They come back as blocks of
 * one size, with NaN where a problem has nothing.
 */
final class NumberColumn implements Closeable {
  private final ResultField field;
  private final int lists;
  private final Spool spool = new Spool();

  /** The greatest length of each list, and then an item's most rows and columns. */
  private final int[] lengths;

  private int problems;
  private boolean isUsed;

  NumberColumn(ResultField field) throws IOException {
    this.field = field;
    lists = field.lists();
    lengths = new int[lists + 2];
    Arrays.fill(lengths, field.axes().size(), lengths.length, 1);
  }

  String key() {
    return field.key();
  }

  int problems() {
    return problems;
  }

  boolean isComplex() {
    return field.kind().itemAxes > 0;
  }

  boolean isNeeded() {
    return isUsed || !field.isConditional();
  }

  /** {@return the entries in all blocks} */
  long entries() {
    return problems * entriesFrom(0);
  }

  /**
   * {@return a block's axes: in column-major order an item's come first, and the outer list last}
   */
  List<Integer> shape(boolean columnMajor) {
    List<Integer> shape = new ArrayList<>();
    for (int axis = lists; axis < field.axes().size(); axis++) {
      shape.add(lengths[axis]);
    }
    for (int axis = lists - 1; axis >= 0; axis--) {
      shape.add(columnMajor ? shape.size() : 0, lengths[axis]);
    }
    return shape;
  }

  void add(ResultValues result) throws IOException {
    Object value = result.get(field);
    spool.out().writeBoolean(value != null);
    if (value != null) {
      write(value, 0);
      isUsed = true;
    }
    problems++;
  }

  /** Gives each problem's block, with each real part followed by its imaginary part. */
  void forEach(boolean columnMajor, Step<double[]> action) throws IOException {
    DataInputStream in = spool.replay();
    double[] block = new double[Math.toIntExact(2 * entriesFrom(0))];
    for (int problem = 0; problem < problems; problem++) {
      Arrays.fill(block, Double.NaN);
      if (in.readBoolean()) {
        read(in, 0, columnMajor, block, 0);
      }
      action.accept(block);
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void write(Object value, int axis) throws IOException {
    if (value instanceof List<?> items) {
      writeLength(axis, items.size());
      for (Object item : items) {
        write(item, axis + 1);
      }
    } else if (value instanceof ComplexMatrix matrix) {
      writeLength(axis, matrix.rows());
      writeLength(axis + 1, matrix.columns());
      double[] entries = matrix.toInterleaved();
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * entries.length);
      bytes.asDoubleBuffer().put(entries);
      spool.out().write(bytes.array());
    } else {
      spool.out().writeDouble(((Number) value).doubleValue());
    }
  }

  private void writeLength(int axis, int length) throws IOException {
    spool.out().writeInt(length);
    lengths[axis] = Math.max(lengths[axis], length);
  }

  private void read(DataInputStream in, int axis, boolean columnMajor, double[] block, int start)
      throws IOException {
    if (axis == field.axes().size()) {
      block[2 * start] = in.readDouble();
      return;
    }
    int length = in.readInt();
    if (axis < lists) {
      for (int i = 0; i < length; i++) {
        read(in, axis + 1, columnMajor, block, start + i * (int) entriesFrom(axis + 1));
      }
      return;
    }
    int columns = in.readInt();
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < length; i++) {
        int at = 2 * (start + (columnMajor ? i + j * lengths[axis] : j + i * lengths[axis + 1]));
        block[at] = in.readDouble();
        block[at + 1] = in.readDouble();
      }
    }
  }

  private long entriesFrom(int first) {
    long entries = 1;
    for (int axis = first; axis < lengths.length; axis++) {
      entries *= lengths[axis];
    }
    return entries;
  }
}
