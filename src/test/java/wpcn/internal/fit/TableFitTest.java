package wpcn.internal.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.Harvester;
import wpcn.internal.io.InputException;

class TableFitTest {
  private static final FitOptions TABLE = FitOptions.of(FitOptions.Model.TABLE, Weighting.ABSOLUTE);

  private static Harvester.Table table(Fit fit) {
    return (Harvester.Table) fit.harvester();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  /** The share by which a warning says, to two digits, that thinning lowered the table. */
  private static double statedLoss(Fit fit) {
    return fit.warnings().stream()
        .filter(warning -> warning.contains("thinned"))
        .mapToDouble(warning -> Double.parseDouble(warning.replaceAll(".* |%", "")) / 100)
        .sum();
  }

  @Test
  void takesTheLeastReadingFromEachInputOn() {
    Fit fit = Fitter.fit(numbers("8 2 4 4 6 0 10 12"), numbers("2.5 1 2 1.5 3 0.1 2.5 4"), TABLE);
    assertArrayEquals(new double[] {2 - 2e-9, 2, 4, 6, 10, 12}, table(fit).inputs(), 1e-15);
    assertArrayEquals(new double[] {0, 1, 1.5, 2.5, 2.5, 4}, table(fit).outputs());
  }

  @Test
  void aDeadZoneEndsAtItsLastReading() {
    Fit fit = Fitter.fit(numbers("1 2 3 4 5"), numbers("0 0.01 -0.01 1 2"), TABLE);
    assertEquals(new Harvester.Table(numbers("3 4 5"), numbers("0 1 2")), fit.harvester());
  }

  /**
   * Sweeps with repeats, noise, dead zones, steps and convex stretches, of up to 4,000 readings.
   */
  @Property(tries = 60, seed = "9")
  void neverPromisesMoreThanWasMeasuredFromThereOn(@ForAll long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(random.nextBoolean() ? 30 : 4000);
    double noise = random.nextBoolean() ? 0 : Math.pow(10, -4 * random.nextDouble() - 0.5);
    double exponent = 0.3 + 3 * random.nextDouble();
    double dead = random.nextBoolean() ? 0 : 0.01 * random.nextDouble();
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 0; i < count; i++) {
      boolean repeat = i > 0 && random.nextInt(5) == 0;
      x[i] = i == 0 ? 1 : repeat ? x[random.nextInt(i)] : Math.pow(10, -4 * random.nextDouble());
      double truth = x[i] < dead ? 0 : 0.2 * Math.pow(x[i], exponent) + (x[i] > 0.3 ? 0.1 : 0);
      y[i] = truth * Math.exp(noise * random.nextGaussian());
    }
    Fit fit = Fitter.fit(x, y, TABLE);
    double loss = statedLoss(fit);
    assertTrue(loss < 0.02, "" + loss);
    for (double input : x) {
      double least = Double.POSITIVE_INFINITY;
      for (int j = 0; j < count; j++) {
        least = x[j] >= input ? Math.min(least, y[j]) : least;
      }
      // The table never falls, so this bounds it at every lower input too.
      double promised = fit.harvester().output(input);
      assertTrue(promised <= least, promised + " > " + least);
      assertEquals(least, promised, 1.05 * loss * least);
    }
    double first = Arrays.stream(x).min().orElseThrow();
    assertEquals(0, fit.harvester().output(first * (1 - TableFit.STEP_WIDTH)));
  }

  @Test
  void thinningStaysBelowAConvexCurveAndSaysByHowMuch() {
    double[] x = IntStream.rangeClosed(1, 50_000).mapToDouble(i -> i * 2e-5).toArray();
    Fit fit = Fitter.fit(x, Arrays.stream(x).map(v -> v * v / 2).toArray(), TABLE);
    assertEquals(Harvester.Table.MAX_POINTS, table(fit).inputs().length, 20);
    assertEquals(1, fit.warnings().size());
    double stated = statedLoss(fit);
    assertTrue(stated < 1e-4, "" + stated);
    for (double input : x) {
      double share = fit.harvester().output(input) / (input * input / 2);
      assertTrue(share <= 1 && share >= 1 - 1.05 * stated, "" + share);
    }
  }

  @Test
  void aCollapseIsNamedWithTheFlagThatCutsItOff() {
    double[] x = numbers("0.001 0.002 0.0039811 0.008");
    double[] y = numbers("0.0004 0.001 0.002 0.0007");
    Fit whole = Fitter.fit(x, y, TABLE);
    assertEquals(0.0007, whole.harvester().output(0.004));
    assertTrue(whole.warnings().get(0).matches(".*collapses.*--max-input 3.99mW"));
    Fit cut = Fitter.fit(x, y, new FitOptions(TABLE.model(), TABLE.weighting(), 0, 0.00399));
    assertEquals(0.002, cut.harvester().output(0.004));
    assertEquals(List.of(), cut.warnings());
    y[3] = 0;
    String refusal = assertThrows(InputException.class, () -> Fitter.fit(x, y, TABLE)).reason();
    assertTrue(refusal.contains("--max-input"), refusal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 20 30 40       | 4 9 0.1 20             | dips from 9 W",
        "10 20 30 10 20 30 | 4 9 15 2 5 8           | several sweeps",
        "10 20 30 11 21 31 41 | 4 9 15 2 5 8 16     | several sweeps",
        "10 20 30 40       | 4 9 9.999 9.999        | clipped; leave those readings out with --max-input 20000mW",
        "10 20 30          | 1 4 6.5535             | clipped",
        "10 20 30          | 4 30 31                | 100% efficiency"
      })
  void warnsOfDoubtfulReadings(String inputs, String outputs, String words) {
    List<String> warnings = Fitter.fit(numbers(inputs), numbers(outputs), TABLE).warnings();
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), "" + warnings);
  }

  @Test
  void repeatsThatAgreeAndGentleSaturationAreNoCauseForWarning() {
    double[] x = numbers("10 20 30 36 40 50 60 10 20 30");
    double[] y = numbers("4 8 9.8 9.9 10 10 10 4.1 7.9 9.7");
    assertEquals(List.of(), Fitter.fit(x, y, TABLE).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 | 1 | output: has 1",
        "1 NaN | 0 1 | input[1]: must",
        "-9 2 | 0 1 | input[0]: -9"
      })
  void badArraysAreRefusedByName(String inputs, String outputs, String start) {
    String message =
        assertThrows(
                InputException.class, () -> Fitter.fit(numbers(inputs), numbers(outputs), TABLE))
            .reason();
    assertTrue(message.startsWith(start), message);
  }
}
