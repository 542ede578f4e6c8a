package wpcn.internal.cli.fit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.Harvester;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.HarvesterJson;

class FitCommandTest {
  private static final Path EXAMPLE = Path.of("examples/harvester.csv");
  private static final Path CURVES = Path.of("src/test/resources/wpcn/internal/fit");

  /** The expected values are SciPy's, from curve_fit on the same file. */
  @Test
  void fitsTheExample() {
    Run run = Run.of("fit", EXAMPLE, "--json");
    assertEquals(new Run(0, run.out(), ""), run);
    JsonValue json = JsonValue.parse(run.out());
    assertExampleCurve(json);
    assertEquals(1.758e-4, json.get("rmsError").number(), 1e-7);
    assertEquals(0.4308, json.get("linear").get("efficiency").number(), 1e-4);
  }

  @Test
  void theLastLineCanBePastedIntoAProblem() {
    String last = Run.of("fit", EXAMPLE).out().lines().reduce("", (a, b) -> b);
    assertExampleCurve(JsonValue.parse("{" + last + "}"));
  }

  private static void assertExampleCurve(JsonValue json) {
    var curve = (Harvester.Logistic) HarvesterJson.read(json.get("harvester"));
    assertEquals(0.0199203, curve.saturation(), 1e-7);
    assertEquals(120.495, curve.steepness(), 1e-3);
    assertEquals(0.0119901, curve.threshold(), 1e-7);
  }

  @Test
  void encodingsGiveTheSameFit() {
    String text = "Pin (µW);Pout (µW)\r\n100;20,5\r\n200;70\r\n400;160\r\n800;200\r\n";
    Run plain = Run.withInput(text, "fit", "-", "--json");
    assertEquals(0, plain.code());
    assertEquals(plain, Run.withInput(text.getBytes(UTF_16), "fit", "-", "--json"));
    assertEquals(plain, Run.withInput(text.getBytes(ISO_8859_1), "fit", "-", "--json"));
  }

  @Test
  void plotsBothModels(@TempDir Path folder) throws IOException {
    Path plot = folder.resolve("fit.svg");
    Run run = Run.of("fit", EXAMPLE, "--weighting", "relative", "--plot", plot);
    if (run.code() == 0) {
      String svg = Files.readString(plot);
      assertTrue(svg.contains("logistic") && svg.contains("linear") && svg.contains("measured"));
    } else {
      assertTrue(run.err().contains("font") && run.out().contains("\"harvester\""), run.err());
    }
  }

  @Test
  void aMissingUnitIsBadInput() {
    Run run = Run.withInput("1,0.5\n2,0.9\n3,1\n", "fit", "-", "--input-unit", "mW");
    assertEquals(2, run.code());
    assertTrue(run.err().startsWith("error: standard input: column 2: has no known unit"));
  }

  @Test
  void aLogisticCurveThatOverstatesADeadZoneSaysWhereAndOffersTheTable() {
    Run run = Run.of("fit", CURVES.resolve("dead-zone.csv"));
    assertEquals(0, run.code());
    assertTrue(run.err().contains("inputs: 10 uW (-20.0 dBm) to 398.1 uW"), run.err());
    assertTrue(run.err().contains("--model table"));
  }

  @Test
  void pooledSweepsAndClippedReadingsAreNamedAndCanBeLeftOut() {
    String command =
        "fit "
            + CURVES.resolve("sweeps-mixed-clipped.csv")
            + " --model table --json --input-column level_dbm";
    for (String output : List.of(" --output-column pwr_pw", " --output-unit %")) {
      Run pooled = Run.of((Object[]) (command + output).split(" "));
      assertTrue(pooled.err().contains("--where freq_mhz=860"), pooled.err());
      assertTrue(pooled.err().contains("clipped"), pooled.err());
      String chosen = command + output + " --where freq_mhz=900 --max-input 10dBm";
      Run run = Run.of((Object[]) chosen.split(" "));
      assertEquals("", run.err());
      Harvester table = HarvesterJson.read(JsonValue.parse(run.out()).get("harvester"));
      assertEquals(0.4 * 3e-3, table.output(3e-3), 1e-11);
      assertEquals(4e-3, table.output(1), 1e-11);
    }
  }
}
