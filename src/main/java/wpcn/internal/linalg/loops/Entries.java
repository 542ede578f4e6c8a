package wpcn.internal.linalg.loops;

import java.util.Arrays;

/** Steps that the kernels share: scaling, sorting and plane rotations. */
public final class Entries {
  /** The unit round-off of a double. */
  static final double EPSILON = 0x1p-53;

  private Entries() {}

  /** Returns {@code array} if it is long enough, and otherwise a new one of zeros. */
  public static double[] atLeast(double[] array, int length) {
    return array.length >= length ? array : new double[length];
  }

  /**
   * Returns the power of two that brings the largest entry near 1, so that squares neither overflow
   * nor vanish and no digit changes. Returns NaN if an entry is not finite.
   */
  public static double unitScale(double[] array, int length) {
    long bits = 0;
    for (int i = 0; i < length; i++) {
      bits = Math.max(bits, Double.doubleToRawLongBits(array[i]) & Long.MAX_VALUE);
    }
    int exponent = Math.getExponent(Double.longBitsToDouble(bits));
    if (exponent > Double.MAX_EXPONENT) {
      return Double.NaN;
    }
    return Double.longBitsToDouble((long) Math.max(1023 - exponent, 1) << 52);
  }

  /** Adds to four consecutive entries. */
  static void addFour(double[] array, int at, double a, double b, double c, double d) {
    array[at] += a;
    array[at + 1] += b;
    array[at + 2] += c;
    array[at + 3] += d;
  }

  /** Multiplies the first {@code length} entries. */
  public static void scale(double[] array, int length, double factor) {
    for (int i = 0; i < length; i++) {
      array[i] *= factor;
    }
  }

  /** The sum of squares of a run of complex entries, {@code length} doubles long. */
  static double squaredNorm(double[] array, int from, int length) {
    double sum = 0;
    for (int i = from; i < from + length; i += 2) {
      sum += array[i] * array[i] + array[i + 1] * array[i + 1];
    }
    return sum;
  }

  /** Writes the complex identity of order n. */
  public static void identity(int n, double[] matrix) {
    Arrays.fill(matrix, 0, 2 * n * n, 0);
    for (int i = 0; i < n; i++) {
      matrix[2 * i * (n + 1)] = 1;
    }
  }

  /** Sorts values to fall, and with them the columns, of {@code length} doubles each. */
  public static void sortFalling(int count, double[] values, int length, double[] columns) {
    for (int i = 0; i < count - 1; i++) {
      int largest = i;
      for (int j = i + 1; j < count; j++) {
        if (values[j] > values[largest]) {
          largest = j;
        }
      }
      if (largest != i) {
        swap(values, i, largest, 1);
        swap(columns, i * length, largest * length, length);
      }
    }
  }

  /** Exchanges two runs that do not overlap. */
  static void swap(double[] array, int first, int second, int length) {
    for (int i = 0; i < length; i++) {
      double kept = array[first + i];
      array[first + i] = array[second + i];
      array[second + i] = kept;
    }
  }

  /** (x, y) ← (c x − s̄ y, s x + c y) for the complex columns that start at x and y. */
  public static void rotate(double[] a, int x, int y, int length, double c, double sr, double si) {
    for (int i = 0; i < length; i += 2) {
      rotateEntry(a, x + i, y + i, 1, c, sr, si);
    }
  }

  /** One row of {@link #rotate}, whose imaginary parts lie {@code gap} after the real ones. */
  static void rotateEntry(double[] a, int x, int y, int gap, double c, double sr, double si) {
    double xr = a[x], xi = a[x + gap], yr = a[y], yi = a[y + gap];
    a[x] = c * xr - (sr * yr + si * yi);
    a[x + gap] = c * xi - (sr * yi - si * yr);
    a[y] = c * yr + (sr * xr - si * xi);
    a[y + gap] = c * yi + (sr * xi + si * xr);
  }
}
