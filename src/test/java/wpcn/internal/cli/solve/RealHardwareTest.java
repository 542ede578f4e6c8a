package wpcn.internal.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.Harvester;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.HarvesterJson;

/** Tables, power limits and harvested power, from the flags to what is printed and stored. */
class RealHardwareTest {
  /**
   * With 1 W on each antenna and equal phases the user receives (0.03 + 0.04)² W = 4.9 mW; with 2 W
   * shared freely, 5 mW. The table gives half of what exceeds 1 mW.
   */
  private static final String PROBLEM =
      """
      {"maxPower": 2, "users": [{"downlink": {"re": [[0.03], [0.04]]}, "csiError": 0,\
       "circuitPower": "1 mW",\
       "harvester": {"model": "table", "input": ["1 mW", "9 mW"], "output": [0, "4 mW"]}}]}
      """;

  @TempDir Path folder;

  private static Run charge(String problems, Object... flags) {
    Stream<Object> command = Stream.of("solve", "-", "--utility", "harvested-power");
    return Run.withInput(problems, Stream.concat(command, Stream.of(flags)).toArray());
  }

  private static double value(Run run) {
    return JsonValue.parse(run.out()).get("value").number();
  }

  @Test
  void flagsSetTheUtilityTheLimitsAndTheHarvester() throws IOException {
    assertEquals(2e-3, value(charge(PROBLEM, "--json")), 2e-7);
    assertEquals(1.95e-3, value(charge(PROBLEM, "--json", "--antenna-power", "30dBm")), 2e-7);
    assertEquals(1.3e-3, value(charge(PROBLEM, "--json", "--antenna-power=1W,562.5mW")), 2e-7);
    String fit =
        Run.withInput("in (mW),out (mW)\n1,0.3\n10,3\n", "fit", "-", "--model=table", "--json")
            .out();
    Path file = Files.writeString(folder.resolve("fit.json"), fit);
    assertEquals(1.5e-3, value(charge(PROBLEM, "--json", "--harvester", file)), 2e-7);
    assertTrue(charge(PROBLEM, "--harvester", file, "--out", file).err().contains("overwrite"));
  }

  @Test
  void harvestedPowerIsPrintedInWattsWithNoTimes() {
    Run run = charge(PROBLEM, "--antenna-power", "1W", "--gap", "1e-7");
    assertEquals("", run.err());
    assertTrue(run.out().contains("1.95 mW, guaranteed"), run.out());
    assertTrue(run.out().contains("at the limit  antennaPower[0], antennaPower[1]"), run.out());
    assertFalse(run.out().contains("bit/s") || run.out().contains("tau0"), run.out());
    assertFalse(charge(PROBLEM, "--brief").out().contains("bit/s"));
  }

  @Test
  void anInfeasibleProblemNamesTheLimitsThatBind() throws IOException {
    Path file = folder.resolve("r.csv");
    Run run = charge(PROBLEM, "--antenna-power", "100mW", "--json", "--out", file);
    assertEquals(3, run.code());
    assertEquals(
        List.of("antennaPower[0]", "antennaPower[1]"),
        JsonValue.parse(run.out()).get("bindingLimits").list().stream()
            .map(JsonValue::text)
            .toList());
    assertTrue(
        Files.readString(file).endsWith(",harvested-power,antennaPower[0] antennaPower[1],0,\n"));
  }

  @Test
  void aBatchWarnsOnceOfEachKindAndMarksEveryResult() {
    String problem = PROBLEM.replace("\"9 mW\"", "\"2 mW\"");
    Run run = charge(problem.repeat(3), "--json");
    assertEquals(2, run.err().lines().count(), run.err());
    assertTrue(
        run.err().contains("up to 200% at input[1]") && run.err().contains("past the last point"));
    assertEquals(
        3, run.out().lines().filter(line -> line.contains("\"pastTableUsers\":[0]")).count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--method=paper | method: ",
        "--tau0=0.5 | --tau0: has no meaning",
        "--antenna-power=1W,1W,1W | --antenna-power: has 3 powers",
        "--antenna-power=0 | --antenna-power: must be above 0",
        "--antenna-power=1,5W | is ambiguous",
        "--harvester=examples/harvester.csv | wpcn fit FILE.csv --model table --json",
        "--harvester=examples/paper.json | is not a harvester file",
        "--harvester=examples/none.json | no such file",
        "--harvester-a=150 | is a table; to replace it"
      })
  void whatHasNoMeaningIsRefused(String flag, String cause) {
    Run run = charge(PROBLEM.replace(",", ",\n"), flag);
    assertEquals(2, run.code());
    assertTrue(run.err().lines().findFirst().orElseThrow().contains(cause), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"r.json", "r.mat", "r.npz"})
  void theExamplesArePossibleAndTheirResultFilesVerify(String name) throws IOException {
    String lines = "";
    for (String example : List.of("hardware", "charging")) {
      lines += Files.readString(Path.of("examples", example + ".json")).replace("\n", "") + "\n";
    }
    Path file = folder.resolve(name);
    Run run = Run.withInput(lines, "solve", "-", "--out", file);
    assertEquals("Wrote " + file + " (2 problems: 2 optimal)", run.err().strip());
    Run checked = Run.withInput(lines, "verify", "-", file);
    assertEquals(
        2, checked.out().lines().filter(line -> line.matches(".*: feasible.*equal.*")).count());
  }

  @Test
  void theExampleHarvesterIsTheFitOfItsSweep() throws IOException {
    Run run = Run.of("fit", "examples/rectifier.csv", "--model", "table", "--json");
    Harvester fitted = HarvesterJson.readFile(Files.writeString(folder.resolve("fit"), run.out()));
    Harvester stored = HarvesterJson.readFile(Path.of("examples/rectifier.json"));
    for (double input = 1e-6; input < 1; input *= 1.1) {
      assertEquals(fitted.output(input), stored.output(input), 1e-12 * input);
    }
  }
}
