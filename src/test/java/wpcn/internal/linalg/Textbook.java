package wpcn.internal.linalg;

import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** A complex matrix whose algebra follows the definitions, and shares no code with the kernels. */
final class Textbook {
  private final int rows;
  private final int columns;
  private final ToDoubleBiFunction<Integer, Integer> re;
  private final ToDoubleBiFunction<Integer, Integer> im;

  Textbook(
      int rows,
      int columns,
      ToDoubleBiFunction<Integer, Integer> re,
      ToDoubleBiFunction<Integer, Integer> im) {
    this.rows = rows;
    this.columns = columns;
    this.re = re;
    this.im = im;
  }

  static Textbook of(int rows, int columns, double[] flat) {
    double[] a = flat.clone();
    return new Textbook(
        rows, columns, (i, j) -> a[2 * (i + j * rows)], (i, j) -> a[2 * (i + j * rows) + 1]);
  }

  static Textbook draw(int rows, int columns, Random random) {
    return of(rows, columns, random.doubles(2L * rows * columns, -1, 1).toArray());
  }

  static Textbook diag(double[] values) {
    return new Textbook(
        values.length, values.length, (i, j) -> i.equals(j) ? values[i] : 0, (i, j) -> 0);
  }

  double re(int i, int j) {
    return re.applyAsDouble(i, j);
  }

  double im(int i, int j) {
    return im.applyAsDouble(i, j);
  }

  Textbook adjoint() {
    return new Textbook(
        /* rows= */ columns, /* columns= */ rows, (i, j) -> re(j, i), (i, j) -> -im(j, i));
  }

  Textbook times(Textbook b) {
    double[] c = new double[2 * rows * b.columns];
    for (int j = 0; j < b.columns; j++) {
      for (int i = 0; i < rows; i++) {
        for (int k = 0; k < columns; k++) {
          c[2 * (i + j * rows)] += re(i, k) * b.re(k, j) - im(i, k) * b.im(k, j);
          c[2 * (i + j * rows) + 1] += re(i, k) * b.im(k, j) + im(i, k) * b.re(k, j);
        }
      }
    }
    return of(rows, b.columns, c);
  }

  double[] realDiagonal() {
    return IntStream.range(0, rows).mapToDouble(i -> re(i, i)).toArray();
  }

  /** In the kernels' layout. */
  double[] flat() {
    return IntStream.range(0, 2 * rows * columns)
        .mapToDouble(at -> (at % 2 == 0 ? re : im).applyAsDouble(at / 2 % rows, at / 2 / rows))
        .toArray();
  }
}
