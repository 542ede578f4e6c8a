package wpcn;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A limit on what some of the station's antennas, such as one access point's, radiate together.
 *
 * @param antennas the rows of the downlinks that belong to the group, counted from 0
 * @param power the limit, in watts
 */
public record AntennaGroup(List<Integer> antennas, double power) {
  /** Checks the values, and copies the list. */
  public AntennaGroup {
    if (Checks.given("antennas", antennas).isEmpty()) {
      throw new InvalidProblemException("antennas", "must hold at least one antenna");
    }
    Set<Integer> seen = new HashSet<>();
    for (Integer antenna : antennas) {
      if (Checks.given("antennas", antenna) < 0) {
        throw new InvalidProblemException("antennas", "are counted from 0, but one is " + antenna);
      }
      if (!seen.add(antenna)) {
        throw new InvalidProblemException("antennas", "holds antenna " + antenna + " twice");
      }
    }
    antennas = List.copyOf(antennas);
    Checks.positive("power", power);
  }
}
