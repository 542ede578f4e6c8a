package wpcn.internal.cli.study;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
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
    "--draws=0, --draws"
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
}
