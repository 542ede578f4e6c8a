package wpcn.internal.cli.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.cli.Main;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.ProblemWriter;
import wpcn.internal.study.Scenario;

class SolveCommandTest {
  static final Path SENSORS = Path.of("examples/two-sensors.json");
  private static final Path CHANNELS = Path.of("src/test/resources/wpcn/internal/io/arrays");

  @TempDir Path folder;

  static String sensorsLine() throws IOException {
    return Files.readString(SENSORS).replace("\n", "") + "\n";
  }

  @Test
  void solvesTheExampleToItsKnownOptimum() {
    Run run = Run.of("solve", SENSORS, "--json", "--gap", "1e-6");
    JsonValue result = JsonValue.parse(run.out());
    assertEquals(List.of(0, ""), List.of(run.code(), run.err()));
    assertEquals("optimal", result.get("status").text());
    assertEquals(0.337894, result.get("value").number(), 1e-6);
    assertEquals(0.713, result.get("tau0").number(), 1e-3);
    List<JsonValue> users = result.get("users").list();
    double sum =
        users.get(0).get("throughput").number() + 2 * users.get(1).get("throughput").number();
    assertEquals(result.get("value").number(), sum, 1e-12);
  }

  @Test
  void printsATableAndWarnsOnceAboutThePapersCurve() {
    Run run = Run.of("solve", "examples/paper.json");
    assertEquals(0, run.code());
    assertTrue(run.out().startsWith("a draw of the paper's scenario: optimal"), run.out());
    assertTrue(run.out().contains("throughput (bit/s/Hz)"));
    assertEquals(1, run.err().lines().filter(line -> line.contains("above 100%")).count());
  }

  @Test
  void flagsOverrideTheFile() {
    JsonValue result =
        json(SENSORS, "--objective", "max-min", "--tau0", "400ms", "--weights", "1,3");
    List<JsonValue> users = result.get("users").list();
    assertEquals("max-min", result.get("objective").text());
    assertEquals(0.4, result.get("tau0").number(), 1e-12);
    assertEquals(result.get("value").number(), users.get(1).get("throughput").number() / 3, 1e-5);
  }

  @Test
  void anInfeasibleProblemSaysWhatWouldHelp() {
    Run run = Run.of("solve", SENSORS, "--json", "--max-power", "-10dBm");
    JsonValue result = JsonValue.parse(run.out());
    assertEquals(3, run.code());
    assertTrue(result.get("value").isNull());
    assertFalse(result.get("unpoweredUsers").list().isEmpty());
    assertTrue(run.err().contains(result.get("messages").list().get(0).text()));
    double enough = 1.001 * result.get("requiredPower").number();
    assertTrue(json(SENSORS, "--max-power", enough).get("value").isNumber());
  }

  @Test
  void aBatchAnswersEveryLineAndExitsWithTheWorstCode() throws IOException {
    String good = sensorsLine();
    String starved = good.replace("35 dBm", "-10 dBm");
    Run run =
        Run.withInput(starved + good.replace("0.2", "20") + "{\n" + good, "solve", "-", "--json");
    List<JsonValue> results = run.out().lines().map(JsonValue::parse).toList();
    assertEquals(2, run.code());
    assertEquals(
        List.of("infeasible", "invalid", "invalid", "optimal"),
        results.stream().map(result -> result.get("status").text()).toList());
    assertEquals("two sensors", results.get(1).get("name").text());
    assertTrue(results.get(1).get("error").text().contains("line 2: defaults.amplifierEfficiency"));
    assertEquals(3, Run.withInput(good + starved, "solve", "-", "--brief").code());
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    String batch =
        IntStream.range(0, 12)
            .mapToObj(i -> ProblemWriter.toJson("draw " + i, Scenario.defaults().draw(5, i)))
            .collect(Collectors.joining("\n"));
    for (String flag : List.of("--method=fast", "--warm-start")) {
      assertEquals(untimed(batch, flag, 1), untimed(batch, flag, 3));
    }
  }

  @Test
  void thePapersMethodShowsItsGrid() {
    JsonValue result = json(SENSORS, "--method", "paper");
    double best =
        result.get("tau0Grid").list().stream()
            .filter(point -> point.get("value").isNumber())
            .mapToDouble(point -> point.get("value").number())
            .max()
            .orElseThrow();
    assertEquals(result.get("value").number(), best, 1e-7);
    assertTrue(
        Run.of("solve", SENSORS, "--method", "paper", "--tau0-grid").out().lines().count() > 50);
  }

  @Test
  void verbosePrintsALineForEachIteration() {
    Run run = Run.of("solve", SENSORS, "--json", "--verbose");
    long lines = run.err().lines().filter(line -> line.matches(" *\\d+ .*")).count();
    assertEquals(JsonValue.parse(run.out()).get("iterations").number(), (double) lines);
  }

  @Test
  void aChannelFileSaysWhatWasAssumed() {
    Run run =
        Run.of(
            "solve",
            CHANNELS.resolve("real-one-draw.npz"),
            "--json",
            "--max-power",
            "1kW",
            "--harvester-efficiency",
            "50%");
    JsonValue assumed = JsonValue.parse(run.out()).get("assumed");
    assertEquals(
        List.of("noisePower", "slot", "circuitPower", "amplifierEfficiency", "csiError"),
        assumed.keys());
    assertEquals("-95 dBm", assumed.get("noisePower").text());
    assertTrue(run.err().contains("assumed: noisePower -95 dBm"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --noise-power -95 | --noise-power: must not be negative
          --amplifier-efficiency 20 | --amplifier-efficiency: must be a fraction
          --harvester-m 0 | --harvester-m: must be above 0
          --tau0 1 | tau0: must be shorter than the slot
          --tau0 NaN | --tau0
          --weights 1,2,3 | --weights: has 3 weights
          --gap 0 | --gap: must be from
          --time-limit 0 | --time-limit: must be above 0
          --threads 0 | --threads: must be from 1
          --method best | must be one of certified, fast, paper
          --tau0-grid | needs --method paper
          --receive-by-transmit | for channel files
          --out result.xlsx | must end in
          --out examples/two-sensors.json | would overwrite the input
          """)
  void aBadFlagIsNamed(String flags, String part) {
    Run run =
        Run.of(Stream.concat(Stream.of("solve", SENSORS), Stream.of(flags.split(" "))).toArray());
    assertEquals(List.of(2, ""), List.of(run.code(), run.out()));
    assertTrue(run.err().contains(part), run.err());
  }

  @Test
  void aClosedPipeEndsTheRunQuietlyButAFullDiskDoesNot() throws IOException {
    assertEquals(new Run(0, "", ""), toFailingOutput("Broken pipe", "solve", SENSORS.toString()));
    Path file = folder.resolve("kept.json");
    toFailingOutput("Broken pipe", "solve", SENSORS.toString(), "--out", file.toString());
    assertEquals("optimal", JsonValue.parse(Files.readString(file)).get("status").text());
    assertEquals(2, toFailingOutput("No space left on device", "solve", SENSORS.toString()).code());
  }

  @Test
  void infoNamesTheLinearAlgebra() {
    JsonValue info = JsonValue.parse(Run.of("info", "--json").out());
    assertTrue(List.of("mkl", "java").contains(info.get("lapack").text()));
    assertFalse(info.get("reason").text().isBlank());
  }

  private static JsonValue json(Object... args) {
    return JsonValue.parse(
        Run.of(Stream.concat(Stream.of("solve", "--json"), Stream.of(args)).toArray()).out());
  }

  private static String untimed(String batch, String flag, int threads) {
    String out = Run.withInput(batch, "solve", "-", "--json", flag, "--threads", threads).out();
    assertEquals(12, out.lines().filter(line -> line.contains("solveSeconds")).count());
    return out.replaceAll("\"solveSeconds\":[^}]*", "");
  }

  private static Run toFailingOutput(String cause, String... args) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(cause);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code = Main.run(args, InputStream.nullInputStream(), failing, err);
    return new Run(code, "", err.toString(UTF_8));
  }
}
