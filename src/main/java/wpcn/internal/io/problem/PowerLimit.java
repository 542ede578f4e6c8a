package wpcn.internal.io.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import wpcn.AntennaGroup;
import wpcn.Problem;

/**
 * A limit on one antenna or on a group of them.
 *
 * @param index the antenna's or the group's place, from 0
 */
public record PowerLimit(boolean isGroup, int index, List<Integer> antennas, double watts) {
  /** {@return a problem's limits other than maxPower: the antennas', then the groups'} */
  public static List<PowerLimit> of(Problem problem) {
    List<PowerLimit> limits = new ArrayList<>();
    for (int i = 0; i < problem.antennaPower().size(); i++) {
      limits.add(new PowerLimit(false, i, List.of(i), problem.antennaPower().get(i)));
    }
    for (int g = 0; g < problem.antennaGroups().size(); g++) {
      AntennaGroup group = problem.antennaGroups().get(g);
      limits.add(new PowerLimit(true, g, group.antennas(), group.power()));
    }
    return limits;
  }

  /** {@return its place in a problem file, such as "antennaPower[2]"} */
  public String name() {
    return (isGroup ? "antennaGroups[" : "antennaPower[") + index + "]";
  }

  /** {@return what its antennas radiate together, given what each one does} */
  public double radiated(IntToDoubleFunction byAntenna) {
    return antennas.stream().mapToDouble(byAntenna::applyAsDouble).sum();
  }
}
