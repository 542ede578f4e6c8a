package wpcn.internal.linalg.lapack;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/** The paths for tuned and for untuned libraries against Java, whichever this processor takes. */
class NativeRoutinesTest {
  private static final double TOLERANCE = 1e-11;

  /** MKL's routines, which these few calls may run on any threads. */
  private static NativeRoutines routines(boolean tuned) {
    Lapack real = NativeLapack.mkl().require();
    assumeTrue(real != null);
    return new NativeRoutines(
        new Lapack(real.routines) {
          @Override
          String name() {
            return real.name();
          }

          @Override
          String version() {
            return real.version();
          }

          @Override
          boolean isTuned() {
            return tuned;
          }
        });
  }

  private static double[] draw(int length, Random random) {
    return random.doubles(length, -1, 1).toArray();
  }

  @Property(tries = 60, seed = "1")
  void outerProductsAgree(
      @ForAll boolean tuned, @ForAll @IntRange(min = 1, max = 120) int n, @ForAll long seed) {
    Random random = new Random(seed);
    int count = random.nextInt(9);
    double[] weights = draw(count, random);
    double[] vectors = draw(n * count, random);
    double[] found = draw(n * n, random);
    double[] expected = found.clone();
    routines(tuned).addOuterProducts(n, count, weights, vectors, found);
    Kernels.java().addOuterProducts(n, count, weights, vectors, expected);
    for (int i = 0; i < n; i++) {
      for (int at = i * n; at <= i * n + i; at++) {
        assertEquals(expected[at], found[at], TOLERANCE);
      }
    }
  }

  @Property(tries = 60, seed = "2")
  void definitenessEndsAtTheLeastEigenvalue(
      @ForAll boolean tuned, @ForAll @IntRange(min = 1, max = 70) int n, @ForAll long seed) {
    Random random = new Random(seed);
    double[] a = draw(2 * n * n, random);
    Matrices.symmetrise(n, 1, a);
    double[] values = new double[n];
    double[] work = new double[2 * n * n];
    assertTrue(Kernels.java().eigen(n, a.clone(), values, work));
    double[] identity = new double[2 * n * n];
    Matrices.setIdentity(n, identity);
    NativeRoutines routines = routines(tuned);
    assertFalse(routines.isPositive(n, a, -TOLERANCE - values[n - 1], identity, work));
    assertTrue(routines.isPositive(n, a, TOLERANCE - values[n - 1], identity, work));
    int column = random.nextInt(n);
    a[2 * (column * n + column + random.nextInt(n - column))] = Double.NaN;
    assertFalse(routines.isPositive(n, a, 2 * n, identity, work));
  }

  /** More arrays are in use than factors are kept, and each is factored again at other orders. */
  @Property(tries = 20, seed = "3")
  void aSolveFindsItsOwnFactorAmongMany(@ForAll long seed) {
    Random random = new Random(seed);
    NativeRoutines routines = routines(true);
    double[][] factors = new double[5][900];
    double[][] javaFactors = new double[5][];
    double[][] solutions = new double[5][];
    int[] orders = new int[5];
    double[] side = draw(30, random);
    for (int step = 0; step < 100; step++) {
      int at = random.nextInt(5);
      if (orders[at] == 0 || random.nextInt(4) == 0) {
        int n = random.nextBoolean() ? 12 : 1 + random.nextInt(30);
        orders[at] = n;
        javaFactors[at] = draw(n * n, random);
        for (int i = 0; i < n * n; i += n + 1) {
          javaFactors[at][i] += n + 1;
        }
        System.arraycopy(javaFactors[at], 0, factors[at], 0, n * n);
        assertTrue(
            routines.cholesky(n, factors[at]) && Kernels.java().cholesky(n, javaFactors[at]));
        solutions[at] = side.clone();
        routines.solve(n, factors[at], solutions[at]);
      }
      double[] found = side.clone();
      double[] expected = side.clone();
      routines.solve(orders[at], factors[at], found);
      Kernels.java().solve(orders[at], javaFactors[at], expected);
      assertArrayEquals(expected, found, TOLERANCE);
      assertArrayEquals(solutions[at], found);
    }
  }
}
