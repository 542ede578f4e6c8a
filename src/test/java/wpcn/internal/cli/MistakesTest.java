package wpcn.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slips on the command line, which every command should meet in the same way. */
class MistakesTest {
  private static final String EXPORT = "export examples/two-sensors.json --tau0=0.5";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "scenario.json, in.json, generate --draws=1 --scenario, --out",
    "scenario.json, in.json, simulate --draws=1 --json --scenario, --out",
    "two-sensors.json, in.json, solve, --out",
    "two-sensors.json, in.json, export --tau0=0.5, --out",
    "harvester.csv, in.svg, fit, --plot"
  })
  void noInputIsOverwritten(String example, String name, String command, String flag)
      throws IOException {
    Path original = Path.of("examples", example);
    Path input = Files.copy(original, folder.resolve(name));
    assertRefused(run(command, input, flag, folder.resolve(".").resolve(name)), "overwrite");
    assertEquals(-1, Files.mismatch(original, input));
  }

  @ParameterizedTest
  @CsvSource({
    "generate --draws=2, a.json, .jsonl",
    "generate --draws=1, a.MAT, .jsonl",
    "simulate --draws=1 --json, a.csv, .jsonl",
    "simulate --draws=1 --csv, a.xlsx, .csv",
    EXPORT + ", a.mat, .cbf"
  })
  void noFileIsNamedForAnotherFormat(String command, String name, String advice) {
    assertRefused(run(command, "--out", folder.resolve(name)), "end its name in " + advice);
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @Test
  void oneGeneratedProblemMayBeAJsonFile() {
    Path file = folder.resolve("one.json");
    assertEquals(0, run("generate --draws=1 --out", file).code());
    assertEquals(0, run("solve", file).code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"generate --draws=1", "simulate --draws=1 --json", EXPORT})
  void aDashIsStandardOutput(String command) {
    assertEquals(run(command), run(command, "--out", "-"));
  }

  @Test
  void aUnitAfterASpaceIsPointedOut() {
    assertRefused(run("solve examples/paper.json --max-power 35 dBm"), "with no space");
    assertRefused(run("solve channels.mat --circuit-power 5 uW"), "with no space");
  }

  @Test
  void aResultInPlaceOfAProblemIsPointedOut() {
    assertRefused(
        run("verify examples/two-sensors-result.json examples/two-sensors.json"), "is a result");
  }

  @Test
  void helpIsAlsoAWord() {
    assertEquals(run("solve --help"), run("help solve"));
    assertEquals(run("--help"), run("help"));
  }

  private static Run run(String words, Object... more) {
    return Run.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  private static void assertRefused(Run run, String reason) {
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().contains(reason), run.err());
  }
}
