package wpcn.internal.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.linalg.loops.Entries;
import wpcn.internal.linalg.loops.KernelSets;
import wpcn.internal.linalg.loops.OrderFour;

/** Small operations on interleaved, column-major complex matrices. None allocates. */
public final class Matrices {
  /** A Gram-Schmidt pass that keeps this share of the squared norm loses at most one digit. */
  private static final double REPEAT_BELOW = 0.01;

  private Matrices() {}

  /** Returns {@code array} if it is long enough, and otherwise a new one of zeros. */
  public static double[] atLeast(double[] array, int length) {
    return Entries.atLeast(array, length);
  }

  /** Adds weight · x xᴴ to the n×n {@code sum}, where x is a column of {@code vectors}. */
  public static void addOuter(int n, double weight, double[] vectors, int column, double[] sum) {
    int x = 2 * n * column;
    for (int j = 0; j < n; j++) {
      double re = vectors[x + 2 * j];
      double im = vectors[x + 2 * j + 1];
      int to = 2 * n * j;
      for (int i = 0; i < 2 * n; i += 2) {
        sum[to + i] += weight * (vectors[x + i] * re + vectors[x + i + 1] * im);
        sum[to + i + 1] += weight * (vectors[x + i + 1] * re - vectors[x + i] * im);
      }
    }
  }

  /** C = A B, where A is rows×inner and B is inner×columns. */
  public static void times(int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    KernelSets.IN_USE.times(rows, inner, columns, a, b, c);
  }

  /** C = Aᴴ B, where A is inner×rows and B is inner×columns. */
  public static void adjointTimes(
      int rows, int inner, int columns, double[] a, double[] b, double[] c) {
    KernelSets.IN_USE.adjointTimes(rows, inner, columns, a, b, c);
  }

  /** Writes each row's squared norm over {@code count} columns from {@code first} on. */
  public static void rowPowers(int rows, int first, int count, double[] a, double[] powers) {
    if (rows == 4) {
      OrderFour.rowPowers(first, count, a, powers);
      return;
    }
    for (int i = 0; i < rows; i++) {
      double sum = 0;
      for (int j = first; j < first + count; j++) {
        int at = 2 * (i + j * rows);
        sum += a[at] * a[at] + a[at + 1] * a[at + 1];
      }
      powers[i] = sum;
    }
  }

  /** As {@link #rowPowers}, but the products (AAᴴ)_ij for i > j, column by column. */
  public static void lowerGram(int rows, int first, int count, double[] a, double[] products) {
    if (rows == 4) {
      OrderFour.lowerGram(first, count, a, products);
      return;
    }
    Arrays.fill(products, 0, rows * (rows - 1), 0);
    for (int column = 2 * rows * first; column < 2 * rows * (first + count); column += 2 * rows) {
      int to = 0;
      for (int y = column; y < column + 2 * rows; y += 2) {
        for (int x = y + 2; x < column + 2 * rows; x += 2) {
          products[to++] += a[x] * a[y] + a[x + 1] * a[y + 1];
          products[to++] += a[x + 1] * a[y] - a[x] * a[y + 1];
        }
      }
    }
  }

  /** Whether the Hermitian A + length·B is positive definite, by LDLᴴ on its lower triangle. */
  public static boolean isPositive(int n, double[] a, double length, double[] b, double[] work) {
    return n == 4
        ? OrderFour.isPositive(a, length, b)
        : KernelSets.IN_USE.isPositive(n, a, length, b, work);
  }

  /**
   * Writes diag(byRow) A diag(byColumn), where a null byColumn stands for ones. The result may be
   * A.
   */
  public static void scale(
      int rows,
      int columns,
      double[] byRow,
      double[] a,
      double @Nullable [] byColumn,
      double[] result) {
    for (int j = 0; j < columns; j++) {
      double factor = byColumn == null ? 1 : byColumn[j];
      for (int i = 0, at = 2 * rows * j; i < rows; i++, at += 2) {
        double both = factor * byRow[i];
        result[at] = both * a[at];
        result[at + 1] = both * a[at + 1];
      }
    }
  }

  /** Writes Aᴴ, for A of this many rows and columns. */
  public static void adjoint(int rows, int columns, double[] a, double[] result) {
    for (int j = 0; j < columns; j++) {
      for (int from = 2 * rows * j, to = 2 * j;
          from < 2 * rows * (j + 1);
          from += 2, to += 2 * columns) {
        result[to] = a[from];
        result[to + 1] = -a[from + 1];
      }
    }
  }

  /** Overwrites A with factor · (A + Aᴴ)/2. */
  public static void symmetrise(int n, double factor, double[] a) {
    double half = factor / 2;
    for (int j = 0; j < n; j++) {
      for (int below = 2 * (j + j * n), above = below;
          below < 2 * n * (j + 1);
          below += 2, above += 2 * n) {
        double re = half * (a[below] + a[above]);
        double im = half * (a[below + 1] - a[above + 1]);
        a[below] = re;
        a[below + 1] = im;
        a[above] = re;
        a[above + 1] = -im;
      }
    }
  }

  /** Writes the real diagonal of A Bᴴ. */
  public static void rowDots(int rows, int columns, double[] a, double[] b, double[] dots) {
    Arrays.fill(dots, 0, rows, 0);
    for (int j = 0; j < columns; j++) {
      for (int i = 0, at = 2 * rows * j; i < rows; i++, at += 2) {
        dots[i] += a[at] * b[at] + a[at + 1] * b[at + 1];
      }
    }
  }

  /** Writes the diagonal of A diag(weights) Aᴴ. */
  public static void diagonal(
      int rows, int columns, double[] a, double[] weights, double[] result) {
    Arrays.fill(result, 0, rows, 0);
    for (int j = 0; j < columns; j++) {
      for (int i = 0, at = 2 * rows * j; i < rows; i++, at += 2) {
        result[i] += weights[j] * (a[at] * a[at] + a[at + 1] * a[at + 1]);
      }
    }
  }

  /** xᴴ diag(weights) x, for a column x. */
  public static double columnPower(int rows, double[] a, int column, double[] weights) {
    double sum = 0;
    for (int i = 0, at = 2 * rows * column; i < rows; i++, at += 2) {
      sum += weights[i] * (a[at] * a[at] + a[at + 1] * a[at + 1]);
    }
    return sum;
  }

  public static void setIdentity(int n, double[] a) {
    Entries.identity(n, a);
  }

  /** The squared norm of a column. */
  public static double columnPower(int rows, double[] a, int column) {
    double re = 0;
    double im = 0;
    for (int at = 2 * rows * column; at < 2 * rows * (column + 1); at += 2) {
      re += a[at] * a[at];
      im += a[at + 1] * a[at + 1];
    }
    return re + im;
  }

  /**
   * Makes column {@code count} of {@code basis} orthonormal to the columns before it, and writes
   * its former coordinates along all count + 1 of them to {@code coordinates}, from {@code at} on.
   * Returns false, with a last coordinate of 0, if no more than {@code negligible} of its length
   * lay outside their span.
   */
  public static boolean orthonormalise(
      int rows, int count, double[] basis, double negligible, double[] coordinates, int at) {
    Arrays.fill(coordinates, at, at + 2 * count + 2, 0);
    double original = columnPower(rows, basis, count);
    double left = original;
    double before;
    // A pass that cancels most of the column leaves rounding error along the others: repeat it.
    do {
      before = left;
      for (int j = 0; j < count; j++) {
        removeComponent(rows, basis, j, count, coordinates, at + 2 * j);
      }
      left = columnPower(rows, basis, count);
      if (!(left > negligible * negligible * original)) {
        return false;
      }
    } while (left < REPEAT_BELOW * before);
    double length = Math.sqrt(left);
    coordinates[at + 2 * count] = length;
    double inverse = 1 / length;
    for (int i = 2 * rows * count; i < 2 * rows * (count + 1); i++) {
      basis[i] *= inverse;
    }
    return true;
  }

  private static void removeComponent(
      int rows, double[] a, int along, int from, double[] coordinates, int at) {
    int x = 2 * rows * along;
    int y = 2 * rows * from;
    double re = 0;
    double im = 0;
    for (int i = 0; i < 2 * rows; i += 2) {
      re += a[x + i] * a[y + i] + a[x + i + 1] * a[y + i + 1];
      im += a[x + i] * a[y + i + 1] - a[x + i + 1] * a[y + i];
    }
    for (int i = 0; i < 2 * rows; i += 2) {
      a[y + i] -= a[x + i] * re - a[x + i + 1] * im;
      a[y + i + 1] -= a[x + i] * im + a[x + i + 1] * re;
    }
    coordinates[at] += re;
    coordinates[at + 1] += im;
  }
}
