package wpcn.internal.io.problem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;

/** No copy of a problem drops a key. A new field of Problem or User needs a sample that sets it. */
class ProblemCopyTest {
  private static final List<Problem> SAMPLES =
      List.of(
          read(
              """
              {"objective": "max-min", "maxPower": 2, "noisePower": 1e-12, "slot": 2, "tau0": 0.5,
               "antennaPower": [1, 0.5], "antennaGroups": [{"antennas": [1], "power": 0.3}],
               "maxBeams": 2,
               "users": [{"downlink": {"re": [[3], [0.1]]}, "uplink": {"re": [[1, 0.7]]},
                 "harvester": {"model": "linear", "efficiency": 0.5}, "circuitPower": 1e-6,
                 "amplifierEfficiency": 0.2, "weight": 3, "downlinkError": 0.1, "uplinkError": 0.2}]}
              """),
          read(
              """
              {"objective": "min-power", "maxPower": 1, "phaseBits": 3,
               "users": [{"downlink": {"re": [[1]]}, "circuitPower": 0,
                 "harvester": {"model": "table", "input": [1], "output": [0.5]}}]}
              """));

  @Test
  void theSamplesDifferInEveryField() throws IllegalAccessException {
    for (String field : fields(SAMPLES.get(0)).keySet()) {
      List<Object> values = new ArrayList<>();
      for (Problem sample : SAMPLES) {
        values.add(fields(sample).get(field));
      }
      assertTrue(values.stream().distinct().count() > 1, field + " needs a sample that sets it");
    }
  }

  @Test
  void buildersAndFilesKeepEveryField() throws IllegalAccessException {
    for (Problem sample : SAMPLES) {
      List<User> users = sample.users().stream().map(user -> user.toBuilder().build()).toList();
      assertEquals(fields(sample), fields(sample.toBuilder().users(users).build()));
      assertEquals(fields(sample), fields(read(ProblemWriter.toJson(null, sample))));
    }
  }

  @Test
  void onlyRadiiFromCsiErrorFollowNewChannels() {
    User user = SAMPLES.get(0).users().get(0).toBuilder().csiError(0.04).uplinkError(0.5).build();
    ComplexMatrix strong = ComplexMatrix.of(new double[][] {{10}});
    User moved = user.toBuilder(strong, strong).build();
    assertEquals(2, moved.downlinkError(), 1e-14);
    assertEquals(0.5, moved.uplinkError());
  }

  private static Problem read(String text) {
    return ProblemReader.read(text).problem();
  }

  private static Map<String, Object> fields(Problem problem) throws IllegalAccessException {
    Map<String, Object> values = new TreeMap<>();
    for (Object owner : List.of(problem, problem.users().get(0))) {
      for (Field field : owner.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getName().equals("users")) {
          field.setAccessible(true);
          values.put(field.toString(), field.get(owner));
        }
      }
    }
    return values;
  }
}
