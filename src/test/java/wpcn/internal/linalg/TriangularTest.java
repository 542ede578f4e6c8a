package wpcn.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A Cholesky factor is unique, so each test draws L, and must find it again in L Lᴴ. */
class TriangularTest {
  private static final double TOLERANCE = 1e-11;

  private static Textbook lower(int n, boolean complex, Random random) {
    Textbook a = Textbook.draw(n, n, random);
    return new Textbook(
        n,
        n,
        (i, j) -> i < j ? 0 : a.re(i, j) + (i > j ? 0 : 2.5),
        (i, j) -> complex && i > j ? a.im(i, j) : 0);
  }

  /** The real lower triangle by rows, with NaN wherever nothing may be read or written. */
  private static double[] byRows(int n, int stride, Textbook a) {
    return IntStream.range(0, n * stride)
        .mapToDouble(at -> at % stride > at / stride ? Double.NaN : a.re(at / stride, at % stride))
        .toArray();
  }

  private static double[] realColumn(int n, Textbook x) {
    return IntStream.range(0, n).mapToDouble(i -> x.re(i, 0)).toArray();
  }

  @Property(tries = 100, seed = "1")
  void theComplexFactorIsFoundAndSolves(
      @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Textbook l = lower(n, true, random);
    Textbook a = l.times(l.adjoint());
    double[] factor = a.flat();
    double least = Triangular.factor(n, factor);
    assertArrayEquals(l.flat(), factor, TOLERANCE);
    assertEquals(
        IntStream.range(0, n)
            .mapToDouble(i -> l.re(i, i) * l.re(i, i) / a.re(i, i))
            .min()
            .orElseThrow(),
        least,
        TOLERANCE);
    Textbook x = Textbook.draw(n, n, random);
    double[] b = l.adjoint().times(x).flat();
    Triangular.solveAdjoint(n, factor, b);
    assertArrayEquals(x.flat(), b, TOLERANCE);
  }

  @Property(tries = 300, seed = "2")
  void anIndefiniteMatrixIsRefused(@ForAll @IntRange(min = 1, max = 8) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Textbook l = lower(n, true, random);
    double[] signs = new double[n];
    Arrays.fill(signs, 1);
    signs[random.nextInt(n)] = -1;
    assertFalse(Triangular.factor(n, l.times(Textbook.diag(signs)).times(l.adjoint()).flat()) > 0);
  }

  @Property(tries = 200, seed = "3")
  void anIndefiniteFactorCountsNegativeEigenvaluesAndSolves(
      @ForAll @IntRange(min = 1, max = 12) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Textbook l = lower(n, false, random);
    double[] signs = random.doubles(n).map(x -> x < 0.3 ? -1 : 1).toArray();
    Textbook a = l.times(Textbook.diag(signs)).times(l.adjoint());
    double[] factor = byRows(n, n, a);
    assertEquals(
        Arrays.stream(signs).filter(sign -> sign < 0).count(), Indefinite.factor(n, factor));
    Textbook x = Textbook.draw(n, 1, random);
    double[] b = realColumn(n, a.times(x));
    Indefinite.solve(n, factor, b);
    assertArrayEquals(realColumn(n, x), b, 1e3 * TOLERANCE);
  }
}
