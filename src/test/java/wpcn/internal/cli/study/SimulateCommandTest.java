package wpcn.internal.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.Result;
import wpcn.Solver;
import wpcn.Status;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

class SimulateCommandTest {
  private static final String FITTED = "--harvester-a=150 --harvester-b=14mW";

  @TempDir Path folder;

  private static Run simulate(String words, Object... more) {
    Stream<String> first = Arrays.stream(("simulate " + words).split(" "));
    return Run.of(Stream.concat(first, Arrays.stream(more)).toArray());
  }

  private static List<JsonValue> rows(Run run) {
    assertEquals(0, run.code(), run.err());
    return run.out().lines().map(JsonValue::parse).toList();
  }

  @Test
  void theMeansAreThoseOfTheDrawsSolvedOneByOne() {
    Scenario scenario = Scenario.defaults().with(Parameter.MAX_POWER, 0.5);
    Solver solver = new Solver();
    List<Result> feasible =
        IntStream.range(0, 40)
            .mapToObj(i -> solver.solve(scenario.draw(3, i)))
            .filter(Result::hasAllocation)
            .toList();
    List<JsonValue> rows = rows(simulate("--seed 3 --draws 40 --max-power 500mW --json"));
    JsonValue row = rows.get(0);
    assertEquals(
        List.of("max-sum", "max-min"), rows.stream().map(r -> r.get("objective").text()).toList());
    assertEquals("proposed", row.get("scheme").text());
    assertTrue(feasible.size() > 5 && feasible.size() < 35);
    assertEquals(1 - feasible.size() / 40.0, row.get("infeasibleShare").number(), 1e-12);
    double sum = feasible.stream().mapToDouble(Result::value).sum();
    assertEquals(sum / 40, row.get("sumThroughput").number(), 1e-9);
    double time = feasible.stream().mapToDouble(Result::tau0).sum();
    assertEquals(time / feasible.size(), row.get("tau0").number(), 1e-12);
  }

  @Test
  void harvestedPowerUnderLimitsIsThatOfTheGeneratedProblems() throws IOException {
    Path curve =
        Files.writeString(
            folder.resolve("curve.json"),
            "{\"model\": \"table\", \"input\": [1e-5, 1e-3], \"output\": [0, 4e-4]}");
    String flags =
        "--draws=8 --objective=max-min --utility=harvested-power --antenna-power=1W --max-power=5W --max-distance=15 --harvester="
            + curve;
    Path problems = folder.resolve("problems.jsonl");
    Run.of((Object[]) ("generate " + flags + " --out=" + problems).split(" "));
    double total =
        Run.of("solve", "--json", problems)
            .out()
            .lines()
            .map(JsonValue::parse)
            .filter(result -> result.get("status").text().equals("optimal"))
            .mapToDouble(result -> result.get("value").number())
            .sum();
    Run run =
        simulate(flags + " --json --scheme=proposed,linear --checkpoint", folder.resolve("saved"));
    assertTrue(total > 0);
    assertEquals(total / 8, rows(run).get(0).get("minHarvestedPower").number(), 2e-4 * total / 8);
    assertTrue(run.err().contains("past the last point"), run.err());
    assertEquals(
        run.out(),
        simulate(flags + " --json --scheme=proposed,linear --checkpoint", folder.resolve("saved"))
            .out());
    Files.writeString(curve, Files.readString(curve).replace("4e-4", "5e-4"));
    assertFalse(
        simulate(flags + " --checkpoint", folder.resolve("saved")).err().contains("Resuming"));
  }

  @Test
  void noBitDependsOnTheThreadsOrOnTheOtherPoints() {
    String common = "--draws 25 --scheme all --json --sweep ";
    Run one = simulate(common + "users=5,2 --threads 1");
    assertEquals(16, rows(one).size());
    assertEquals(one, simulate(common + "users=5,2 --threads 3"));
    assertTrue(one.out().endsWith(simulate(common + "users=2").out()));
  }

  @Test
  void unsolvedDrawsAreCountedAndAnnounced() {
    Run run = simulate("--draws 5 --time-limit 1e-9 --max-power 27dBm --objective max-sum --json");
    assertTrue(rows(run).get(0).get("timedOutShare").number() > 0);
    assertTrue(run.err().contains("time limit"), run.err());
  }

  @Test
  void aRunCutOffAnywhereResumesToTheSameResults() throws IOException {
    String command = "--draws 4 --method fast --sweep users=1:3 --csv --checkpoint";
    Path file = folder.resolve("saved");
    String expected = simulate(command, file).out();
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length += whole.length / 7) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertEquals(expected, simulate(command, file).out());
      Run again = simulate(command, file);
      assertEquals(expected, again.out());
      assertTrue(again.err().contains("6 of 6 rows"), again.err());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--draws=3 --seed=2",
        "--draws=4",
        "--draws=3 --method=fast",
        "--draws=3 --gap=0.1",
        "--draws=3 --user-gain=1dBi",
        "--draws=3 --harvester-efficiency=0.5",
        "--draws=3 --scheme=linear",
        "--draws=3 --antenna-power=1W",
        "--draws=3 --max-beams=1",
        "--draws=3 --phase-only",
        "--draws=3 --phase-bits=2",
        "--draws=3 --antenna-power=1W,1W,1W,2W"
      })
  void rowsFromOtherSettingsAreNeverUsed(String other) {
    Path file = folder.resolve("saved");
    assertEquals(0, simulate("--draws=3 --checkpoint", file).code());
    Run run = simulate(other + " --json --checkpoint", file);
    assertEquals(simulate(other + " --json").out(), run.out());
    assertFalse(run.err().contains("Resuming"));
    assertTrue(simulate("--draws=3 --checkpoint", file).err().contains("2 of 2 rows"));
  }

  @Test
  void eachTransmitterResumesOnlyItsOwnRows() {
    String common = " --draws=2 --users=2 --method=fast --objective=max-sum --checkpoint";
    List<String> transmitters =
        List.of(
            "--max-beams=1", "--max-beams=2", "--phase-only", "--phase-bits=1", "--phase-bits=2");
    for (boolean again : List.of(false, true)) {
      for (String flag : transmitters) {
        Run run = simulate(flag + common, folder.resolve("saved"));
        assertEquals(again, run.err().contains("1 of 1 rows"), flag + run.err());
      }
    }
  }

  @Test
  void drawsWithoutABeamAreUnsolvedAndCountAsZero() {
    Scenario scenario = Scenario.defaults().with(Parameter.MAX_POWER, 1);
    Solver solver = new Solver();
    List<Result> results =
        IntStream.range(0, 20)
            .mapToObj(i -> solver.solve(scenario.draw(1, i).toBuilder().phaseBits(1).build()))
            .toList();
    long unknown = results.stream().filter(each -> each.status() == Status.UNKNOWN).count();
    double sum = results.stream().filter(Result::hasAllocation).mapToDouble(Result::value).sum();
    assertTrue(unknown > 0 && sum > 0);
    Run run =
        simulate("--draws=20 --max-power=1W --objective=max-sum --json --sweep phaseBits=1,none");
    JsonValue limited = rows(run).get(0);
    JsonValue free = rows(run).get(1);
    assertTrue(run.out().startsWith("{\"phaseBits\":1,") && free.get("phaseBits").isNull());
    assertEquals(unknown / 20.0, limited.get("unsolvedShare").number(), 1e-12);
    assertEquals(sum / 20, limited.get("sumThroughput").number(), 1e-9);
    assertEquals(free.get("infeasibleShare").number(), limited.get("infeasibleShare").number());
    assertTrue(run.err().contains("there is none: " + unknown + "."), run.err());
  }

  @ParameterizedTest
  @CsvSource({
    "'--objective=max-sum,min-power', min-power is offered only by solve",
    "--method=paper --phase-bits=2, cannot keep to phaseBits",
    "'--phase-only --sweep maxBeams=1,2', phaseOnly sends one beam",
    "--phase-only=false --phase-bits=2, phaseOnly: is false",
    "'--sweep phaseOnly=0,1', phaseOnly is no number"
  })
  void whatCannotBeSimulatedIsRefusedByName(String flags, String reason) {
    Run run = simulate(flags);
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().contains(reason), run.err());
  }

  @Test
  void theSecondReleasesCheckpointIsResumed() throws IOException {
    Path stored = Path.of("src/test/resources/wpcn/internal/cli/study/release-1.1.0.checkpoint");
    Path file = Files.copy(stored, folder.resolve("saved"));
    Run run = simulate("--draws=3 --antenna-power=1W --utility=harvested-power --checkpoint", file);
    assertTrue(run.err().contains("2 of 2 rows"), run.err());
  }

  /** The stored mean is one that no solve gives, so it can only have come from the file. */
  @Test
  void aVersionOneCheckpointIsRead() throws IOException {
    Path file = folder.resolve("saved");
    Files.copy(Path.of("src/test/resources/wpcn/internal/cli/study/version-1.checkpoint"), file);
    Run run = simulate("--draws=3 --objective=max-sum --json --checkpoint", file);
    assertEquals(123, rows(run).get(0).get("sumThroughput").number());
  }

  @Test
  void theReleasesCheckpointGivesItsRowsAndNoStrictSumThatItLacks() throws IOException {
    Path stored = Path.of("src/test/resources/wpcn/internal/cli/study");
    Path file = Files.copy(stored.resolve("release-1.0.0.checkpoint"), folder.resolve("saved"));
    Run run =
        simulate(
            "--draws=6 --scheme=all --objective=max-sum --json " + FITTED + " --checkpoint", file);
    List<String> before = Files.readAllLines(stored.resolve("release-1.0.0-rows.jsonl"));
    List<String> now = run.out().lines().toList();
    for (int i = 0; i < before.size(); i++) {
      assertTrue(now.get(i).startsWith(before.get(i).replace("}", ",")), now.get(i));
    }
    List<JsonValue> rows = rows(run);
    assertEquals(
        List.of(false, true, true, false),
        rows.stream().map(row -> row.get("strictSumThroughput").isNull()).toList());
    assertEquals(
        rows.get(0).get("sumThroughput").number(), rows.get(0).get("strictSumThroughput").number());
    assertTrue(
        run.err().contains("4 of 4 rows") && run.err().contains("strict sum (2)"), run.err());
  }

  /**
   * A run's first draws are those of a shorter run, so each draw's own values can be told apart.
   */
  @Test
  void theStrictMeanDropsExactlyTheDrawsWithAnUnpoweredUser() {
    double sum = 0;
    double unpowered = 0;
    double strict = 0;
    for (int draws = 1; draws <= 10; draws++) {
      String flags =
          "--scheme=linear --objective=max-sum --method=fast --json --max-distance=12 --assumed-efficiency=0.42 ";
      JsonValue row = rows(simulate(flags + FITTED + " --draws", draws)).get(0);
      double newSum = draws * row.get("sumThroughput").number();
      double newUnpowered = draws * row.get("unpoweredShare").number();
      strict += newUnpowered > unpowered + 0.1 ? 0 : newSum - sum;
      sum = newSum;
      unpowered = newUnpowered;
      assertEquals(strict, draws * row.get("strictSumThroughput").number(), 1e-9);
      assertEquals(row.get("minThroughput").number(), row.get("strictMinThroughput").number());
    }
    assertTrue(strict > 0 && strict < sum - 0.1, strict + " of " + sum);
  }

  @ParameterizedTest
  @ValueSource(strings = {"my notes\n", "{\"format\":\"wpcn-checkpoint\",\"version\":2}\n"})
  void otherFilesAreLeftAlone(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("saved"), content);
    assertEquals(2, simulate("--draws=1 --checkpoint", file).code());
    assertEquals(content, Files.readString(file));
  }

  @Test
  void aFinishedRunLeavesOnlyItsResults() throws IOException {
    Path file = folder.resolve("out.csv");
    String command = "--draws 3 --sweep maxPower=30,40dBm";
    assertEquals("", simulate(command + " --out", file).out());
    assertEquals(simulate(command + " --csv").out(), Files.readString(file));
    assertTrue(Files.readString(file).contains("\n10.0,40.0,proposed,max-min,"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
