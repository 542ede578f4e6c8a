package wpcn.internal.io.results;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import wpcn.ComplexMatrix;
import wpcn.internal.io.results.Answer.Solved;

/**
 * The numbers under one key, kept on disk until the largest problem is known.
 *
 * <p>Each problem gives a list of matrices: one for each user, say, or a single 1×1. They come back
 * as blocks of one size, items × rows × columns, with NaN where a problem has nothing.
 */
final class NumberColumn implements Closeable {
  private final String key;
  private final Kind kind;
  private final Function<Solved, List<ComplexMatrix>> values;
  private final Spool spool = new Spool();
  private int problems;
  private int items;
  private int rows;
  private int columns;

  /** Which of a block's axes a file shows. Vectors and matrices are complex. */
  enum Kind {
    SCALAR(false, 0),
    SCALARS(true, 0),
    VECTORS(true, 1),
    MATRIX(false, 2),
    MATRICES(true, 2);

    final boolean listed;
    final int itemAxes;

    Kind(boolean listed, int itemAxes) {
      this.listed = listed;
      this.itemAxes = itemAxes;
    }
  }

  NumberColumn(String key, Kind kind, Function<Solved, List<ComplexMatrix>> values)
      throws IOException {
    this.key = key;
    this.kind = kind;
    this.values = values;
    items = kind.listed ? 0 : 1;
    rows = kind.itemAxes < 1 ? 1 : 0;
    columns = kind.itemAxes < 2 ? 1 : 0;
  }

  String key() {
    return key;
  }

  int problems() {
    return problems;
  }

  boolean isComplex() {
    return kind.itemAxes > 0;
  }

  /** {@return the entries in all blocks} */
  long entries() {
    return (long) problems * items * rows * columns;
  }

  /** {@return a block's axes: the list's is the first in row-major order, and else the last} */
  List<Integer> shape(boolean columnMajor) {
    List<Integer> shape = new ArrayList<>(List.of(rows, columns).subList(0, kind.itemAxes));
    if (kind.listed) {
      shape.add(columnMajor ? shape.size() : 0, items);
    }
    return shape;
  }

  void add(Answer answer) throws IOException {
    List<ComplexMatrix> matrices =
        answer instanceof Solved solved
            ? values.apply(solved)
            : answer instanceof Answer.Keyed keyed ? keyed.numbers(key) : List.of();
    spool.out().writeInt(matrices.size());
    for (ComplexMatrix matrix : matrices) {
      double[] entries = matrix.toInterleaved();
      ByteBuffer bytes = ByteBuffer.allocate(2 * Integer.BYTES + Double.BYTES * entries.length);
      bytes.putInt(matrix.rows()).putInt(matrix.columns()).asDoubleBuffer().put(entries);
      spool.out().write(bytes.array());
      rows = Math.max(rows, matrix.rows());
      columns = Math.max(columns, matrix.columns());
    }
    items = Math.max(items, matrices.size());
    problems++;
  }

  /** Gives each problem's block, with each real part followed by its imaginary part. */
  void forEach(boolean columnMajor, Step<double[]> action) throws IOException {
    DataInputStream in = spool.replay();
    double[] block = new double[2 * items * rows * columns];
    for (int problem = 0; problem < problems; problem++) {
      Arrays.fill(block, Double.NaN);
      int count = in.readInt();
      for (int item = 0; item < count; item++) {
        readMatrix(in, columnMajor, block, item * rows * columns);
      }
      action.accept(block);
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private void readMatrix(DataInputStream in, boolean columnMajor, double[] block, int start)
      throws IOException {
    int ownRows = in.readInt();
    int ownColumns = in.readInt();
    for (int j = 0; j < ownColumns; j++) {
      for (int i = 0; i < ownRows; i++) {
        int at = 2 * (start + (columnMajor ? i + j * rows : j + i * columns));
        block[at] = in.readDouble();
        block[at + 1] = in.readDouble();
      }
    }
  }
}
