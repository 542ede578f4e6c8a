package wpcn;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable complex matrix.
 *
 * <p>Wherever this API takes or fills a flat array, it is <em>interleaved</em>: column by column,
 * each real part followed by its imaginary part. Entry (i, j) starts at {@code 2 * (i + j * rows)}.
 */
public final class ComplexMatrix {
  private final int rows;
  private final int columns;
  final double[] entries;

  /** Takes ownership of {@code entries}. */
  ComplexMatrix(int rows, int columns, double[] entries) {
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
  }

  /** {@return the matrix with these rows of real entries} */
  public static ComplexMatrix of(double[][] re) {
    int columns = re.length == 0 ? 0 : re[0].length;
    return of(re, new double[re.length][columns]);
  }

  /** {@return the matrix with these rows of real and of imaginary parts} */
  public static ComplexMatrix of(double[][] re, double[][] im) {
    int rows = re.length;
    if (rows == 0 || re[0].length == 0) {
      throw new InvalidProblemException("re", "must have at least one row and one column");
    }
    int columns = re[0].length;
    requireShape("re", re, rows, columns);
    requireShape("im", im, rows, columns);
    double[] entries = new double[2 * rows * columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        entries[2 * (i + j * rows)] = re[i][j];
        entries[2 * (i + j * rows) + 1] = im[i][j];
      }
    }
    return new ComplexMatrix(rows, columns, entries);
  }

  /** {@return the matrix with a copy of these interleaved entries} */
  public static ComplexMatrix ofInterleaved(int rows, int columns, double[] entries) {
    if (rows < 1 || columns < 1 || entries.length != 2L * rows * columns) {
      throw new InvalidProblemException(
          "entries", entries.length + " numbers do not fill " + rows + "×" + columns + " entries");
    }
    return new ComplexMatrix(rows, columns, entries.clone());
  }

  private static void requireShape(String field, double[][] part, int rows, int columns) {
    if (part.length != rows) {
      throw new InvalidProblemException(field, "has " + part.length + " rows, but re has " + rows);
    }
    for (int i = 0; i < rows; i++) {
      if (part[i].length != columns) {
        throw new InvalidProblemException(
            field + "[" + i + "]", "has " + part[i].length + " entries, but re[0] has " + columns);
      }
    }
  }

  /** {@return the number of rows} */
  public int rows() {
    return rows;
  }

  /** {@return the number of columns} */
  public int columns() {
    return columns;
  }

  /** {@return the real part of an entry, counted from 0} */
  public double re(int row, int column) {
    return entries[index(row, column)];
  }

  /** {@return the imaginary part of an entry, counted from 0} */
  public double im(int row, int column) {
    return entries[index(row, column) + 1];
  }

  /** {@return a copy of the entries, interleaved} */
  public double[] toInterleaved() {
    return entries.clone();
  }

  private int index(int row, int column) {
    return 2 * (Objects.checkIndex(row, rows) + Objects.checkIndex(column, columns) * rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix that
        && rows == that.rows
        && columns == that.columns
        && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(entries);
  }

  @Override
  public String toString() {
    return rows + "×" + columns + " " + Arrays.toString(entries);
  }
}
