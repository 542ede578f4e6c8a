package wpcn.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.json.JsonValue;

/**
 * Files that an earlier release wrote: two drawn problems and an infeasible one, and their results.
 */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/wpcn/internal/cli/stored");
  private static final Path PROBLEMS = STORED.resolve("problems.jsonl");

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

  @Test
  void csvColumnsKeepTheirPlaces(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("results.csv");
    Run.of("solve", PROBLEMS, "--out", file);
    List<String> stored = Files.readAllLines(STORED.resolve("results.csv"));
    List<String> written = Files.readAllLines(file);
    assertTrue(written.get(0).startsWith(stored.get(0) + ","), written.get(0));
    assertEquals(stored.size(), written.size());
  }
}
