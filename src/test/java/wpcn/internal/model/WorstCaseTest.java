package wpcn.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import wpcn.ComplexMatrix;
import wpcn.Draws;
import wpcn.Physics;
import wpcn.internal.linalg.Kernels;

class WorstCaseTest {
  @Property(seed = "1", tries = 30)
  void isTheLargestPowerThatThePapersLmiAllows(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 4) int order,
      @ForAll @IntRange(min = 1, max = 3) int columns,
      @ForAll @DoubleRange(min = 0.05, max = 0.6) double error) {
    Random random = new Random(seed);
    ComplexMatrix covariance = Draws.covariance(random, order, 1 + random.nextInt(order + 1));
    ComplexMatrix channel = Draws.gaussian(random, order, columns);
    double radius = error * Physics.real(channel).getFrobeniusNorm() / Math.sqrt(2);
    double power = power(covariance, channel, radius);
    double scale = 1e-4 * power(covariance, channel, 0);

    assertTrue(bestLeastEigenvalue(covariance, channel, radius, power - scale) > -1e-6 * scale);
    assertTrue(bestLeastEigenvalue(covariance, channel, radius, power + scale) < -1e-6 * scale);
  }

  @Property(seed = "2", tries = 50)
  void oneBeamLosesTheRadiusInAmplitude(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 3) double radius) {
    Random random = new Random(seed);
    RealMatrix beam = Physics.real(Draws.gaussian(random, 4, 1));
    beam = beam.scalarMultiply(Math.sqrt(2) / beam.getFrobeniusNorm());
    ComplexMatrix channel = Draws.gaussian(random, 4, 2);
    double amplitude =
        beam.transposeMultiply(Physics.real(channel)).getFrobeniusNorm() / Math.sqrt(2);

    assertEquals(
        Math.pow(Math.max(0, amplitude - radius), 2),
        power(Physics.complex(beam.multiplyTransposed(beam)), channel, radius),
        1e-12);
  }

  @Test
  void bestAmplitudeLevelsTheSingularValues() {
    double[] values = {5, 4, 1};
    assertEquals(5, WorstCase.bestAmplitude(3, values, 0));
    assertEquals(4.5, WorstCase.bestAmplitude(3, values, 0.5), 1e-15);
    assertEquals(2, WorstCase.bestAmplitude(3, values, Math.sqrt(9 + 4)), 1e-15);
    assertEquals(0.5, WorstCase.bestAmplitude(3, values, Math.sqrt(32.75)), 1e-14);
    assertEquals(0, WorstCase.bestAmplitude(3, values, 7));
  }

  private static double power(ComplexMatrix covariance, ComplexMatrix channel, double radius) {
    return WorstCase.power(
        Kernels.java(),
        channel.rows(),
        channel.columns(),
        covariance.toInterleaved(),
        channel.toInterleaved(),
        radius);
  }

  /** The least eigenvalue of the LMI is concave in ω, so a ternary search finds its maximum. */
  private static double bestLeastEigenvalue(
      ComplexMatrix covariance, ComplexMatrix channel, double radius, double power) {
    double low = 0;
    double high = power(covariance, channel, 0) / (radius * radius);
    for (int i = 0; i < 70; i++) {
      double left = (2 * low + high) / 3;
      double right = (low + 2 * high) / 3;
      boolean rising =
          leastEigenvalue(covariance, channel, radius, power, left)
              < leastEigenvalue(covariance, channel, radius, power, right);
      low = rising ? left : low;
      high = rising ? high : right;
    }
    return leastEigenvalue(covariance, channel, radius, power, low);
  }

  /** [[ωI, 0], [0, −ωυ² − θ]] + [I g]ᴴ (I ⊗ V) [I g], with g = vec Ĝ. */
  private static double leastEigenvalue(
      ComplexMatrix covariance, ComplexMatrix channel, double radius, double power, double omega) {
    int block = 2 * channel.rows();
    int last = block * channel.columns();
    RealMatrix lmi = new Array2DRowRealMatrix(last + 1, last + 1);
    for (int j = 0; j < channel.columns(); j++) {
      RealMatrix pick = new Array2DRowRealMatrix(block, last + 1);
      for (int i = 0; i < block; i++) {
        pick.setEntry(i, j * block + i, 1);
        lmi.addToEntry(j * block + i, j * block + i, omega);
      }
      pick.setColumn(last, Physics.real(channel).getColumn(j));
      lmi = lmi.add(pick.transposeMultiply(Physics.real(covariance)).multiply(pick));
    }
    lmi.addToEntry(last, last, -omega * radius * radius - power);
    return Physics.eigen(lmi).getEigenvalue(last);
  }
}
