package wpcn.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.fit.curve.CurveReader;
import wpcn.internal.fit.curve.Hints;
import wpcn.internal.io.InputException;

class RepeatedSweepTest {
  private static final Path TWICE =
      Path.of("src/test/resources/wpcn/internal/fit/repeated-sweep.csv");
  private static final String HEADING = "other,Pin (dBm),Pout (mW)\n";
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Test
  void aSweepThatWasRunTwiceIsCalledSo() throws IOException {
    assertEquals(
        List.of("the sweep was run twice. The runs agree, and all their readings are used"),
        warnings(Files.readString(TWICE), NO_LIMIT));
  }

  /** The column scatters at random, or drifts; the runs go one way, or up and down. */
  @Property(tries = 200, seed = "1")
  void aMeasuredColumnIsNotBlamed(@ForAll long seed) {
    Random random = new Random(seed);
    int runs = 2 + random.nextInt(3);
    int points = 30 + random.nextInt(40);
    int values = 2 + random.nextInt(30);
    boolean drifts = random.nextBoolean();
    boolean back = random.nextBoolean();
    double jitter = random.nextBoolean() ? 0.05 : 0;
    StringBuilder text = new StringBuilder(HEADING);
    for (int i = 0; i < runs * points; i++) {
      int step = back && i / points % 2 == 1 ? points - 1 - i % points : i % points;
      int other = drifts ? (i + 5) / 13 : random.nextInt(values);
      text.append(row(other, step + jitter * random.nextDouble(), 0.5));
    }
    List<String> warnings = warnings(text.toString(), NO_LIMIT);
    assertEquals(1, warnings.size(), warnings::toString);
    String times = runs == 2 ? "twice" : runs + " times";
    assertTrue(warnings.get(0).startsWith("the sweep was run " + times), warnings::toString);
  }

  /** The rows come sweep by sweep, input by input, or shuffled. */
  @Property(tries = 200, seed = "2")
  void aColumnThatWasSetIsNamedAndOneOfItsSweepsIsEnough(@ForAll long seed) {
    Random random = new Random(seed);
    int sweeps = 2 + random.nextInt(5);
    int points = 6 + random.nextInt(30);
    int order = random.nextInt(3);
    double jitter = order < 2 && random.nextBoolean() ? 0.05 : 0;
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < sweeps * points; i++) {
      int sweep = order == 0 ? i / points : i % sweeps;
      int step = order == 0 ? i % points : i / sweeps;
      rows.add(row(900 + sweep, step - jitter * (sweep + random.nextDouble()), 0.5 / (1 + sweep)));
    }
    if (order == 2) {
      Collections.shuffle(rows, random);
    }
    String text = HEADING + String.join("", rows);
    List<String> pooled = warnings(text, NO_LIMIT);
    assertTrue(pooled.get(0).contains("--where other=90"), pooled::toString);
    assertEquals(List.of(), warnings(text, NO_LIMIT, "other=901"));
  }

  @ParameterizedTest
  @CsvSource({
    "2=252, 1, keeps only 20 of 80, scattered",
    "1=-10, 1, keeps only 2 of 80, says little",
    ", 3.2e-5, keeps only 22 of 80, says little"
  })
  void aNarrowChoiceWarns(String where, double maxInput, String count, String cause)
      throws IOException {
    String[] conditions = where == null ? new String[0] : new String[] {where};
    String warning = warnings(Files.readString(TWICE), maxInput, conditions).get(0);
    assertTrue(warning.contains(count) && warning.contains(cause), warning);
  }

  @Test
  void aFileOfTooManyReadingsIsRefusedByItsStart() {
    String text = HEADING + "1,2,3\n".repeat(130_000) + "1,never,read\n1,2,3\n";
    assertEquals(
        "has more than 100000 readings, which is the limit",
        assertThrows(InputException.class, () -> warnings(text, NO_LIMIT)).reason());
  }

  private static String row(int other, double step, double efficiency) {
    double level = step / 2 - 20;
    return other + "," + level + "," + efficiency * Math.pow(10, level / 10) + "\n";
  }

  private static List<String> warnings(String text, double maxInput, String... where) {
    Hints hints = new Hints(Hints.NONE.input(), Hints.NONE.output(), null, List.of(where));
    FitOptions options = new FitOptions(FitOptions.Model.TABLE, Weighting.ABSOLUTE, 0, maxInput);
    return Fitter.fit(CurveReader.read(text, hints), options).warnings();
  }
}
