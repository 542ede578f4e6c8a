package wpcn.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.json.JsonValue;

/**
 * Files that earlier releases wrote: two drawn problems and an infeasible one with their results,
 * and in "hardware" the results for tables, limits and harvested power, a draw and two fits.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/wpcn/internal/cli/stored");
  private static final Path PROBLEMS = STORED.resolve("problems.jsonl");
  private static final Path HARDWARE = STORED.resolve("hardware");

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "mat", "npz"})
  void storedResultsStillVerify(String format) throws IOException {
    Run run = Run.of("verify", PROBLEMS, STORED.resolve("results." + format), "--json");
    assertEquals(0, run.code(), run.err());
    List<JsonValue> verdicts = run.out().lines().map(JsonValue::parse).toList();
    assertEquals(
        List.of("feasible", "feasible", "infeasible"),
        verdicts.stream().map(verdict -> verdict.get("status").text()).toList());
    List<String> stored = Files.readAllLines(STORED.resolve("results.jsonl"));
    for (int i = 0; i < 2; i++) {
      double value = JsonValue.parse(stored.get(i)).get("value").number();
      assertEquals(value, verdicts.get(i).get("value").number(), 1e-9 * value);
      assertEquals(value, verdicts.get(i).get("optimum").get("value").number(), 1e-4 * value);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "jsonl", "mat", "npz"})
  void storedResultsForRealHardwareStillVerify(String format) throws IOException {
    Run run =
        Run.of(
            "verify",
            HARDWARE.resolve("problems.jsonl"),
            HARDWARE.resolve("results." + format),
            "--json");
    assertEquals(0, run.code(), run.err());
    List<JsonValue> verdicts = run.out().lines().map(JsonValue::parse).toList();
    List<String> stored = Files.readAllLines(HARDWARE.resolve("results.jsonl"));
    assertEquals(stored.size(), verdicts.size());
    for (int i = 0; i < stored.size(); i++) {
      JsonValue value = JsonValue.parse(stored.get(i)).get("value");
      assertEquals(
          value.isNull() ? "infeasible" : "feasible", verdicts.get(i).get("status").text());
      if (!value.isNull()) {
        assertEquals(1, verdicts.get(i).get("value").number() / value.number(), 1e-9);
        assertEquals(0, verdicts.get(i).get("shortfall").number(), 1e-4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"logistic, 3.296432", "table, 2.910865"})
  void storedHarvestersGiveTheSameOptimum(String model, double optimum) {
    Path harvester = HARDWARE.resolve(model + ".json");
    Run run =
        Run.of(
            "solve",
            HARDWARE.resolve("drawn.jsonl"),
            "--harvester",
            harvester,
            "--max-power",
            "20W",
            "--json");
    assertEquals(optimum, JsonValue.parse(run.out()).get("value").number(), 1e-4 * optimum);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "hardware"})
  void csvColumnsKeepTheirPlaces(String set, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("results.csv");
    Run.of("solve", STORED.resolve(set).resolve("problems.jsonl"), "--out", file);
    List<String> stored = Files.readAllLines(STORED.resolve(set).resolve("results.csv"));
    List<String> written = Files.readAllLines(file);
    assertTrue((written.get(0) + ",").startsWith(stored.get(0) + ","), written.get(0));
    assertEquals(stored.size(), written.size());
  }
}
