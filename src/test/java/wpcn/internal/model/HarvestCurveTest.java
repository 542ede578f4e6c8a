package wpcn.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import wpcn.Harvester;

class HarvestCurveTest {
  private static HarvestCurve logistic(double threshold) {
    HarvestCurve curve = new HarvestCurve();
    curve.setLogistic(2, 3, threshold);
    return curve;
  }

  @Property(seed = "1", tries = 200)
  void isThePapersCurveAndInvertsIt(
      @ForAll @DoubleRange(max = 4) double threshold,
      @ForAll @DoubleRange(min = 0.01, max = 4) double input) {
    HarvestCurve curve = logistic(threshold);
    double atZero = 1 / (1 + Math.exp(3 * threshold));
    double output = (2 / (1 + Math.exp(-3 * (input - threshold))) - 2 * atZero) / (1 - atZero);

    assertEquals(output, curve.output(input), 1e-12 * output);
    assertEquals(input, curve.input(output), 1e-10);
  }

  @Property(seed = "2", tries = 100)
  void noOutputOnAGridIsMoreProfitable(
      @ForAll @DoubleRange(max = 3) double threshold,
      @ForAll @DoubleRange(min = 0.05, max = 5) double gain,
      @ForAll @DoubleRange(min = 0.01, max = 1) double lower) {
    HarvestCurve curve = logistic(threshold);
    double upper = lower + 0.99;
    double best = curve.mostProfitable(gain, 1, lower, upper);
    double bestLog = curve.mostLogProfitable(gain, 1, lower, upper);

    assertTrue(best >= lower && best <= upper && bestLog >= lower && bestLog <= upper);
    for (int i = 0; i <= 990; i++) {
      double y = lower + i / 1000.0;
      assertTrue(gain * (y - best) <= curve.input(y) - curve.input(best) + 1e-12);
      assertTrue(gain * Math.log(y / bestLog) <= curve.input(y) - curve.input(bestLog) + 1e-12);
    }
  }

  @Test
  void keepsItsDigitsAtTinyInputs() {
    double slope = 2 * 3 / (1 + Math.exp(3));
    assertEquals(slope * 1e-18, logistic(1).output(1e-18), 1e-32);
    assertEquals(1e-18, logistic(1).input(slope * 1e-18), 1e-32);
  }

  @Test
  void findsThePeakEfficiency() {
    assertEquals(6.1, new Harvester.Logistic(0.024, 1500, 0.0022).peakEfficiency(), 0.05);
    assertEquals(0.81, new Harvester.Logistic(0.024, 150, 0.014).peakEfficiency(), 0.005);
    assertEquals(0.07 * 19 / 2, new Harvester.Logistic(0.07, 19, 0).peakEfficiency(), 1e-9);
  }
}
