package wpcn.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import wpcn.Physics;
import wpcn.internal.linalg.Kernels;

/**
 * The reference shares no code with the bound. It keeps A + iB as the real matrix [A −B; B A],
 * whose transpose is the adjoint, and which has each singular value twice.
 */
class WorstRateTest {
  private static final double NOISE = 0.3;

  private static WorstRate bounds(RealMatrix q, RealMatrix h, double radius) {
    Kernels kernels = Kernels.java();
    return WorstRate.of(
        kernels, new Covariance(kernels, Physics.complex(q)), Physics.complex(h), radius, NOISE);
  }

  @Property(tries = 150, seed = "1")
  void noErrorInTheBallGoesBelowTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(4);
    RealMatrix h = gaussian(random, rows, 1 + random.nextInt(4));
    RealMatrix f = gaussian(random, rows, 1 + random.nextInt(rows));
    RealMatrix q = f.multiplyTransposed(f).scalarMultiply(Math.pow(10, random.nextInt(7) - 3));
    double radius = random.nextDouble() * random.nextDouble() * spectralNorm(h);
    WorstRate bounds = bounds(q, h, radius);
    double least = Double.POSITIVE_INFINITY;
    for (int start = 0; start < 3; start++) {
      RealMatrix error = gaussian(random, rows, h.getColumnDimension() / 2);
      least = Math.min(least, descend(q, h, intoBall(error, radius), radius));
    }
    assertTrue(bounds.lower() <= least * (1 + 1e-9) + 1e-12, bounds + " against " + least);
    RealMatrix shrunken = h.subtract(intoBall(h, radius));
    assertEquals(rate(q, shrunken), bounds.upper(), 1e-8);
  }

  /**
   * Powers in any order, equal ones, ones that make the streams equal, and streams that are off.
   */
  @Property(tries = 200, seed = "2")
  void becomesExactAsTheCovarianceBecomesAligned(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(4);
    double radius = 0.6;
    double[] gains = random.ints(n, 0, 5).mapToDouble(i -> 0.5 * i).toArray();
    double[] powers = new double[n];
    double exact = 0;
    for (int i = 0; i < n; i++) {
      double worst = Math.pow(Math.max(gains[i] - radius, 0), 2);
      double[] choices = {0, 2, 10 * random.nextDouble(), worst > 0 ? 1 / worst : 1};
      powers[i] = choices[random.nextInt(choices.length)];
      exact += Math.log1p(powers[i] * worst / NOISE);
    }
    RealMatrix u = unitary(random, n);
    RealMatrix h = u.multiply(diagonal(gains)).multiply(unitary(random, n));
    RealMatrix f = u.multiply(diagonal(Arrays.stream(powers).map(Math::sqrt).toArray()));
    WorstRate aligned = bounds(f.multiplyTransposed(f), h, radius);
    assertEquals(exact, aligned.lower(), 1e-10);
    assertTrue(aligned.isTight() || exact == 0);
    for (double tilt : new double[] {1e-3, 1e-6, 1e-9}) {
      RealMatrix tilted = f.add(gaussian(random, n, n).scalarMultiply(tilt));
      assertEquals(exact, bounds(tilted.multiplyTransposed(tilted), h, radius).lower(), 100 * tilt);
    }
  }

  @Test
  void isExactForOneBeamInAnyDirectionAndWithoutError() {
    Random random = new Random(3);
    RealMatrix h = gaussian(random, 3, 4);
    RealMatrix f = gaussian(random, 3, 1);
    double amplitude = spectralNorm(f.transposeMultiply(h)) - 0.5 * spectralNorm(f);
    WorstRate beam = bounds(f.multiplyTransposed(f), h, 0.5);
    assertEquals(Math.log1p(amplitude * amplitude / NOISE), beam.lower(), 1e-12);
    assertFalse(beam.isTight());
    RealMatrix full = gaussian(random, 3, 3);
    RealMatrix q = full.multiplyTransposed(full);
    assertEquals(rate(q, h), bounds(q, h, 0).lower(), 1e-12);
  }

  /** Projected gradient descent on the error; returns the least rate seen. */
  private static double descend(RealMatrix q, RealMatrix h, RealMatrix start, double radius) {
    RealMatrix error = start;
    double least = rate(q, h.add(error));
    double step = radius;
    for (int i = 0; i < 40; i++) {
      RealMatrix c = h.add(error);
      RealMatrix gradient = q.multiply(c).multiply(MatrixUtils.inverse(received(q, c)));
      double length = step / Math.max(gradient.getFrobeniusNorm(), Double.MIN_NORMAL);
      RealMatrix next = intoBall(error.subtract(gradient.scalarMultiply(length)), radius);
      double rate = rate(q, h.add(next));
      step *= rate < least ? 1.5 : 0.3;
      if (rate < least) {
        least = rate;
        error = next;
      }
    }
    return least;
  }

  private static RealMatrix received(RealMatrix q, RealMatrix c) {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(c.getColumnDimension());
    return identity.add(c.transposeMultiply(q).multiply(c).scalarMultiply(1 / NOISE));
  }

  private static double rate(RealMatrix q, RealMatrix c) {
    return Math.log(new LUDecomposition(received(q, c)).getDeterminant()) / 2;
  }

  /** Clips the singular values, then removes the rounding error that is not a complex matrix. */
  private static RealMatrix intoBall(RealMatrix matrix, double radius) {
    SingularValueDecomposition svd = new SingularValueDecomposition(matrix);
    double[] clipped =
        Arrays.stream(svd.getSingularValues()).map(s -> Math.min(s, radius)).toArray();
    RealMatrix inside =
        svd.getU().multiply(MatrixUtils.createRealDiagonalMatrix(clipped)).multiply(svd.getVT());
    int rows = matrix.getRowDimension() / 2;
    int columns = matrix.getColumnDimension() / 2;
    return embed(
        inside.getSubMatrix(0, rows - 1, 0, columns - 1),
        inside.getSubMatrix(rows, 2 * rows - 1, 0, columns - 1));
  }

  private static double spectralNorm(RealMatrix matrix) {
    return new SingularValueDecomposition(matrix).getNorm();
  }

  private static RealMatrix unitary(Random random, int n) {
    SingularValueDecomposition svd = new SingularValueDecomposition(gaussian(random, n, n));
    return svd.getU().multiply(svd.getVT());
  }

  private static RealMatrix diagonal(double[] values) {
    RealMatrix re = MatrixUtils.createRealDiagonalMatrix(values);
    return embed(re, re.scalarMultiply(0));
  }

  private static RealMatrix gaussian(Random random, int rows, int columns) {
    RealMatrix zeros = new Array2DRowRealMatrix(rows, columns);
    return embed(zeros.map(x -> random.nextGaussian()), zeros.map(x -> random.nextGaussian()));
  }

  private static RealMatrix embed(RealMatrix re, RealMatrix im) {
    int rows = re.getRowDimension();
    int columns = re.getColumnDimension();
    RealMatrix whole = new Array2DRowRealMatrix(2 * rows, 2 * columns);
    whole.setSubMatrix(re.getData(), 0, 0);
    whole.setSubMatrix(re.getData(), rows, columns);
    whole.setSubMatrix(im.getData(), rows, 0);
    whole.setSubMatrix(im.scalarMultiply(-1).getData(), 0, columns);
    return whole;
  }
}
