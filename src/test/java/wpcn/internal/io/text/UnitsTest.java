package wpcn.internal.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.InputException;

class UnitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30dBm|1", "30 DBM|1", "\u221290\u00a0dBm|1e-12", "\u2013 30 dBW|1e-3", "5 \u00b5W|5e-6",
        "5\u03bcW|5e-6", "5 uw|5e-6", "24 mW|0.024", "2,2 mW|0.0022", "0,005 W|0.005",
        "+.5|0.5", "1e\u22123 kW|1"
      })
  void readsPowersAsTyped(String text, double watts) {
    assertEquals(watts, Units.power(text), 1e-15 * watts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "W",
        "NaN",
        "35 dB",
        "5 MW",
        "1,000 mW",
        "1e999",
        "9999 dBm",
        "1 2 W",
        "10\u00b3 W",
        "0x10"
      })
  void refusesWhatIsUnclear(String text) {
    assertThrows(InputException.class, () -> Units.power(text));
  }

  @Test
  void readsTimesAndFractions() {
    assertEquals(0.0005, Units.seconds("500 \u00b5s"));
    assertEquals(0.2, Units.fraction("20 %"));
    assertThrows(InputException.class, () -> Units.number("5 W"));
  }

  @Test
  void roundingCarriesIntoTheNextUnit() {
    assertEquals("1 W", Units.formatPower(0.99996));
    assertEquals("24 mW", Units.formatPower(0.024));
  }

  @Property(tries = 300, seed = "1")
  void aFormattedPowerReadsBack(@ForAll @IntRange(min = -25_000, max = 9_000) int level) {
    double watts = Math.pow(10, level / 1000.0);
    assertEquals(watts, Units.power(Units.formatPower(watts)), 5.001e-4 * watts);
  }
}
