package wpcn.internal.cli.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import wpcn.Problem;
import wpcn.RandomExtremes;
import wpcn.RandomHardware;
import wpcn.Utility;
import wpcn.internal.cli.Run;
import wpcn.internal.io.problem.ProblemWriter;

/** {@code verify} passes no false claim, and every true one. In these tests ' stands for ". */
class FalseClaimsTest {
  private static final Path CLAIMS = Path.of("src/test/resources/wpcn/internal/cli/claims");
  private static final Path SENSORS = Path.of("examples/two-sensors.json");
  private static final JsonMapper JSON = new JsonMapper();
  private static final int PROBLEMS = Integer.getInteger("wpcn.verified", 40);
  private static final String LEAF = "{'step':'leaf','box':0}";

  /** With 1 W, the first two users take 0.4 W each from an antenna of their own. */
  private static final String THREE_USERS =
      "{'utility':'harvested-power','maxPower':1,%s'defaults':{'csiError':0,'circuitPower':0.4,"
          + "'harvester':{'model':'linear','efficiency':1}},'users':[{'downlink':{'re':[[1],[0]]}},"
          + "{'downlink':{'re':[[0],[1]]}},{'downlink':{'re':[[0.1],[0]]}}]}";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private static Run run(List<Object> args, String flags) {
    Stream<String> words = Stream.of(flags.split(" ")).filter(word -> !word.isEmpty());
    return Run.of(Stream.concat(args.stream(), words).toArray());
  }

  private Path solve(Path problems, String format, String flags) {
    Path results = folder.resolve("results." + format);
    run(List.of("solve", problems, "--out", results, "--proof", folder.resolve("proof")), flags);
    return results;
  }

  private Run verify(Path problems, Path results, String flags) {
    return run(List.of("verify", problems, results, "--proof", folder.resolve("proof")), flags);
  }

  private Run verify(String problem, String result, String steps, String flags) throws IOException {
    file("proof", "{'format':'wpcn-proof','version':1,'steps':[" + steps + "]}");
    return verify(file("problem.json", problem), file("result.json", result), flags);
  }

  private static Run stored(String name, String flags) {
    Path at = CLAIMS.resolve(name);
    Path result = at.resolve("result.json");
    return run(
        List.of("verify", at.resolve("problem.json"), result, "--proof", at.resolve("proof.jsonl")),
        flags);
  }

  private static void assertRun(int code, String words, Run run) {
    assertEquals(code, run.code(), run.toString());
    assertTrue((code == 2 ? run.err() : run.out()).contains(words), run.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "underflow             | step 1 proves only the bound",
        "overstated-value      | it claims the value 157.06",
        "overstated-throughput | it claims for users[0].throughput 100.0, but",
        "drops-a-servable-user | step 1 leaves users out, but step 0 proves only",
        "everyone-left-out     | optimal needs a user who is served"
      })
  void aFalseClaimIsUnproven(String name, String words) {
    assertRun(3, words, stored(name, ""));
  }

  @Test
  void anObjectiveThatTheResultChoosesIsNamed() {
    Run run = stored("other-objective", "");
    assertEquals(0, run.code());
    assertTrue(run.err().contains("objective max-min is checked, not the problem's max-sum"));
    assertEquals(new Run(0, run.out(), ""), stored("other-objective", "--objective max-min"));
    assertRun(3, "proves only", stored("other-objective", "--objective max-sum"));
  }

  @ParameterizedTest
  @CsvSource({
    "/value, 1.001, it claims the value",
    "/value, 0.99, optimal needs a gap",
    "/users/1/receivedPower, 1.001, users[1].receivedPower",
    "/users/1/harvestedPower, 1.001, users[1].harvestedPower",
    "/users/0/throughput, 1.001, users[0].throughput",
    "/beams/0/power, 0.999, beams do not add up",
    "/beams/0/direction/re/0/0, -1, beams do not add up",
    "/users/1/precoder/re/0/0, 1.001, precoder of users[1]"
  })
  void eachNumberMustComeFromTheAllocation(String place, double factor, String words)
      throws IOException {
    Path result = solve(SENSORS, "json", "");
    assertRun(0, "feasible", verify(SENSORS, result, ""));
    multiply(result, place, factor);
    assertRun(3, words, verify(SENSORS, result, ""));
  }

  private static void multiply(Path result, String place, double factor) throws IOException {
    JsonNode json = JSON.readTree(result.toFile());
    JsonPointer pointer = JsonPointer.compile(place);
    double number = json.at(pointer).doubleValue() * factor;
    if (json.at(pointer.head()) instanceof ArrayNode list) {
      list.set(pointer.last().getMatchingIndex(), number);
    } else {
      ((ObjectNode) json.at(pointer.head())).put(pointer.last().getMatchingProperty(), number);
    }
    Files.writeString(result, json.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "value, it claims the value",
    "receivedPower, users[0].receivedPower",
    "harvestedPower, users[0].harvestedPower",
    "transmitPower, users[0].transmitPower",
    "throughput, users[0].throughput",
    "beamPower, beams do not add up",
    "beamDirection, beams do not add up",
    "precoder, precoder of users[0]"
  })
  void likewiseInArrays(String key, String words) throws IOException {
    Path result = solve(SENSORS, "mat", "");
    MatFile arrays = Mat5.readFromFile(result.toFile());
    Matrix numbers = arrays.getMatrix(key);
    numbers.setDouble(0, 1.001 * numbers.getDouble(0));
    Path changed = folder.resolve("changed.mat");
    Mat5.writeToFile(arrays, changed.toFile());
    assertRun(3, words, verify(SENSORS, changed, ""));
  }

  @ParameterizedTest
  @CsvSource({"'0,1', 0", "'3,0', 0", "'0,3', 3", "'0,5', 3", "'0,1.2', 3", "0, 3"})
  void phaseSettingsMustBeThoseOfTheBeam(String settings, int code) throws IOException {
    String result =
        "{'energyCovariance':{'re':[[0.5,0],[0,0.5]],'im':[[0,-0.5],[0.5,0]]},'phaseSettings':[%s]}";
    String flags = "--phase-bits 2 --circuit-power 0";
    Run run = verify(THREE_USERS.formatted(""), result.formatted(settings), "", flags);
    assertRun(code, code == 0 ? "feasible" : "phaseSettings are not", run);
  }

  @Test
  void aValueNeedsAnAllocation() throws IOException {
    String result = "{'status':'unknown','value':2}";
    assertRun(3, "has no allocation", verify(THREE_USERS.formatted(""), result, "", ""));
  }

  /** Only the last user must go. Leaving out the second as well doubles the max-min value. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "optimal  | true  | ''            | 3 | optimal without users[1], who can be served",
        "feasible | true  | ''            | 0 | could be served beside the rest: users[1].",
        "optimal  | true  | --max-beams 1 | 0 | Not established: that each of these must be left",
        "optimal  | false | --max-beams 1 | 3 | optimal needs a cause for leaving out the users",
        "feasible | false | --max-beams 1 | 0 | Not established: any cause for leaving out users[1]"
      })
  void usersLeftOutNeedACauseOnlyForOptimal(
      String status, boolean cause, String flags, int code, String words) throws IOException {
    String result =
        "{'status':'%s','upperBound':1,'unpoweredUsers':[1,2],'energyCovariance':[[1,0],[0,0]]}";
    String steps = (cause ? LEAF + "," : "") + "{'step':'leave-out','users':[1,2]}," + LEAF;
    String problem = THREE_USERS.formatted("'objective':'max-min',");
    assertRun(code, words, verify(problem, result.formatted(status), steps, flags));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void theVerdictNamesWhatItDidNotCheck(String format) throws IOException {
    Run run = verify(SENSORS, solve(SENSORS, format, "--gradients"), "");
    assertRun(0, "Not checked: downlinkGradient, uplinkGradient, circuitPowerGradient, max", run);
    String starved = "--max-power 1mW";
    Path result = solve(SENSORS, format, starved);
    assertRun(0, "Not checked: unpowered", verify(SENSORS, result, starved));
    assertRun(0, "\"requiredPower\"]", verify(SENSORS, result, starved + " --json"));
    run = verify(SENSORS, solve(SENSORS, format, ""), "--json");
    assertEquals("[]", JSON.readTree(run.out()).at("/proof/unchecked").toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void everyFormatHasItsObjectiveAndUtilityRead(String format) {
    Run run = Run.of("verify", SENSORS, solve(SENSORS, format, "--objective max-min"));
    assertRun(0, "equal to the optimum", run);
    assertTrue(run.err().contains("the result's objective max-min"), run.err());
    Path charged = solve(SENSORS, format, "--utility harvested-power");
    assertRun(2, "say which to check with --utility", Run.of("verify", SENSORS, charged));
  }

  @Test
  void anObjectiveThatCannotBeReadIsNamed() throws IOException {
    MatFile arrays = Mat5.readFromFile(solve(SENSORS, "mat", "").toFile());
    MatFile changed = Mat5.newMatFile().addArray("objective", Mat5.newStruct());
    for (String key : List.of("tau0", "tau", "energyCovariance", "covariance")) {
      changed.addArray(key, arrays.getArray(key));
    }
    Run run =
        Run.of("verify", SENSORS, Mat5.writeToFile(changed, folder.resolve("a.mat").toFile()));
    assertRun(0, "max-sum value", run);
    assertTrue(run.err().contains("objective is not read"), run.err());
  }

  @Test
  void aCsvResultIsRefusedForWhatItLacks() {
    assertRun(2, "holds no covariances", Run.of("verify", SENSORS, solve(SENSORS, "csv", "")));
  }

  /** With 1 W the user receives 1.0005 times the table's last input. */
  @ParameterizedTest
  @CsvSource({"0.99, false", "1, false", "1.0004, false", "1.0006, true", "2, true"})
  void solveAndVerifyAgreeOnWhoIsPastItsTable(double power, boolean past) throws IOException {
    Path problem = CLAIMS.resolve("past-table.json");
    String flags = "--max-power " + power;
    Path result = solve(problem, "json", flags);
    JsonNode verdict = JSON.readTree(verify(problem, result, flags + " --json").out());
    assertEquals(past, JSON.readTree(result.toFile()).has("pastTableUsers"));
    assertEquals(past, verdict.at("/users/0/pastTable").booleanValue());
  }

  @ParameterizedTest
  @CsvSource({"jsonl, 0, 100", "npz, 1, 30", "mat, 2, 12"})
  void whatSolveWritesPasses(String format, int batch, int iterations) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int seed = batch * PROBLEMS; seed < (batch + 1) * PROBLEMS; seed++) {
      lines.add(ProblemWriter.toJson("seed " + seed, overloaded(seed)).strip());
    }
    Path problems = Files.write(folder.resolve("problems.jsonl"), lines);
    Path results = solve(problems, format, "--admission-control --iteration-limit " + iterations);
    Run run = verify(problems, results, "");
    List<String> failed =
        Stream.of(run.out().split("\n(?=seed)"))
            .filter(verdict -> !verdict.matches("(?s)seed \\d+: (feasible|infeasible|no-alloc).*"))
            .toList();
    assertEquals(List.of(), failed, run.err());
    assertRun(run.code() == 4 ? 4 : 0, "The result leaves out", run);
  }

  private static Problem overloaded(int seed) {
    Problem plain =
        switch (seed % 4) {
          case 0 -> RandomExtremes.skewed(seed);
          case 1 -> RandomExtremes.round(seed);
          default -> RandomHardware.any(seed);
        };
    Problem.Builder builder = plain.toBuilder().maxPower(plain.maxPower() / (1 + seed % 3 * 5));
    if (seed % 5 == 0) {
      builder.freeTau0().utility(Utility.HARVESTED_POWER).minPower();
    }
    return switch (seed % 7) {
      case 0 -> builder.phaseBits(1 + seed % 3).build();
      case 1 -> builder.maxBeams(1).build();
      default -> builder.build();
    };
  }
}
