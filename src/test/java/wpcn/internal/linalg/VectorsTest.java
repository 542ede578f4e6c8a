package wpcn.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** The operations on real vectors, against their definitions. */
class VectorsTest {
  private static final double TOLERANCE = 1e-13;

  /** NaN after the end shows any use of what lies there. */
  private static double[] draw(int length, Random random) {
    double[] array = random.doubles(length + random.nextInt(2) * 9L, -1, 1).toArray();
    Arrays.fill(array, length, array.length, Double.NaN);
    return array;
  }

  @Property(tries = 300, seed = "1")
  void dotProducts(
      @ForAll @IntRange(max = 70) int length,
      @ForAll @IntRange(min = 1, max = 9) int count,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[] x = draw(length * count, random);
    double[] y = draw(length, random);
    double[] expected = new double[count];
    Arrays.setAll(
        expected, r -> IntStream.range(0, length).mapToDouble(i -> x[r * length + i] * y[i]).sum());
    assertEquals(expected[0], Vectors.dot(length, x, y), TOLERANCE);
    double[] products = new double[count];
    Vectors.dots(length, count, x, y, products);
    assertArrayEquals(expected, products, TOLERANCE);
  }

  @Property(tries = 100, seed = "2")
  void combineMayOverwriteEitherInput(
      @ForAll @IntRange(max = 40) int length,
      @ForAll @IntRange(max = 2) int target,
      @ForAll long seed) {
    Random random = new Random(seed);
    double[][] arrays = new double[3][];
    Arrays.setAll(arrays, i -> random.doubles(length + 3L, -1, 1).toArray());
    double factor = random.nextGaussian();
    double[] expected = arrays[target].clone();
    Arrays.setAll(
        expected, i -> i < length ? Math.fma(factor, arrays[1][i], arrays[0][i]) : expected[i]);
    Vectors.combine(length, arrays[0], factor, arrays[1], arrays[target]);
    assertArrayEquals(expected, arrays[target], TOLERANCE);
  }

  @Property(tries = 300, seed = "3")
  void aCombinationIsAddedInItsPlace(
      @ForAll @IntRange(max = 40) int length,
      @ForAll @IntRange(max = 9) int count,
      @ForAll @IntRange(max = 3) int at,
      @ForAll long seed) {
    Random random = new Random(seed);
    int stride = length + random.nextInt(3);
    double[] x = draw(stride * count, random);
    double[] weights = draw(count, random);
    double[] sum = random.doubles(at + length + 9L, -1, 1).toArray();
    double[] expected = sum.clone();
    for (int r = 0; r < count; r++) {
      for (int i = 0; i < length; i++) {
        expected[at + i] += weights[r] * x[r * stride + i];
      }
    }
    Vectors.addCombination(length, count, x, stride, weights, sum, at);
    assertArrayEquals(expected, sum, TOLERANCE);
  }
}
