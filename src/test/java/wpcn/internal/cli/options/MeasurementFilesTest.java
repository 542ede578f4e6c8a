package wpcn.internal.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

/** Files as testbeds and network analysers write them. */
class MeasurementFilesTest {
  private static final String FILES = "src/test/resources/wpcn/internal/cli/options/";
  private static final String CHARGING =
      " --json --utility harvested-power --objective max-min --harvester-efficiency 1"
          + " --circuit-power 0 --csi-error 0 --max-power 1W";

  private static Run solve(String words) {
    return Run.of((Object[]) ("solve " + words + CHARGING).split(" "));
  }

  private static void assertValue(double watts, String line) {
    assertEquals(watts, JsonValue.parse(line).get("value").number(), 1e-4 * watts);
  }

  @Test
  void classicNetCdfIsSolved() {
    Run run =
        solve(
            FILES
                + "classic.nc --downlink-var csi_real --downlink-imag-var csi_imag"
                + " --downlink-axes user,station");
    assertEquals(0, run.code(), run.err());
    assertValue(124.244e-6, run.out());
  }

  @Test
  void aVariableThatEndsBeforeItsDimensionHasAnInvalidDraw() {
    List<String> draws = solve(FILES + "short.nc").out().lines().toList();
    assertEquals(3, draws.size());
    assertValue(1.01925e-3, draws.get(0));
    assertValue(1.19078e-3, draws.get(1));
    assertEquals("invalid", JsonValue.parse(draws.get(2)).get("status").text());
    assertTrue(draws.get(2).contains("never written"), draws.get(2));
  }

  @Test
  void aScaleFactorOnComplexNumbersIsAmbiguous() {
    Run run = solve(FILES + "scaled.nc");
    assertEquals(2, run.code());
    assertTrue(run.err().contains("G: has a scale_factor"), run.err());
  }

  @Test
  void aTouchstoneFileUnderAnyNamePointsToTheRecipe(@TempDir Path folder) throws IOException {
    Path file = Path.of(FILES, "link.s3p");
    for (Path each : List.of(file, Files.copy(file, folder.resolve("link.txt")))) {
      Run run = solve(each.toString());
      assertEquals(2, run.code());
      assertTrue(run.err().contains("\"Touchstone\" in docs/array-files.md"), run.err());
    }
    assertTrue(Files.readAllLines(Path.of("docs/array-files.md")).contains("## Touchstone"));
  }
}
