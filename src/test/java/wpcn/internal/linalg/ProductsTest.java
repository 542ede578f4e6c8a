package wpcn.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import wpcn.internal.linalg.KernelsTest.Backend;

/** The products of every back end, against their definitions. */
class ProductsTest {
  private static final double TOLERANCE = 1e-11;

  /** Stands after the end of each result, where nothing may be written. */
  private static final double GUARD = 77;

  /** NaN after the end shows any use of what lies there. */
  private static double[] draw(int length, Random random) {
    double[] array = random.doubles(length + random.nextInt(2) * 9L, -1, 1).toArray();
    Arrays.fill(array, length, array.length, Double.NaN);
    return array;
  }

  private static double[] result(int length) {
    double[] array = new double[length + 9];
    Arrays.fill(array, GUARD);
    return array;
  }

  private static double[] product(
      boolean adjoint, int rows, int inner, int columns, double[] a, double[] b) {
    double[] c = result(2 * rows * columns);
    Arrays.fill(c, 0, 2 * rows * columns, 0);
    for (int at = 0; at < rows * columns; at++) {
      for (int k = 0; k < inner; k++) {
        int x = 2 * (adjoint ? k + at % rows * inner : at % rows + k * rows);
        int y = 2 * (k + at / rows * inner);
        double im = adjoint ? -a[x + 1] : a[x + 1];
        c[2 * at] += a[x] * b[y] - im * b[y + 1];
        c[2 * at + 1] += a[x] * b[y + 1] + im * b[y];
      }
    }
    return c;
  }

  @Property(tries = 1500, seed = "1")
  void complexProducts(
      @ForAll Backend backend,
      @ForAll @IntRange(max = 21) int rows,
      @ForAll @IntRange(max = 21) int inner,
      @ForAll @IntRange(max = 11) int columns,
      @ForAll long seed) {
    checkProducts(backend, rows, inner, columns, new Random(seed));
    checkProducts(backend, 4, 4, columns, new Random(seed));
  }

  private static void checkProducts(
      Backend backend, int rows, int inner, int columns, Random random) {
    Kernels kernels = backend.make();
    HeldMatrix held = kernels.holdMatrix();
    double[] a = draw(2 * rows * inner, random);
    double[] b = draw(2 * inner * columns, random);
    double[][] c = new double[4][];
    Arrays.setAll(c, i -> result(2 * rows * columns));
    kernels.times(rows, inner, columns, a, b, c[0]);
    held.set(rows, inner, a);
    kernels.adjointTimes(rows, inner, columns, a, b, c[2]);
    held.times(columns, b, c[1]);
    held.set(inner, rows, a);
    held.adjointTimes(columns, b, c[3]);
    for (int i = 0; i < c.length; i++) {
      assertArrayEquals(product(i >= 2, rows, inner, columns, a, b), c[i], TOLERANCE);
    }
  }

  @Property(tries = 400, seed = "2")
  void definitenessEndsAtTheLeastEigenvalue(
      @ForAll Backend backend, @ForAll @IntRange(min = 1, max = 35) int n, @ForAll long seed) {
    Random random = new Random(seed);
    double[] g = draw(2 * n * n, random);
    double[] a = product(true, n, n, n, g, g);
    double[] values = new double[n];
    assertTrue(Kernels.java().eigen(n, a.clone(), values, new double[2 * n * n]));
    double[] identity = new double[2 * n * n];
    Matrices.setIdentity(n, identity);
    Kernels kernels = backend.make();
    double[] work = draw(2 * n * n, random);
    assertTrue(kernels.isPositive(n, a, 1e-9 - values[n - 1], identity, work));
    assertFalse(kernels.isPositive(n, a, -1e-9 - values[n - 1], identity, work));
    int column = random.nextInt(n);
    a[2 * (column * n + column + random.nextInt(n - column))] = Double.NaN;
    assertFalse(kernels.isPositive(n, a, 1, identity, work));
  }
}
