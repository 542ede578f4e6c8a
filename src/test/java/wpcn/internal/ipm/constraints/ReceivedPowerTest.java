package wpcn.internal.ipm.constraints;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import wpcn.ComplexMatrix;
import wpcn.Draws;
import wpcn.Physics;
import wpcn.internal.model.ScaledUser;

class ReceivedPowerTest {
  private static final double STEP = 1e-3;

  /** The gradient and the curvature are taken as the Newton system assembles them. */
  @Property(seed = "1", tries = 60)
  void derivativesMatchFiniteDifferences(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 6) int n,
      @ForAll @IntRange(min = 1, max = 3) int columns,
      @ForAll @DoubleRange(max = 0.5) double error) {
    Random random = new Random(seed);
    ComplexMatrix channel = Draws.gaussian(random, n, columns);
    ScaledUser user = new ScaledUser();
    user.antennas = columns;
    user.radius = error * Physics.real(channel).getFrobeniusNorm();
    double[] values = random.doubles(n, 1, 4).toArray();
    double[] direction = random.doubles((long) n * n, -1, 1).toArray();
    Hermitian layout = new Hermitian();
    layout.resize(n);
    ReceivedPower power = new ReceivedPower();
    power.evaluate(n, values, channel.toInterleaved(), user);
    double[] vectors = new double[2 * n * n];
    power.differentiate(n, layout, channel.toInterleaved(), user, vectors, 0, n * n);
    double[] blocks = new double[n * n * n];
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = 2 * power.resolvent[i / (n * n)] * vectors[i % (n * n)];
    }
    double[] matrix = new double[n * n * n * n];
    ColumnForm form = new ColumnForm();
    form.resize(n, n * n, true);
    form.addTo(blocks, matrix);
    Hermitian.substituteTrace(n, vectors, 0);
    Hermitian.substituteTrace(n, vectors, n * n);
    double slope = 0;
    double shift = 0;
    double bend = 0;
    for (int i = 0; i < n * n; i++) {
      slope += vectors[i] * direction[i];
      shift += vectors[n * n + i] * direction[i];
      for (int j = 0; j <= i; j++) {
        bend -= (i == j ? 1 : 2) * matrix[i * n * n + j] * direction[i] * direction[j];
      }
    }
    bend += power.shiftWeight * shift * shift;

    Hermitian.restoreTrace(n, direction);
    double[] at = new double[3];
    for (int side = -1; side <= 1; side++) {
      double[] moved = new double[2 * n * n];
      layout.toMatrix(direction, 1, moved);
      for (int i = 0; i < moved.length; i++) {
        moved[i] = side * STEP * moved[i] + (i % (2 * n + 2) == 0 ? values[i / (2 * n + 2)] : 0);
      }
      at[side + 1] =
          Physics.received(ComplexMatrix.ofInterleaved(n, n, moved), channel, user.radius);
    }
    assertEquals(at[1], power.value, 1e-12 * at[1]);
    assertEquals((at[2] - at[0]) / (2 * STEP), slope, 1e-5 * at[1]);
    assertEquals((at[2] - 2 * at[1] + at[0]) / (STEP * STEP), bend, 1e-5 * at[1]);
  }
}
