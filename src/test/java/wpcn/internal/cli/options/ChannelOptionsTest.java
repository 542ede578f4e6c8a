package wpcn.internal.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

/** Synthetic files in the layouts of public research code, with values that were found apart. */
class ChannelOptionsTest {
  private static final Path FILES = Path.of("src/test/resources/wpcn/internal/cli/options");
  private static final String BY_USERS = "--downlink-axes station,user --uplink-axes user,receiver";
  private static final double GAP = 1e-4;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          users-antennas-draws.mat --downlink-axes user,station,draw --uplink-axes user,receiver,draw | 30 | 30 | 2.04466
          antennas-by-users.mat --downlink-axes station,user --uplink-axes user,receiver | 1 | 1 | 2.19050
          num2cell.mat | 1 | 1 | 6.32004
          num2cell-ref.mat | 1 | 1 | 6.32004
          power-gains.mat --circuit-power 0 --power-gains | 1 | 1 | 3.40302
          downlink-only.mat --reciprocal | 1 | 1 | 16.5912
          users-rx-tx-subcarrier.npz --downlink-axes user,antenna,station,0 --uplink-axes user,receiver,antenna,0 --receive-by-transmit | 1 | 1 | 3.62556
          seven-axes.npz --downlink-axes draw,user,antenna,0,station,0,0 --receive-by-transmit --reciprocal | 2 | 1 | 12.7916
          cell-of-structs.mat --downlink-var log.csi --reciprocal | 1 | 1 | 14.3637
          """)
  void eachLayoutHasItsRightValue(String words, int answers, int averaged, double mean) {
    List<Double> values = values(run("solve", words + " --json"));
    assertEquals(answers, values.size());
    assertEquals(
        mean, values.stream().limit(averaged).mapToDouble(v -> v).sum() / averaged, GAP * mean);
  }

  /** In this file the uplink is a hundredth of the downlink's transpose. */
  @Test
  void theUplinksGainTakesThePlaceOfTheDownlinksOnAReciprocalLink() {
    String words = "antennas-by-users.mat --downlink-axes station,user --reciprocal --json";
    assertEquals(2.19050, values(run("solve", words + " --uplink-gain -40dB")).get(0), 2.2 * GAP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          users-antennas-draws.mat | 0 | warning: | --downlink-axes user,station,draw --uplink-axes user,receiver,draw
          antennas-by-users.mat | 0 | read as one user | add --downlink-axes station,user --uplink-axes user,receiver
          power-gains.mat --circuit-power 0 | 0 | warning: | add --power-gains
          downlink-only.mat | 2 | has no variable "H" | add --reciprocal
          users-rx-tx-subcarrier.npz | 2 | G is 5×1×8×1 | --downlink-axes user,antenna,station,0 --uplink-axes user,receiver,antenna,0
          seven-axes.npz --reciprocal | 2 | number of axes | --downlink-axes draw,user,antenna,0,station,0,0
          users-antennas-draws.mat --downlink-axes user,station,draw | 2 | the uplink has K = 30 | --uplink-axes user,receiver,draw
          channels.nc | 2 | has no variable "G" | "csi_real", "csi_imag"
          num2cell.mat --power-gains | 2 | G{1}(1,1) | is complex
          num2cell.mat --reciprocal --uplink-var H | 2 | --reciprocal: | --uplink-var
          num2cell.mat --downlink-gain -40 | 2 | --downlink-gain: | such as -40dB
          num2cell.mat --downlink-gain -40 dB | 2 | dB: | with no space
          num2cell.mat --uplink-gain beta | 2 | --uplink-gain: | has no variable "beta"
          num2cell-ref.mat --uplink-gain G | 2 | G is 4×2×3 | H has 3 users and 1 draw
          num2cell.mat --downlink-gain 40dB | 0 | warning: | a gain and not a loss
          """)
  void aDoubtOrAnErrorGivesTheFlag(String words, int code, String cause, String advice) {
    Run run = run("solve", words + " --brief");
    assertEquals(code, run.code(), run.err());
    assertTrue(run.err().contains(cause) && run.err().contains(advice), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "num2cell.mat",
        "num2cell-ref.mat",
        "downlink-only.mat --reciprocal",
        "antennas-by-users.mat " + BY_USERS
      })
  void anOrdinaryFileGetsNoWarningButOfWhatIsAssumed(String words) {
    Stream<String> warnings =
        run("solve", words).err().lines().filter(line -> line.startsWith("warning"));
    assertEquals(List.of(), warnings.filter(line -> !line.contains("so assumed")).toList());
  }

  @Test
  void everyOutputForPeopleSaysOnceHowTheFileWasRead(@TempDir Path folder) {
    String words = "antennas-by-users.mat " + BY_USERS;
    Path result = folder.resolve("result.npz");
    for (Run run :
        List.of(
            run("solve", words),
            run("solve", words + " --brief"),
            run("solve", words + " --out", result),
            run("verify", words, result),
            run("export", words + " --tau0 0.5"))) {
      assertEquals(0, run.code(), run.err());
      List<String> said = run.err().lines().filter(line -> line.startsWith("Read ")).toList();
      assertEquals(1, said.size(), run.err());
      assertTrue(said.get(0).contains("1 draw of 3 users with 1 antenna each, 8 station antennas"));
      assertTrue(said.get(0).contains("transmit × receive"));
    }
    assertFalse(run("solve", words + " --json").err().contains("Read "));
  }

  @Test
  void harvestedPowerNeedsNoUplink() {
    String words = "downlink-only.mat --utility harvested-power --json";
    assertEquals(values(run("solve", words + " --reciprocal")), values(run("solve", words)));
  }

  @Test
  void aFlagForChannelFilesIsRefusedBesideJson() {
    Run run = Run.of("solve", "examples/paper.json", "--power-gains");
    assertEquals(2, run.code());
    assertTrue(run.err().contains("--power-gains: is for channel files"), run.err());
  }

  private static Run run(String command, String words, Object... more) {
    List<String> split = List.of(words.split(" "));
    return Run.of(
        Stream.of(
                List.of(command, "--harvester-efficiency", "0.5", FILES.resolve(split.get(0))),
                split.subList(1, split.size()),
                List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  private static List<Double> values(Run run) {
    assertEquals(0, run.code(), run.err());
    return run.out().lines().map(line -> JsonValue.parse(line).get("value").number()).toList();
  }
}
