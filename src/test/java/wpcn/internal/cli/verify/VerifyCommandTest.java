package wpcn.internal.cli.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Units;

/** In these tests ' stands for ". */
class VerifyCommandTest {
  /**
   * With V = diag(4, 0) the user receives 4 × (0.6 − 0.1)² = 1 W and harvests 0.5 J in the 1 s of
   * τ0. Its circuit takes 0.1 J, and Q = 0.4 W for 0.5 s takes the rest. Its SNR is 0.4 × 2.5 = 1.
   */
  private static final String PROBLEM =
      "{'maxPower': 5, 'noisePower': 0.4, 'slot': 2, 'users': [{'downlink': {'re': [[0.6], [0]]},"
          + " 'uplink': {'re': [[1.5]]}, 'downlinkError': 0.1, 'uplinkError': 0.5, 'weight': 3,"
          + " 'circuitPower': 0.05, 'amplifierEfficiency': 0.5,"
          + " 'harvester': {'model': 'linear', 'efficiency': 0.5}}]}";

  private static final String V = "{'re': [[4, 0], [0, 0]]}";
  private static final String USERS = "[{'tau': 0.5, 'covariance': {'re': [[0.4]]}}]";

  @TempDir Path folder;

  private static String result(Object tau0, String energyCovariance, String users) {
    return "{'tau0': "
        + tau0
        + ", 'energyCovariance': "
        + energyCovariance
        + ", 'users': "
        + users
        + "}";
  }

  private Run verify(String problem, String result, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("problems"), problem.replace('\'', '"'));
    Object[] args = Stream.concat(Stream.of("verify", file, "-"), Stream.of(flags)).toArray();
    return Run.withInput(result.replace('\'', '"'), args);
  }

  private static List<String> broken(Run run) {
    return JsonValue.parse(run.out()).get("constraints").list().stream()
        .filter(margin -> !margin.get("holds").bool())
        .map(margin -> margin.get("constraint").text())
        .toList();
  }

  @Test
  void agreesWithAHandCalculation() throws IOException {
    Run run = verify(PROBLEM, result(1, V, USERS), "--json");
    assertEquals(new Run(0, run.out(), ""), run);
    JsonValue json = JsonValue.parse(run.out());
    double[] margins =
        json.get("constraints").list().stream()
            .mapToDouble(c -> c.get("margin").number())
            .toArray();
    assertArrayEquals(new double[] {0.2, 0.25, 0.5, 0, 0, 0.25, 1}, margins, 1e-12);
    JsonValue user = json.get("users").list().get(0);
    assertEquals(1, user.get("receivedPower").number(), 1e-12);
    assertEquals(0.25, user.get("throughput").number(), 1e-12);
    assertFalse(user.get("lowerBound").bool());
    assertEquals(0.75, json.get("value").number(), 1e-12);
    assertEquals(1 - 0.75 / optimum(), json.get("shortfall").number(), 1e-4);
    assertTrue(json.get("maxShortfall").number() >= 1 - 0.75 / optimum() - 1e-9);
  }

  /** At full power the user harvests 0.625 W, so only τ0 is left to scan. */
  private static double optimum() {
    double best = 0;
    for (double tau0 = 0.2; tau0 < 1.99; tau0 += 1e-4) {
      double power = 0.5 * (0.625 * tau0 - 0.1) / (2 - tau0);
      best = Math.max(best, 3 * (2 - tau0) / 2 * Math.log1p(2.5 * power) / Math.log(2));
    }
    return best;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "power      | 1   | [[4, 0], [0, 1.001]]  | 0.5    | 0.1",
        "slot       | 1.6 | [[4, 0], [0, 0]]      | 0.5    | 0.4",
        "energy     | 1   | [[4, 0], [0, 0]]      | 0.5    | 0.400001",
        "energy     | 1   | [[0, 0], [0, 4]]      | 0      | 0",
        "time       | 1   | [[4, 0], [0, 0]]      | -0.001 | 0.4",
        "covariance | 1   | [[4, 0], [0, -0.001]] | 0.5    | 0.4",
        "covariance | 1   | [[4, 0.01], [0, 0.5]] | 0.5    | 0.3",
        "covariance | 1   | [[4, 0], [0, 0]]      | 0.5    | -0.1",
        "covariance | 1   | [[4, 0], [0, 0]]      | 0.5    | {'re': 0.1, 'im': 0.01}"
      })
  void namesTheBrokenConstraint(String name, double tau0, String v, double tau, String q)
      throws IOException {
    String users = "{'tau': " + tau + ", 'covariance': " + q + "}";
    Run run = verify(PROBLEM, result(tau0, v, users), "--json");
    assertEquals(3, run.code());
    assertEquals(List.of(name), broken(run));
  }

  @Test
  void checksAGivenHarvestTime() throws IOException {
    assertEquals(0, verify(PROBLEM, result(1, V, USERS), "--tau0", "1").code());
    Run run = verify(PROBLEM, result(1, V, USERS), "--tau0", "900ms", "--json");
    assertEquals(List.of("fixed-tau0"), broken(run));
  }

  @Test
  void suggestsAndTakesAWiderTolerance() throws IOException {
    String rough = result(0.9999995, V, USERS);
    Run strict = verify(PROBLEM, rough);
    assertEquals(3, strict.code());
    assertTrue(strict.out().contains("BROKEN") && strict.out().contains("--tolerance 1e-6"));
    assertEquals(0, verify(PROBLEM, rough, "--tolerance", "1e-6").code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[4, 0], [0, 0]]", "[4, 0, 0, 0]", "{'re': [4, 0, 0, 0], 'im': []}"})
  void readsWhatJsonencodeWrites(String v) throws IOException {
    assertEquals(
        verify(PROBLEM, result(1, V, USERS), "--json"),
        verify(
            PROBLEM, result(1, v, "{'tau': 0.5, 'covariance': {'re': 0.4, 'im': 0}}"), "--json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'re': [2, 0, 0, 2], 'im': [0, 1, -1, 0]} | energyCovariance.im: is flat",
        "4                                         | energyCovariance: must be 2×2",
        "[[4, 0], [0]]                             | a row of 1",
        "[[4, 0], [0, null]]                       | energyCovariance[1][1]: must be a finite",
        "[[4, 0], [0, 1e200]]                      | at most 1e30",
        "{'re': [[4, 0], [0, 0]], 'imag': 0}       | unknown key"
      })
  void refusesAnUnclearMatrix(String v, String cause) throws IOException {
    Run run = verify(PROBLEM, result(1, v, USERS));
    assertEquals(2, run.code());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void saysThatAnUnalignedCovarianceGetsALowerBound() throws IOException {
    String problem =
        PROBLEM
            .replace("[[0.6], [0]]", "[[0.6, 0], [0, 0]]")
            .replace("[[1.5]]", "[[2, 0], [0, 1]]");
    Run run = verify(problem, result(1, V, "{'tau': 0.5, 'covariance': [[0.1, 0.1], [0.1, 0.1]]}"));
    double rate = 0.25 * Math.log1p(0.5 * Math.pow(Math.sqrt(2.5) - 0.5, 2)) / Math.log(2);
    assertEquals(0, run.code());
    assertTrue(run.out().contains("at least " + Units.format(rate, 7)), run.out());
    assertTrue(run.out().contains("not aligned"));
  }

  @Test
  void judgesEachResultOfABatch() throws IOException {
    String hopeless = PROBLEM.replace("0.05", "9");
    String none = "{'status': 'infeasible', 'value': null}";
    String problems = String.join("\n", hopeless, PROBLEM, PROBLEM, PROBLEM);
    Run run = verify(problems, String.join("\n", none, none, "{", result(1, V, USERS)), "--json");
    assertEquals(
        List.of("infeasible", "no-allocation", "invalid", "feasible"),
        run.out().lines().map(line -> JsonValue.parse(line).get("status").text()).toList());
    assertEquals(2, run.code());
    assertEquals(0, verify(hopeless, none).code());
    assertEquals(4, verify(PROBLEM, none).code());
  }

  @Test
  void refusesResultsOfOtherProblems() throws IOException {
    String result = result(1, V, USERS);
    assertTrue(verify(PROBLEM + "\n" + PROBLEM, result).err().contains("has no result"));
    assertTrue(verify(PROBLEM, result + "\n" + result).err().contains("has no problem"));
    Run run =
        verify("{'name': 'a', " + PROBLEM.substring(1), "{'name': 'b', " + result.substring(1));
    assertEquals(2, run.code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"results.mat", "results.npz"})
  void arraysOfUnequalProblemsReadLikeJson(String name) throws IOException {
    String small = PROBLEM.replace('\'', '"') + "\n";
    String large = Run.of("generate", "--seed", 7, "--draws", 2).out();
    String hopeless = small.replace("0.05", "9");
    Path problems = Files.writeString(folder.resolve("all.jsonl"), small + large + hopeless);
    Path arrays = folder.resolve(name);
    String json = Run.of("solve", problems, "--json", "--out", arrays).out();
    Run run = Run.of("verify", problems, arrays, "--json");
    assertEquals(0, run.code(), run.err());
    assertEquals(Run.withInput(json, "verify", problems, "-", "--json"), run);

    Path others = Files.writeString(folder.resolve("others.jsonl"), small.repeat(4));
    assertTrue(Run.of("verify", others, arrays).err().contains("larger than this problem needs"));
  }

  @Test
  void readsMatlabCellsBesideAChannelFile() throws IOException {
    Path file = folder.resolve("mine.mat");
    Cell covariances = Mat5.newCell(1, 1).set(0, Mat5.newScalar(0.25));
    Mat5.writeToFile(
        Mat5.newMatFile()
            .addArray("G", Mat5.newScalar(0.5))
            .addArray("H", Mat5.newScalar(2))
            .addArray("tau0", Mat5.newScalar(0.5))
            .addArray("tau", Mat5.newScalar(0.5))
            .addArray("energyCovariance", Mat5.newScalar(2))
            .addArray("covariance", covariances),
        file.toFile());
    String flags =
        "--json --max-power 2 --noise-power 1 --circuit-power 0 --csi-error 0"
            + " --amplifier-efficiency 1 --harvester-efficiency 0.5";
    Run run =
        Run.of(
            Stream.concat(Stream.of("verify", file, file), Stream.of(flags.split(" "))).toArray());
    assertEquals(0, run.code(), run.err());
    assertEquals(0.5, JsonValue.parse(run.out()).get("value").number(), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"max-sum", "max-min"})
  void acceptsWhatSolveReturns(String objective) throws IOException {
    String problems = Run.of("generate", "--seed", 7, "--draws", 12).out();
    String results =
        Run.withInput(problems, "solve", "-", "--json", "--objective", objective).out();
    Path file = Files.writeString(folder.resolve("problems.jsonl"), problems);
    Run run = Run.withInput(results, "verify", file, "-", "--json");
    assertEquals(0, run.code(), run.err());
    List<JsonValue> verdicts = run.out().lines().map(JsonValue::parse).toList();
    assertEquals(12, verdicts.size());
    for (JsonValue verdict : verdicts) {
      if (verdict.get("status").text().equals("feasible")) {
        assertEquals(0, verdict.get("shortfall").number(), 1e-8);
        assertEquals(List.of(), verdict.get("messages").list());
      }
    }
  }

  @Test
  void aTinyNegativePowerIsShownInWattsWithAToleranceThatPasses() {
    String result = "src/test/resources/wpcn/internal/cli/tiny-negative-power.json";
    Run run = Run.of("verify", "examples/two-sensors.json", result);
    assertEquals(3, run.code());
    assertTrue(run.out().contains("BROKEN by 3e-10 W"), run.out());
    assertTrue(run.out().contains("holds with --tolerance 0.001."), run.out());
    assertEquals(
        0, Run.of("verify", "examples/two-sensors.json", result, "--tolerance=0.001").code());
  }

  /** V = diag(4, 0.5) breaks the first antenna's limit by 1 W and the group's by 0.5 W. */
  @Test
  void checksEachAntennaAndGroup() throws IOException {
    String limits = "'antennaPower': [3, 1], 'antennaGroups': [{'antennas': [0, 1], 'power': 4}], ";
    String result = result(1, "[[4, 0], [0, 0.5]]", USERS);
    Run run = verify("{" + limits + PROBLEM.substring(1), result, "--json");
    assertEquals(List.of("antenna-power", "antenna-group"), broken(run));
    List<JsonValue> constraints = JsonValue.parse(run.out()).get("constraints").list();
    assertArrayEquals(
        new double[] {0, 1, 0, 0.5},
        constraints.stream().limit(4).mapToDouble(c -> c.get("miss").number()).toArray());
    assertEquals(1, constraints.get(2).get("antenna").number());
    assertEquals(-0.125, constraints.get(3).get("margin").number());
    assertTrue(JsonValue.parse(run.out()).get("passingTolerance").isNull());
  }

  /** The user receives 1 W, which is halfway between the table's points. */
  @Test
  void harvestedPowerNeedsOnlyTheEnergyCovariance() throws IOException {
    String problem =
        PROBLEM.replace(
            "'linear', 'efficiency': 0.5", "'table', 'input': [0.5, 1.5], 'output': [0, 0.8]");
    String result = "{'energyCovariance': " + V + "}";
    Run run = verify(problem, result, "--utility=harvested-power", "--json");
    assertEquals(0, run.code(), run.err());
    assertEquals(3 * 0.4, JsonValue.parse(run.out()).get("value").number(), 1e-12);
    assertEquals(1 - 0.4 / 0.6, JsonValue.parse(run.out()).get("shortfall").number(), 1e-4);
    Run needy = verify(problem, result, "--utility=harvested-power", "--circuit-power=0.41");
    assertTrue(
        needy.out().contains("BROKEN by 0.01 W") && needy.out().contains("value 1.2 W"),
        needy.out());

    Path file = folder.resolve("beam.mat");
    Matrix beam = Mat5.newMatrix(2, 2);
    beam.setDouble(0, 0, 4);
    Mat5.writeToFile(Mat5.newMatFile().addArray("energyCovariance", beam), file.toFile());
    String json = problem.replace('\'', '"');
    assertEquals(
        run, Run.withInput(json, "verify", "-", file, "--utility=harvested-power", "--json"));
    assertTrue(Run.withInput(json, "verify", "-", file).err().contains("tau0"));
  }

  @Test
  void aResultForAnotherUtilityNeedsTheFlag() throws IOException {
    String result = "{'utility': 'harvested-power', " + result(1, V, USERS).substring(1);
    assertTrue(verify(PROBLEM, result).err().contains("say which to check with --utility"));
    assertEquals(0, verify(PROBLEM, result, "--utility", "throughput").code());
  }
}
