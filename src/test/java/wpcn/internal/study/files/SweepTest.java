package wpcn.internal.study.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.InputException;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

class SweepTest {
  private static List<Double> values(String text) {
    return Sweep.parse(text).values();
  }

  @Test
  void readsListsRangesAndUnits() {
    assertEquals(List.of(1.0, 2.0, 3.0, 8.0), values("users=1:3, 8"));
    assertEquals(List.of(0.1, 1.0, 10.0), values("max-power=20:10:40 dBm"));
    assertEquals(List.of(0.1, 1.0, 10.0), values("maxPower=20dBm:10dB:40dBm"));
    assertEquals(List.of(0.1, 1.0, 2.0), values("maxPower=20dBm,1,2W"));
    assertEquals(List.of(1e-12, 1e-13), values("noisePower=−90:−10:−100dBm"));
    assertEquals(List.of(0.0, 0.1, 0.2, 0.3), values("csiError=0:0.1:0.3"));
    assertEquals(List.of(0.01, 0.05), values("csiError=1,5%"));
    assertEquals(List.of(0.5, Double.NaN), values("tau0=0.5,free"));
    assertEquals(List.of(Double.NEGATIVE_INFINITY, 3.0), values("downlinkRician=rayleigh,3dB"));
  }

  @Property(tries = 100, seed = "1")
  void aDecimalRangeEndsOnItsLastValue(@ForAll @IntRange(min = 1, max = 1000) int thousandths) {
    List<Double> values = values("csiError=0:0.001:" + thousandths / 1000.0);
    assertEquals(thousandths + 1, values.size());
    assertEquals(thousandths / 1000.0, values.get(thousandths));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "users",
        "user=2",
        "users=",
        "users=2,,4",
        "users=2:10:2",
        "users=1:0:4",
        "users=1:2:3:4",
        "users=0,1",
        "users=1.5",
        "users+maxPower=1,2",
        "maxPower=1mW:1:5W",
        "csiError=0:1e-9:1",
        "stationGain=3,6",
        "users+userAntennas=100"
      })
  void refusesWhatItCannotBeSureOf(String text) {
    assertThrows(InputException.class, () -> Sweep.parse(text));
  }

  @ParameterizedTest
  @EnumSource(names = "PHASE_ONLY", mode = EnumSource.Mode.EXCLUDE)
  void everyParameterSweepsAndReadsBackAsShown(Parameter parameter) {
    String shown = ScenarioText.show(parameter, parameter.defaultValue());
    assertEquals(List.of(parameter.defaultValue()), values(parameter.key() + "=" + shown));
  }

  @ParameterizedTest
  @CsvSource({"K, users", "N_T, stationAntennas", "Pmax, maxPower"})
  void aSymbolOfThePaperLeadsToItsKey(String symbol, String key) {
    InputException e = assertThrows(InputException.class, () -> Sweep.parse(symbol + "=2"));
    assertEquals(
        "unknown key \"" + symbol + "\"; the nearest known key is \"" + key + "\"", e.reason());
  }

  @Test
  void theLastSweepMovesFastest() {
    List<Scenario> grid =
        Sweep.grid(
            Scenario.defaults(),
            List.of(Sweep.parse("users=1,2"), Sweep.parse("stationAntennas+receiverAntennas=3,5")));
    assertEquals(List.of(1, 1, 2, 2), grid.stream().map(s -> s.count(Parameter.USERS)).toList());
    assertEquals(
        List.of(3, 5, 3, 5), grid.stream().map(s -> s.count(Parameter.RECEIVER_ANTENNAS)).toList());
  }
}
