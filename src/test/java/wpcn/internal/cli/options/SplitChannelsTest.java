package wpcn.internal.cli.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.cli.Run;
import wpcn.internal.io.json.JsonValue;

/** The same channels in split and packed forms, most of which make_split_fixtures.py writes. */
class SplitChannelsTest {
  private static final String FILES = "src/test/resources/wpcn/internal/cli/options/";
  private static final String MATRIX = " --downlink-axes user,station";
  private static final double VALUE = 6.42238e-4;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "parts-last.npz --downlink-axes user,station,part",
        "sites.npz --downlink-axes station,user,station",
        "two-variables.nc --downlink-var csi_real --downlink-imag-var csi_imag" + MATRIX,
        "gaps.nc --downlink-var complex" + MATRIX,
        "split.npz --downlink-var pair --downlink-axes part,user,station",
        "split.npz --downlink-var fields" + MATRIX,
        "split.npz --downlink-var unnamed.f0 --downlink-imag-var unnamed.f1" + MATRIX,
        "split.npz --downlink-var Hr --downlink-imag-var Hi" + MATRIX,
        "G_re.npy --downlink-imag-var " + FILES + "G_im.npy" + MATRIX,
        "split.mat --downlink-var cells --downlink-axes part,user,station",
        "split.mat --downlink-var s" + MATRIX,
        "split.mat --downlink-var users",
        "split.h5 --downlink-var iq" + MATRIX,
        "split.h5 --downlink-var group" + MATRIX,
        "split.h5 --downlink-var text" + MATRIX
      })
  void eachFormHasTheValueOfThePlainArray(String words) {
    Run run = solve(FILES + words);
    assertEquals(0, run.code(), run.err());
    assertEquals(VALUE, JsonValue.parse(run.out()).get("value").number(), 1e-4 * VALUE);
    assertEquals(List.of(), run.err().lines().filter(l -> !l.contains("so assumed")).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parts-last.npz | 0 | imaginary parts, add --downlink-axes user,station,part (
          split.npz --downlink-var pair | 0 | imaginary parts, add --downlink-axes part,user,station (
          split.mat --downlink-var cells | 0 | --downlink-axes part,user,station (
          two-variables.nc --downlink-var csi_real | 2 | 3×8 (dimensions "user", "antenna")
          two-variables.nc --downlink-var csi_real --downlink-axes user,station | 0 | add --downlink-imag-var csi_imag
          two-variables.nc --downlink-var csi_real | 2 | add --downlink-imag-var csi_imag
          two-variables.nc --downlink-var user | 2 | is one of NetCDF's dimensions
          split.npz --downlink-var Hi --downlink-axes user,station | 0 | --downlink-var Hr --downlink-imag-var Hi
          split.h5 --downlink-var group/real --downlink-axes user,station | 0 | add --downlink-imag-var group/imag
          G_re.npy --downlink-axes user,station | 0 | G_im.npy
          split.h5 --downlink-var labelled | 0 | are called, add --downlink-axes draw,user,station (
          split.h5 --downlink-var labelled --downlink-axes part,user,station | 2 | labelled[0,0,0]: must be real
          split.h5 --downlink-var polar | 2 | one of its fields: "magnitude", "phase"
          split.h5 --downlink-var scales | 2 | scale_factor must be one finite number
          split.npz --downlink-var Hr --downlink-imag-var short | 2 | real part is 3×8, but the imaginary part is 2×8
          split.npz --downlink-var whole --downlink-imag-var Hi | 2 | real part holds complex numbers
          split.npz --downlink-var Hr --downlink-imag-var Hr | 2 | --downlink-imag-var: must name another
          G_re.npy --downlink-imag-var ./src/test/resources/wpcn/internal/cli/options/G_re.npy | 2 | must name another
          split.npz --uplink-imag-var Hi --reciprocal | 2 | --uplink-imag-var
          split.mat --downlink-var deep.a | 2 | deep.a: has cells or structs that are nested more than 32 deep
          """)
  void aDoubtOrAnErrorGivesItsCause(String words, int code, String text) {
    Run run = solve(FILES + words);
    assertEquals(code, run.code(), run.err());
    assertTrue(run.err().contains(text), run.err());
    assertFalse(run.err().contains("damaged"), run.err());
  }

  @Test
  void theUplinkMayBeSplitToo() {
    String downlink = FILES + "split.npz --downlink-var whole" + MATRIX + " --json";
    String uplink = " --uplink-var Hr --uplink-imag-var Hi --uplink-axes user,receiver";
    assertEquals(
        JsonValue.parse(run(downlink + " --reciprocal").out()).get("value").number(),
        JsonValue.parse(run(downlink + uplink).out()).get("value").number());
  }

  @Test
  void aFillValueSpoilsItsOwnDrawUnderAnyFileName(@TempDir Path folder) throws IOException {
    Path file = Files.copy(Path.of(FILES, "gaps.nc"), folder.resolve("gaps.h5"));
    Run run =
        solve(
            file
                + " --downlink-var csi_re --downlink-imag-var csi_im --downlink-axes draw,user,station");
    List<JsonValue> results = run.out().lines().map(JsonValue::parse).toList();
    assertEquals(
        List.of("optimal", "invalid", "optimal"),
        results.stream().map(result -> result.get("status").text()).toList());
    assertEquals(VALUE, results.get(2).get("value").number(), 1e-4 * VALUE);
    assertTrue(run.err().contains("[1,2,5]: is missing"), run.err());
  }

  private static Run solve(String words) {
    return run(words + " --utility harvested-power --objective max-min --circuit-power 0 --json");
  }

  private static Run run(String words) {
    return Run.of((Object[]) ("solve --harvester-efficiency 0.5 " + words).split(" "));
  }
}
