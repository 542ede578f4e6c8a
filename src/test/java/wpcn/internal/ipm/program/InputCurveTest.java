package wpcn.internal.ipm.program;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import wpcn.internal.model.HarvestCurve;

class InputCurveTest {
  record Box(double threshold, double lower, double upper) {
    HarvestCurve harvester() {
      HarvestCurve curve = new HarvestCurve();
      curve.setLogistic(1, 4, threshold);
      return curve;
    }

    double at(double share) {
      return lower + share * (upper - lower);
    }

    /** The chord, the envelope and the exact curve. */
    InputCurve[] curves() {
      InputCurve[] curves = {new InputCurve(), new InputCurve(), new InputCurve()};
      curves[0].setChord(harvester(), lower, upper);
      curves[1].setEnvelope(harvester(), lower, upper, Double.NaN);
      curves[2].setExact(harvester(), lower, upper);
      return curves;
    }
  }

  @Provide
  Arbitrary<Box> boxes() {
    Arbitrary<Double> unit = Arbitraries.doubles().between(0, 0.95);
    return Combinators.combine(unit, unit, unit)
        .as((b, from, share) -> new Box(2 * b, from, from + (share + 0.04) * (1 - from)));
  }

  @Property(seed = "1", tries = 100)
  void relaxationsAreConvexOrderedAndExactAtTheEnds(@ForAll("boxes") Box box) {
    InputCurve[] curves = box.curves();
    for (int i = 0; i <= 100; i++) {
      double y = box.at(i / 100.0);
      assertTrue(curves[0].at(y) <= curves[1].at(y) + 1e-12);
      assertTrue(curves[1].at(y) <= curves[2].at(y) + 1e-12);
      assertTrue(i == 0 || curves[1].slopeAt(box.at((i - 1) / 100.0)) <= curves[1].slopeAt(y));
    }
    assertEquals(curves[2].at(box.lower()), curves[0].at(box.lower()), 1e-12);
    assertEquals(curves[2].at(box.upper()), curves[0].at(box.upper()), 1e-12);
  }

  @Property(seed = "2", tries = 100)
  void derivativesMatchFiniteDifferences(
      @ForAll("boxes") Box box, @ForAll @DoubleRange(min = 0.05, max = 0.95) double share) {
    double y = box.at(share);
    double step = 1e-6 * (box.upper() - box.lower());
    for (InputCurve curve : box.curves()) {
      double slope = (curve.at(y + step) - curve.at(y - step)) / (2 * step);
      double bend = (curve.slopeAt(y + step) - curve.slopeAt(y - step)) / (2 * step);
      curve.evaluate(y);
      assertEquals(slope, curve.slope, 1e-6 * slope);
      assertEquals(bend, curve.curvature, 1e-5 * (slope + Math.abs(bend)));
    }
  }

  @Property(seed = "3", tries = 100)
  void profitIsTheMaximumOverTheBox(
      @ForAll("boxes") Box box, @ForAll @DoubleRange(min = 0.1, max = 8) double gain) {
    for (int shape = 0; shape < 2; shape++) {
      InputCurve curve = box.curves()[shape];
      double best = Double.NEGATIVE_INFINITY;
      for (int i = 0; i <= 2000; i++) {
        best = Math.max(best, gain * box.at(i / 2000.0) - curve.at(box.at(i / 2000.0)));
      }
      assertTrue(curve.profit(gain, 1, 0) >= best - 1e-12);
      assertEquals(best, curve.profit(gain, 1, 0), 1e-4);
    }
  }
}
