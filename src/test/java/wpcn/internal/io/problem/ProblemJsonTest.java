package wpcn.internal.io.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.AntennaGroup;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.study.Scenario;

class ProblemJsonTest {
  private static final String GOOD =
      """
      {"name": "n", "maxPower": "30 dBm", "noisePower": 1e-12, "slot": "2 ms",
       "defaults": {"harvester": {"model": "logistic", "M": "24 mW", "a": 150, "b": 0},
                    "circuitPower": "5 uW", "amplifierEfficiency": 0.2, "csiError": 0.04},
       "users": [{"downlink": {"re": [[3], [0]], "im": [[0], [4]]}, "uplink": {"re": [[1, 0]]}},
                 {"downlink": {"re": [[6], [8]]}, "uplink": {"re": [[0, 2]]}, "weight": 2}]}
      """;

  @Test
  void aUsersOwnValueWinsLinkByLink() {
    NamedProblem named = read("\"weight\": 2", "\"uplinkError\": 0.5, \"circuitPower\": 0");
    List<User> users = named.problem().users();
    assertEquals(0.002, named.problem().slot());
    assertEquals(4, users.get(0).downlink().im(1, 0));
    assertEquals(new Harvester.Logistic(0.024, 150, 0), users.get(1).harvester());
    assertEquals(List.of(5e-6, 0.0), users.stream().map(User::circuitPower).toList());
    assertEquals(0.2, users.get(0).uplinkError(), 1e-15);
    assertEquals(2, users.get(1).downlinkError(), 1e-14);
    assertEquals(0.5, users.get(1).uplinkError());
    assertEquals(Map.of(), named.assumed());
  }

  @Test
  void minPowerImpliesItsUtility() {
    Problem read = read("\"name\": \"n\"", "\"objective\": \"min-power\"").problem();
    assertEquals(Utility.HARVESTED_POWER, read.utility());
    Problem built = Problem.builder().minPower().maxPower(1).users(read.users()).build();
    assertEquals(Utility.HARVESTED_POWER, built.utility());
  }

  @Test
  void realHardwareIsReadWithUnitsAndWrittenBack() {
    NamedProblem named =
        ProblemReader.read(
            """
            {"utility": "harvested-power", "maxPower": 2, "antennaPower": ["30 dBm", 0.5],
             "antennaGroups": [{"antennas": [1, 0], "power": "1200 mW"}],
             "users": [{"downlink": {"re": [[3], [4]]}, "downlinkError": 0, "circuitPower": "1 uW",
               "harvester": {"model": "table", "input": ["0 dBm", 0.01], "output": [0, "5 mW"]}}]}
            """);
    assertEquals(Map.of(), named.assumed());
    String written = ProblemWriter.toJson(null, named.problem());
    for (Problem problem : List.of(named.problem(), ProblemReader.read(written).problem())) {
      assertEquals(Utility.HARVESTED_POWER, problem.utility());
      assertEquals(List.of(1.0, 0.5), problem.antennaPower());
      assertEquals(List.of(new AntennaGroup(List.of(1, 0), 1.2)), problem.antennaGroups());
      assertEquals(
          new Harvester.Table(new double[] {1e-3, 0.01}, new double[] {0, 5e-3}),
          problem.users().get(0).harvester());
      assertFalse(problem.users().get(0).hasUplink());
    }
  }

  @Test
  void aMissingErrorIsRecordedAsAssumed() {
    assertEquals(Map.of("uplinkError", "0"), read("csiError", "downlinkError").assumed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "weight": 2 | "wieght": 2 | users[1].wieght: unknown key "wieght"; the nearest known key is "weight"
          noisePower | noise | noise: unknown key "noise"; the nearest known key is "noisePower"
          "weight": 2 | "weight": 2, "weight": 3 | users[1].weight: is given twice
          "weight": 2 | "weight": "2" | users[1].weight: must be a finite number, but is "2"
          "weight": 2 | "weight": null | users[1].weight: must be a finite number, but is null
          "weight": 2 | "weight": -2 | users[1].weight: must be above 0
          "weight": 2 | "weight": 2, | users[1]: not valid JSON at line 5
          "weight": 2 | "csiError": 0, "uplinkError": 0 | users[1].csiError: cannot be given beside uplinkError
          2}]} | 2}]} x | more text follows
          2}]} | 2}]} {} | more text follows
          [[6], [8]] | [[6], [NaN]] | users[1].downlink.re[1][0]: must be a finite number, but is NaN
          [[6], [8]] | [[6], [1e999]] | users[1].downlink.re[1][0]: must be a finite number
          [[6], [8]] | [[6], [8, 1]] | users[1].downlink.re[1]: has 2 entries
          [[6], [8]] | [6, 8] | users[1].downlink.re[0]: must be a row
          [[6], [8]] | [] | users[1].downlink.re: must have at least one row
          [[6], [8]] | [[6]] | users[1].downlink: has 1 rows
          [[0], [4]] | [[0]] | users[0].downlink.im: has 1 rows
          [[0, 2]] | [[0, 2], [0, 2]] | users[1].uplink: has 2 rows
          1e-12 | -95 | noisePower: must not be negative, but is -95 W; for a level, write "-95 dBm"
          "30 dBm" | "30" | maxPower: must be a number of watts or text with a unit
          "30 dBm" | "30 dB" | maxPower: unknown unit "dB"
          0.2, | 20, | defaults.amplifierEfficiency: must be a fraction
          "a": 150 | "a": true | defaults.harvester.a: must be a finite number, but is true
          "a": 150 | "a": 0 | defaults.harvester.a: must be above 0
          logistic | linear | defaults.harvester.M: unknown key
          "circuitPower": "5 uW", | "weight": 1, | users[0].circuitPower: is missing
          "name": "n" | "tau0": 0.5 | tau0: must be shorter than the slot
          "name": "n" | "utility": "power" | utility: must be one of throughput, harvested-power
          "name": "n" | "utility": "harvested-power", "tau0": 0.001 | tau0: has no meaning
          , "uplink": {"re": [[0, 2]]} | ' ' | users[1].uplink: is missing; only the utility
          "name": "n" | "circuitPower": 0 | circuitPower: unknown key here; it belongs under defaults
          "weight": 2 | "antennaPower": 1 | users[1].antennaPower: unknown key here; it belongs at the top
          "name": "n" | "antennaPower": 0 | antennaPower: must be above 0
          "name": "n" | "antennaPower": [] | antennaPower: is an empty list
          "name": "n" | "antennaPower": [1] | antennaPower: has 1 powers, but the station has 2
          "name": "n" | "antennaPower": [1, -3] | antennaPower[1]: must not be negative
          "name": "n" | "antennaPower": [1, "0 W"] | antennaPower[1]: must be above 0
          "name": "n" | "antennaGroups": [{"antennas": [0, 2], "power": 1}] | antennaGroups[0].antennas: holds antenna 2
          "name": "n" | "antennaGroups": [{"antennas": [0.5], "power": 1}] | antennaGroups[0].antennas[0]: must be an antenna's number
          "name": "n" | "antennaGroups": [{"antennas": [1, 1], "power": 1}] | antennaGroups[0].antennas: holds antenna 1 twice
          "name": "n" | "antennaGroups": [{"antennas": [1]}] | antennaGroups[0].power: is missing
          "name": "n" | "antennaGroups": [[0, 1]] | antennaGroups[0]: must be an object
          "weight": 2 | "harvester": {"model": "table", "input": [1, 3, 2], "output": [0, 1, 1]} | users[1].harvester.input[2]: must be above
          "weight": 2 | "harvester": {"model": "table", "input": [1, 2], "output": ["1 W", "1 mW"]} | users[1].harvester.output[1]: must not be below
          "weight": 2 | "harvester": {"model": "table", "input": [1, 2], "output": [1]} | users[1].harvester.output: has 1 points
          "weight": 2 | "harvester": {"model": "table", "input": [-10, 2], "output": [0, 1]} | users[1].harvester.input[0]: must not be negative
          "weight": 2 | "harvester": {"model": "table", "M": 1} | users[1].harvester.M: unknown key
          "name": "n" | "objective": "sum" | objective: must be one of max-sum, max-min
          """)
  void anErrorNamesTheField(String from, String to, String start) {
    String message = assertThrows(InputException.class, () -> read(from, to)).reason();
    assertTrue(message.startsWith(start), message);
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    assertEquals(
        "users[1].downlink: has 1025 rows, but the limit is 1024",
        assertThrows(InputException.class, () -> read("[6], ", "[6], ".repeat(1024))).reason());
    assertEquals(
        "users[1].downlink.re: has more than 65536 entries",
        assertThrows(InputException.class, () -> read("[6], ", "[6], ".repeat(70_000))).reason());
    assertThrows(InputException.class, () -> read("[6], ", "[".repeat(100_000)));
  }

  @Property(tries = 30, seed = "1")
  void aWrittenProblemReadsBackBitForBit(@ForAll long seed, @ForAll String name) {
    Problem problem = Scenario.defaults().draw(seed, 0).toBuilder().tau0(0.3).build();
    String text = ProblemWriter.toJson(name, problem);
    NamedProblem read = ProblemReader.read(text);
    assertEquals(name, read.name());
    assertEquals(problem.users().get(3).uplink(), read.problem().users().get(3).uplink());
    assertEquals(text, ProblemWriter.toJson(read.name(), read.problem()));
  }

  @Property(tries = 1000, seed = "1")
  void anyDamageIsReadOrRefusedCleanly(
      @ForAll @IntRange(max = 400) int at, @ForAll @IntRange(min = 32, max = 126) int letter) {
    String text = GOOD.substring(0, at) + (char) letter + GOOD.substring(at + 1);
    try {
      assertEquals(2, ProblemReader.read(text).problem().users().size());
    } catch (InputException e) {
      assertTrue(!e.reason().contains("Feature") && !e.reason().contains("Source"), e.reason());
    }
  }

  private static NamedProblem read(String from, String to) {
    String text = GOOD.replace(from, to);
    assertNotEquals(GOOD, text);
    return ProblemReader.read(text);
  }
}
