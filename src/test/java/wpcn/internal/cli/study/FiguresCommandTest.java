package wpcn.internal.cli.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.chart.NeedsFonts;
import wpcn.internal.cli.Run;

class FiguresCommandTest {
  @TempDir Path folder;

  @Test
  void writesEveryFigureWithTheNumbersThatSimulateGives() throws IOException {
    NeedsFonts.orSkip();
    Run run = Run.of("figures", "--draws=2", "--max-distance=12", "--out", folder);
    assertEquals(0, run.code(), run.err());
    String page = Files.readString(folder.resolve("index.html"));
    try (Stream<Path> files = Files.list(folder)) {
      List<String> pictures = files.map(Path::toString).filter(f -> f.endsWith(".svg")).toList();
      assertEquals(20, pictures.size());
      assertTrue(pictures.stream().allMatch(f -> Files.exists(Path.of(f.replace(".svg", ".csv")))));
      assertTrue(pictures.stream().allMatch(f -> Files.exists(Path.of(f.replace(".svg", ".pdf")))));
      assertEquals(20, Pattern.compile("<img ").matcher(page).results().count());
    }
    assertFalse(Pattern.compile("(src|href)=\"(?!data:)").matcher(page).find());
    assertTrue(page.contains("--draws 2 --method fast --max-distance=12m<"));
    String row =
        Run.of(
                "simulate",
                "--draws=2",
                "--max-distance=12",
                "--method=fast",
                "--scheme=linear",
                "--csv")
            .out()
            .lines()
            .toList()
            .get(2);

    assertTrue(Files.readString(folder.resolve("6-sum-vs-error.csv")).contains("0.05," + row));
    Run oneBeam =
        Run.of(
            "simulate",
            "--draws=2",
            "--max-distance=12",
            "--method=fast",
            "--max-beams=1",
            "--csv");
    assertTrue(
        Files.readString(folder.resolve("8b-single-beam-loss.csv"))
            .contains(oneBeam.out().lines().toList().get(2)));
    assertTrue(page.contains("<th>With the fitted curve</th><th>With the synthetic table</th>"));
    assertFalse(page.contains("_{"));
    // The table that is written is the one that figure 12 uses.
    Path table = folder.resolve("harvester-dead-zone.json");
    Run onTable =
        Run.of(
            "simulate",
            "--draws=2",
            "--max-distance=12",
            "--method=fast",
            "--csv",
            "--harvester",
            table);
    assertTrue(
        Files.readString(folder.resolve("12b-fit-on-table-min.csv"))
            .contains(onTable.out().lines().toList().get(2)));
  }

  @Test
  void someoneElsesReadmeIsNotReplaced() throws IOException {
    Path readme = Files.writeString(folder.resolve("README.md"), "mine");
    assertEquals(2, Run.of("figures", "--draws=1", "--out", folder).code());
    assertEquals("mine", Files.readString(readme));
  }

  @ParameterizedTest
  @CsvSource({
    "--utility=harvested-power, about throughput",
    "--phase-bits=2, phaseBits",
    "'--antenna-power=1W,1W,1W,2W', number of antennas"
  })
  void whatTheFiguresCannotShowIsRefused(String flag, String reason) {
    Run run = Run.of("figures", flag, "--out", folder);
    assertEquals(2, run.code());
    assertTrue(run.err().contains(reason), run.err());
  }
}
