package wpcn.internal.ipm.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.PiecewiseCurve;

class PolylineTest {
  private static final double ROUNDING = 1e-9;

  /** A rising curve in which about every fourth segment is level. */
  private static HarvestCurve table(Random random, int points) {
    double[] inputs = new double[points];
    double[] outputs = new double[points];
    for (int i = 0; i < points; i++) {
      boolean level = i < points - 1 && random.nextInt(4) == 0;
      inputs[i] = (i == 0 ? 0 : inputs[i - 1]) + 0.1 + random.nextDouble();
      outputs[i] = (i == 0 ? 0 : outputs[i - 1]) + (level ? 0 : 0.1 + random.nextDouble());
    }
    HarvestCurve curve = new HarvestCurve();
    curve.setTable(new PiecewiseCurve(inputs, outputs));
    return curve;
  }

  @Property(seed = "1", tries = 200)
  void theHullLiesBelowTheInverseAndTheMajorantAbove(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 80) int points) {
    Random random = new Random(seed);
    HarvestCurve curve = table(random, points);
    double top = curve.output(Double.POSITIVE_INFINITY);
    double from = random.nextBoolean() ? 0 : 0.4 * top * random.nextDouble();
    double to = top * (0.6 + 0.4 * random.nextDouble());
    double focus = from + (to - from) * random.nextDouble();
    InputCurve hull = new InputCurve();
    hull.setEnvelope(curve, from, to, focus);
    InputCurve majorant = new InputCurve();
    majorant.setMajorant(curve, from, to, focus);
    double gain = random.nextDouble(3);

    assertEquals(curve.input(focus), majorant.at(focus), ROUNDING);
    assertEquals(curve.input(from), hull.leastInput, ROUNDING);
    for (int i = 0; i <= 200; i++) {
      double y = Math.min(to, from + (to - from) * i / 200);
      assertTrue(hull.at(y) <= curve.input(y) + ROUNDING);
      assertTrue(hull.profit(gain, 1, y) >= gain * y - curve.input(y) - ROUNDING);
      assertTrue(y > majorant.upper || majorant.at(y) >= curve.input(y) - ROUNDING);
    }
  }
}
