package wpcn.internal.cli.study;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

class GenerateCommandTest {
  private static final Path EXAMPLE = Path.of("examples/scenario.json");

  @Test
  void aLongerRunStartsWithTheShorterOne() {
    String three = Run.of("generate", "--seed", 5, "--draws", 3).out();
    assertEquals(3, three.lines().count());
    assertTrue(Run.of("generate", "--seed", 5, "--draws", 4).out().startsWith(three));
  }

  @Test
  void flagsOverrideTheFile() {
    Run run =
        Run.of("generate", "--draws=1", "--users=2", "--harvester-a=99", "--scenario", EXAMPLE);
    JsonValue problem = JsonValue.parse(run.out());
    JsonValue user = problem.get("users").list().get(1);
    assertEquals(2, problem.get("users").list().size());
    assertEquals(10, problem.get("maxPower").number());
    assertEquals(8, user.get("downlink").matrix().rows());
    assertEquals(99, user.get("harvester").get("a").number());
    assertEquals(0.014, user.get("harvester").get("b").number());
  }

  @ParameterizedTest
  @CsvSource({
    "--max-beams=2, \"maxBeams\":2",
    "--phase-only, \"phaseOnly\":true",
    "--phase-bits=3, \"phaseBits\":3"
  })
  void theTransmitterReachesTheProblems(String flag, String entry, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("s.json"), "{" + entry + "}");
    Run run = Run.of("generate", flag, "--draws=1");
    assertTrue(run.out().contains(entry), run.out());
    assertEquals(run, Run.of("generate", "--draws=1", "--scenario", file));
  }

  @Test
  void aFileSavedOnWindowsReadsTheSame(@TempDir Path folder) throws IOException {
    String text = Files.readString(EXAMPLE).replace("\n", "\r\n");
    Path saved = Files.writeString(folder.resolve("s.json"), text, UTF_16);
    assertEquals(
        Run.of("generate", "--draws=1", "--scenario", EXAMPLE),
        Run.of("generate", "--draws=1", "--scenario", saved));
  }

  @ParameterizedTest
  @CsvSource({
    "--noise-power=-95, --noise-power",
    "--amplifier-efficiency=20, --amplifier-efficiency",
    "--station-gain=10, dBi",
    "--frequency=915, --frequency",
    "--min-distance=30, maxDistance",
    "--draws=0, --draws",
    "--max-beams=1.5, --max-beams",
    "--phase-bits=17, --phase-bits",
    "--phase-only=maybe, --phase-only",
    "--objective=min-power, only by solve",
    "--antenna-power=0, --antenna-power",
    "'--antenna-power=1W,1W', the station has 4 antennas",
    "'--antenna-power=1W,0W,1W,1W', --antenna-power",
    "--utility=energy, harvested-power",
    "--harvester=no-such-file.json, --harvester"
  })
  void badValuesAreNamed(String flag, String expected) {
    Run run = Run.of("generate", flag);
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().contains(expected), run.err());
  }

  @Test
  void anUnknownKeyNamesTheNearest(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("s.json"), "{\"maxPowr\": 1}");
    assertTrue(Run.of("generate", "--scenario", file).err().contains("\"maxPower\""));
  }

  @Test
  void theReleasesScenarioFileGivesTheReleasesDraw() throws IOException {
    Path stored = Path.of("src/test/resources/wpcn/internal/cli/study");
    Run run =
        Run.of(
            "generate",
            "--draws=1",
            "--users=2",
            "--scenario",
            stored.resolve("release-1.0.0-scenario.json"));
    assertEquals(Files.readString(stored.resolve("release-1.0.0-draw.jsonl")), run.out());
  }

  @Test
  void hardwareReachesTheProblemsFromAFileOrFromFlags(@TempDir Path folder) throws IOException {
    String table =
        "\"harvester\": {\"model\": \"table\", \"input\": [1e-5, \"1 mW\"], \"output\": [0, 5e-4]}";
    String groups = "\"antennaGroups\": [{\"antennas\": [0, 3], \"power\": \"1 W\"}]";
    String rest = "\"utility\": \"harvested-power\", \"antennaPower\": [1, 2, 3, \"4 W\"]";
    Path whole =
        Files.writeString(
            folder.resolve("all.json"), "{" + String.join(",", table, groups, rest) + "}");
    Path part =
        Files.writeString(folder.resolve("part.json"), "{\"antennaPower\": 9, " + groups + "}");
    Path curve = Files.writeString(folder.resolve("curve.json"), "{" + table + "}");
    Run run = Run.of("generate", "--draws=1", "--scenario", whole);
    assertEquals(
        run,
        Run.of(
            "generate",
            "--draws=1",
            "--scenario",
            part,
            "--harvester",
            curve,
            "--utility=harvested-power",
            "--antenna-power=1W,2W,3W,4W"));
    JsonValue problem = JsonValue.parse(run.out());
    JsonValue user = problem.get("users").list().get(2);
    assertEquals("harvested-power", problem.get("utility").text());
    assertEquals(4, problem.get("antennaPower").list().get(3).number());
    assertEquals(
        3, problem.get("antennaGroups").list().get(0).get("antennas").list().get(1).number());
    assertEquals(1e-3, user.get("harvester").get("input").list().get(1).number());
    assertFalse(user.get("uplink").isPresent());
    JsonValue plain = JsonValue.parse(Run.of("generate", "--draws=1").out());
    assertEquals(
        plain.get("users").list().get(2).get("downlink").matrix(), user.get("downlink").matrix());

    assertRefused("antennas are 0 to 1", "generate", "--scenario", part, "--station-antennas=2");
    assertRefused("tau0: has no meaning", "generate", "--scenario", whole, "--tau0=0.5");
    assertRefused("is a table", "generate", "--scenario", whole, "--harvester-a=150");
    assertRefused("--harvester", "simulate", "--harvester", curve, "--sweep=harvesterA=1,2");
    assertRefused("--out", "generate", "--draws=1", "--harvester", curve, "--out", curve);
    assertRefused("not a table", "simulate", "--harvester", curve, "--method=paper");
    assertRefused("only throughput", "simulate", "--utility=harvested-power", "--method=paper");
  }

  private static void assertRefused(String reason, Object... words) {
    Run run = Run.of(words);
    assertEquals(new Run(2, "", run.err()), run);
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(reason), run.err());
  }
}
