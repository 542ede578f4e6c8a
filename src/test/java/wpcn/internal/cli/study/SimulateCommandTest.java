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
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.Result;
import wpcn.Solver;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

class SimulateCommandTest {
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
        "--draws=3 --scheme=linear"
      })
  void rowsFromOtherSettingsAreNeverUsed(String other) {
    Path file = folder.resolve("saved");
    assertEquals(0, simulate("--draws=3 --checkpoint", file).code());
    Run run = simulate(other + " --json --checkpoint", file);
    assertEquals(simulate(other + " --json").out(), run.out());
    assertFalse(run.err().contains("Resuming"));
    assertTrue(simulate("--draws=3 --checkpoint", file).err().contains("2 of 2 rows"));
  }

  /** The stored mean is one that no solve gives, so it can only have come from the file. */
  @Test
  void aVersionOneCheckpointIsRead() throws IOException {
    Path file = folder.resolve("saved");
    Files.copy(Path.of("src/test/resources/wpcn/internal/cli/study/version-1.checkpoint"), file);
    Run run = simulate("--draws=3 --objective=max-sum --json --checkpoint", file);
    assertEquals(123, rows(run).get(0).get("sumThroughput").number());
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
