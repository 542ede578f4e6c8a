package wpcn.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static wpcn.internal.linalg.Textbook.diag;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The short cuts of {@link Matrices}, against whole products. */
class MatricesTest {
  private static final double TOLERANCE = 1e-13;

  /** NaN shows an entry that is added to, or never written. */
  private static double[] unwritten(int length) {
    double[] array = new double[length];
    Arrays.fill(array, Double.NaN);
    return array;
  }

  @Property(tries = 100, seed = "1")
  void scalingAndTheAdjoint(
      @ForAll @IntRange(max = 9) int rows,
      @ForAll @IntRange(max = 9) int columns,
      @ForAll long seed) {
    Random random = new Random(seed);
    Textbook a = Textbook.draw(rows, columns, random);
    double[] byRow = random.doubles(rows, -1, 1).toArray();
    double[] byColumn = random.doubles(columns, -1, 1).toArray();
    double[] result = unwritten(2 * rows * columns);
    Matrices.scale(rows, columns, byRow, a.flat(), null, result);
    assertArrayEquals(diag(byRow).times(a).flat(), result, TOLERANCE);
    double[] inPlace = a.flat();
    Matrices.scale(rows, columns, byRow, inPlace, byColumn, inPlace);
    assertArrayEquals(diag(byRow).times(a).times(diag(byColumn)).flat(), inPlace, TOLERANCE);
    Matrices.adjoint(rows, columns, a.flat(), result);
    assertArrayEquals(a.adjoint().flat(), result);
  }

  @Property(tries = 100, seed = "2")
  void diagonalsOfProducts(
      @ForAll @IntRange(max = 9) int rows,
      @ForAll @IntRange(max = 9) int columns,
      @ForAll long seed) {
    Random random = new Random(seed);
    Textbook a = Textbook.draw(rows, columns, random);
    Textbook b = Textbook.draw(rows, columns, random);
    double[] byRow = random.doubles(rows, -1, 1).toArray();
    double[] byColumn = random.doubles(columns, -1, 1).toArray();
    double[] result = unwritten(rows);
    Matrices.rowDots(rows, columns, a.flat(), b.flat(), result);
    assertArrayEquals(a.times(b.adjoint()).realDiagonal(), result, TOLERANCE);
    Matrices.diagonal(rows, columns, a.flat(), byColumn, result);
    assertArrayEquals(a.times(diag(byColumn)).times(a.adjoint()).realDiagonal(), result, TOLERANCE);
    double[] powers = new double[columns];
    Arrays.setAll(powers, j -> Matrices.columnPower(rows, a.flat(), j, byRow));
    assertArrayEquals(a.adjoint().times(diag(byRow)).times(a).realDiagonal(), powers, TOLERANCE);
  }

  @Property(tries = 100, seed = "3")
  void symmetriseKeepsTheHermitianPart(@ForAll @IntRange(max = 9) int n, @ForAll long seed) {
    Random random = new Random(seed);
    Textbook a = Textbook.draw(n, n, random);
    double factor = random.nextGaussian();
    double[] entries = a.flat();
    double[] expected = a.adjoint().flat();
    Arrays.setAll(expected, i -> factor * (entries[i] + expected[i]) / 2);
    Matrices.symmetrise(n, factor, entries);
    assertArrayEquals(expected, entries, TOLERANCE);
  }
}
