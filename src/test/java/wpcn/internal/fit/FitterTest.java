package wpcn.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import wpcn.Harvester;
import wpcn.internal.fit.curve.Reading;
import wpcn.internal.io.InputException;

class FitterTest {
  /** The paper's own form of the curve, which the fit does not use. */
  private static DoubleUnaryOperator logistic(double m, double a, double b) {
    double offset = 1 / (1 + Math.exp(a * b));
    return x -> (m / (1 + Math.exp(-a * (x - b))) - m * offset) / (1 - offset);
  }

  private static List<Reading> readings(int count, double largest, DoubleUnaryOperator curve) {
    return IntStream.rangeClosed(1, count)
        .mapToDouble(i -> largest * i / count)
        .mapToObj(x -> new Reading(x, curve.applyAsDouble(x)))
        .toList();
  }

  private static Fit fit(List<Reading> readings, Weighting weighting) {
    return Fitter.fit(
        readings.stream().mapToDouble(Reading::input).toArray(),
        readings.stream().mapToDouble(Reading::output).toArray(),
        FitOptions.of(FitOptions.Model.LOGISTIC, weighting));
  }

  private static Harvester.Logistic curve(Fit fit) {
    return (Harvester.Logistic) fit.harvester();
  }

  private static boolean warns(Fit fit, String words) {
    return fit.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  @ParameterizedTest
  @CsvSource({
    "0.024, 150, 0.014, 0.05",
    "0.024, 1500, 0.0022, 0.01",
    "0.07, 19, 0, 0.2",
    "3e-6, 2e6, 4e-5, 6e-5",
    "40, 0.1, 30, 100"
  })
  void recoversExactCurves(double m, double a, double b, double largest) {
    for (Weighting weighting : Weighting.values()) {
      Fit fit = fit(readings(60, largest, logistic(m, a, b)), weighting);
      assertEquals(m, curve(fit).saturation(), 1e-6 * m);
      assertEquals(a, curve(fit).steepness(), 1e-6 * a);
      assertEquals(b, curve(fit).threshold(), 1e-6 * largest);
      assertTrue(fit.saturationDetermined());
    }
  }

  @Property(tries = 40, seed = "4")
  void noCurveFitsBetterThanTheFit(@ForAll long seed, @ForAll Weighting weighting) {
    Random random = new Random(seed);
    double largest = Math.pow(10, -5 * random.nextDouble());
    double a = Math.pow(10, 3 * random.nextDouble() - 1) / largest;
    DoubleUnaryOperator truth = logistic(largest / 3, a, largest * random.nextDouble());
    double noise = 0.3 * random.nextDouble();
    List<Reading> readings =
        readings(
            3 + random.nextInt(20),
            largest,
            x -> truth.applyAsDouble(x) * Math.exp(noise * random.nextGaussian()));
    double fitted = cost(readings, weighting, fit(readings, weighting).harvester()::output);
    assertTrue(fitted <= cost(readings, weighting, truth) * (1 + 1e-9));
    for (int i = 0; i < 200; i++) {
      DoubleUnaryOperator rival =
          logistic(
              largest * random.nextDouble(),
              a * (0.2 + 2 * random.nextDouble()),
              largest * random.nextDouble());
      assertTrue(fitted <= cost(readings, weighting, rival));
    }
  }

  private static double cost(List<Reading> all, Weighting weighting, DoubleUnaryOperator model) {
    double sum = 0;
    for (Reading reading : all) {
      double error = model.applyAsDouble(reading.input()) - reading.output();
      sum += Math.pow(weighting == Weighting.RELATIVE ? error / reading.output() : error, 2);
    }
    return sum;
  }

  @ParameterizedTest
  @EnumSource
  void saysThatALineOrARisingCurveLeavesTheSaturationOpen(Weighting weighting) {
    Fit line = fit(readings(20, 0.01, x -> 0.4 * x), weighting);
    assertEquals(0.4, line.efficiency(), 1e-14);
    assertEquals(0, line.errors().relative(), 1e-6);
    assertFalse(line.saturationDetermined());
    assertTrue(warns(line, "do not determine M"));
    Fit rising = fit(readings(20, 0.01, x -> 1e-4 * Math.expm1(300 * x)), weighting);
    assertEquals(0, rising.errors().relative(), 1e-5);
    assertFalse(rising.saturationDetermined());
  }

  @Test
  void fitsAStepWithinTheHarvestersLimitAndSaysThatItsSlopeIsOpen() {
    Fit fit = fit(readings(10, 0.01, x -> x > 0.0075 ? 0.002 : 0), Weighting.ABSOLUTE);
    assertEquals(0.002, curve(fit).saturation(), 1e-8);
    assertEquals(0.0075, curve(fit).threshold(), 1e-4);
    assertTrue(warns(fit, "do not determine a"));
  }

  @Test
  void warnsAboveFullEfficiencyOnly() {
    Fit impossible = fit(readings(30, 0.01, logistic(0.024, 1500, 0.0022)), Weighting.ABSOLUTE);
    assertTrue(warns(impossible, "So do the readings"));
    Fit real = fit(readings(30, 0.05, logistic(0.024, 150, 0.014)), Weighting.ABSOLUTE);
    assertEquals(List.of(), real.warnings());
  }

  @Test
  void relativeWeightingLeavesOutTheNoise() {
    List<Reading> readings = new ArrayList<>(readings(30, 0.05, logistic(0.024, 150, 0.014)));
    readings.addAll(List.of(new Reading(1e-8, -2e-8), new Reading(1e-7, 1e-12), new Reading(0, 0)));
    Fit fit = fit(readings, Weighting.RELATIVE);
    assertEquals(150, curve(fit).steepness(), 1e-4);
    assertTrue(warns(fit, "leaves out 3"));
  }

  @Test
  void refusesReadingsThatCannotGiveThreeParameters() {
    List<Reading> twoInputs = List.of(new Reading(1, 0.5), new Reading(1, 0.6), new Reading(2, 1));
    assertThrows(InputException.class, () -> fit(twoInputs, Weighting.ABSOLUTE));
    assertThrows(InputException.class, () -> fit(readings(9, 1, x -> 0), Weighting.ABSOLUTE));
  }
}
