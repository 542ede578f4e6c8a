package wpcn.internal.cli;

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
import wpcn.Problem;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.problem.ProblemReader;
import wpcn.internal.io.problem.ProblemWriter;

/**
 * Transmitters, min-power and gradients on the command line. The one user has g = (0.03, 0.04i) and
 * harvests half of what it receives. So 1 W gives it 1.25 mW, or 1.225 mW with equal amplitudes,
 * and its circuit of 0.5 mW needs 0.4 W.
 */
class TransmitterCommandsTest {
  private static final String MIN_POWER = "'objective':'min-power',";

  @TempDir Path folder;

  private static String problem(String keys) {
    return ("{"
            + keys
            + "'utility':'harvested-power','maxPower':1,'users':[{'downlink':"
            + "{'re':[[0.03],[0]],'im':[[0],[0.04]]},'csiError':0,'circuitPower':5e-4,"
            + "'harvester':{'model':'linear','efficiency':0.5}}]}")
        .replace('\'', '"');
  }

  private static Run run(String command, String keys, String flags, Object... more) {
    Stream<Object> words = Stream.concat(Stream.of(command, "-"), Stream.of(more));
    Stream<String> given = Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty());
    return Run.withInput(problem(keys), Stream.concat(words, given).toArray());
  }

  private static JsonValue solved(String keys, String flags) {
    return JsonValue.parse(run("solve", keys, flags, "--json").out());
  }

  private static void assertRun(int code, String words, Run run) {
    assertEquals(code, run.code(), run.toString());
    assertTrue((run.out() + run.err()).replaceAll(" +", " ").contains(words), run.toString());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'maxBeams':2,", "'phaseOnly':true,", "'phaseBits':3,", MIN_POWER})
  void keysAreWrittenAsTheyWereRead(String key) {
    Problem problem = ProblemReader.read(problem(key)).problem();
    assertTrue(ProblemWriter.toJson(null, problem).contains(key.replace('\'', '"')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'maxBeams':0, | `` | maxBeams: must be from 1
          'maxBeams':1.5, | `` | maxBeams: must be a whole number
          'phaseBits':1e12, | `` | phaseBits: is out of range
          'phaseOnly':1, | `` | phaseOnly: must be true or false
          'phaseOnly':true,'maxBeams':2, | `` | maxBeams: is 2
          'phaseOnly':false,'phaseBits':2, | `` | phaseOnly: is false
          `` | --phase-bits 17 | --phase-bits: must be from 1 to 16
          `` | --phase-only --max-beams 2 | --max-beams: is 2, but --phase-only
          `` | --no-phase-only --phase-bits 2 | --no-phase-only: cannot
          `` | --objective min-power --utility throughput | --objective: min-power is offered only
          'objective':'min-power', | --utility throughput | objective: min-power is offered only
          """)
  void badKeysAndFlagsAreRefusedByName(String keys, String flags, String words) {
    Run run = run("solve", keys, flags);
    assertRun(2, words, run);
    assertEquals(1, run.err().lines().count());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'phaseBits':1, | `` | 0.625e-3
          'phaseBits':1, | --max-beams 1 | 0.625e-3
          'phaseBits':1, | --phase-bits 2 | 1.225e-3
          'phaseBits':1, | --max-beams 2 | 1.25e-3
          'phaseOnly':true, | --no-phase-only | 1.25e-3
          'maxBeams':2, | --phase-only | 1.225e-3
          'objective':'min-power', | --objective max-min | 1.25e-3
          `` | --objective min-power | 0.4
          'phaseBits':1, | --objective min-power | 0.8
          """)
  void flagsOverrideTheFile(String keys, String flags, double value) {
    assertEquals(value, solved(keys, flags).get("value").number(), 1e-4 * value);
  }

  @Test
  void shiftersGetTheirSettings() {
    List<JsonValue> settings = solved("", "--phase-bits 3").get("phaseSettings").list();
    assertEquals(List.of(0.0, 2.0), settings.stream().map(JsonValue::number).toList());
    Run table = run("solve", "", "--phase-bits 3");
    assertRun(0, " 0 1 0.707107 90.000 2\n", table);
    assertRun(0, "to the optimum with any beams", table);
  }

  @Test
  void gradientsComeOnlyWhenAskedFor() {
    assertFalse(run("solve", "", "--json").out().contains("Gradient"));
    JsonValue result = solved("", "--gradients");
    assertEquals(1.25e-3, result.get("maxPowerGradient").number(), 1e-6);
    JsonValue user = result.get("users").list().get(0);
    assertEquals(0.04, user.get("downlinkGradient").matrix().im(1, 0), 1e-4);
    // 1.25 mW × ln(10) / 10, and with both antennas at 0.25 W, 0.6125 mW × ln(10) / 10.
    assertRun(0, "+288 uW from maxPower", run("solve", "", "--gradients"));
    Run limited = run("solve", "'antennaPower':0.25,", "--gradients");
    assertRun(0, "+141 uW from antennaPower at all antennas", limited);
    assertRun(0, "+80.6 uW from antennaPower[1]", limited);
    Run none = run("solve", "", "--gradients --json --max-power 1mW");
    assertRun(3, "There are no gradients", none);
    assertTrue(JsonValue.parse(none.out()).get("maxPowerGradient").isNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"mat", "npz"})
  void arrayFilesHoldGradientsOrNaN(String format) throws IOException {
    String starved = problem("'antennaPower':1e-3,");
    Path problems = file("problems.jsonl", problem(MIN_POWER) + "\n" + starved);
    Path out = folder.resolve("results." + format);
    Run.of("solve", problems, "--gradients", "--out", out);
    Numbers circuits = (Numbers) ArrayFile.of(out).read("circuitPowerGradient", "");
    assertEquals(800, circuits.re().applyAsDouble(0), 1);
    assertEquals(Double.NaN, circuits.re().applyAsDouble(1));
  }

  @Test
  void csvGainsColumnsOnlyAtItsEnd() throws IOException {
    Path out = folder.resolve("results.csv");
    run("solve", MIN_POWER, "--gradients", "--out", out);
    List<String> lines = Files.readAllLines(out);
    assertTrue(lines.get(0).endsWith("pastTable,lowerBound,maxPowerGradient,circuitPowerGradient"));
    String[] cells = lines.get(1).split(",", -1);
    assertEquals(0.4, Double.parseDouble(cells[cells.length - 3]), 1e-4);
  }

  @Test
  void channelsAreForHarvestedPowerUnderMinPower() {
    String channels = "src/test/resources/wpcn/internal/cli/options/downlink-only.mat";
    Run run = Run.of("solve", channels, "--objective", "min-power", "--json");
    assertRun(0, "\"utility\":\"harvested-power\"", run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --max-beams 2 | [[0.5,0],[0,0.5]] | 0 | beams station 0
          --max-beams 1 | [[0.5,0],[0,0.5]] | 3 | beams station -1 BROKEN by 0.5 W
          --phase-only | [[0.36,0.48],[0.48,0.64]] | 3 | BROKEN by 0.28 W
          --phase-only --antenna-power 0.9,1.6 | [[0.36,0.48],[0.48,0.64]] | 0 | feasible
          --phase-bits 2 | {'re':[[0.5,0],[0,0.5]],'im':[[0,-0.5],[0.5,0]]} | 0 | feasible
          --phase-bits 1 | {'re':[[0.5,0],[0,0.5]],'im':[[0,-0.5],[0.5,0]]} | 3 | BROKEN by 1.57 rad
          --objective min-power | [[0,0],[0,0.8]] | 0 | value 800 mW, 100.0
          """)
  void verifyAuditsTheTransmitter(String flags, String beams, int code, String words)
      throws IOException {
    Path result = file("result.json", "{'energyCovariance':" + beams + "}");
    assertRun(code, words, run("verify", "", flags, result));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "mat", "npz"})
  void lowerBoundsAreProvenInEveryFormat(String format) {
    Path out = folder.resolve("result." + format);
    Path proof = folder.resolve("proof.jsonl");
    run("solve", MIN_POWER, "", "--out", out, "--proof", proof);
    assertRun(0, "proven to be at least", run("verify", MIN_POWER, "", out, "--proof", proof));
    assertRun(
        3, "unproven", run("verify", MIN_POWER, "--circuit-power 0.4mW", out, "--proof", proof));

    // One bit needs 0.8 W, so at 0.5 W there is no allocation, and yet no proof of infeasibility.
    String flags = "--phase-bits 1 --max-power 0.5";
    assertRun(4, "No beam", run("solve", MIN_POWER, flags, "--out", out, "--proof", proof));
    assertRun(4, "no-allocation", run("verify", MIN_POWER, flags, out, "--proof", proof));
  }

  @Test
  void optimalNeedsTheGapToTheLowerBoundClosed() throws IOException {
    Path proof = folder.resolve("proof.jsonl");
    String text = run("solve", MIN_POWER, "--phase-bits 1 --json", "--proof", proof).out();
    Path boast = file("boast.json", text.replace("feasible", "optimal"));
    assertRun(
        3,
        "its lowerBound leave a gap of 0.96",
        run("verify", MIN_POWER, "--phase-bits 1", boast, "--proof", proof));
  }

  @Test
  void exportGivesTheOptimumUnderTheAntennasFixedPowers() {
    String header = run("export", "", "--phase-only").out().split("# optimum in W: |\n", -1)[2];
    assertEquals(1.225e-3, Double.parseDouble(header), 1e-8);
  }

  @Test
  void exportSaysWhatItWrites() {
    Run run = run("export", MIN_POWER, "--phase-bits 1");
    assertTrue(run.out().contains("# the relaxation allows any beams"), run.toString());
    assertTrue(run.err().contains("allows any beams"), run.toString());
    assertRun(0, "# optimum in W: -0.4000", run);
    assertRun(0, "OBJACOORD\n2\n0 -1.0\n2 -1.0\n", run);
  }
}
