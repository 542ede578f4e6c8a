package wpcn.internal.search.state;

import java.util.Arrays;
import wpcn.internal.model.Allocation;
import wpcn.internal.model.Gradients;

/** Everything that one solve found, in the problem's own units. Reused from solve to solve. */
public final class Report {
  /** The paper cuts the slot into this many intervals. */
  public static final int GRID_INTERVALS = 50;

  public final Allocation allocation = new Allocation();
  public final double[] gridTimes = new double[GRID_INTERVALS];
  public final double[] gridValues = new double[GRID_INTERVALS];
  public int gridSize;

  /** With an allocation: it is within the gap. Without: there is none. */
  public boolean proven;

  public Stop stop = Stop.NONE;
  public double upperBound = Double.NaN;
  public double lowerBound = Double.NaN;
  public final Gradients gradients = new Gradients();

  /** How many beams the unrestricted answer has, if the transmitter cannot send it; else 0. */
  public int unrestrictedBeams;

  public boolean paper;
  public boolean restricted;
  public boolean admits;
  public double requiredPower = Double.NaN;
  public boolean maxMin;
  public boolean charging;

  /** The max-min value is proven 0, because some user must stay in a dead zone. */
  public boolean someAsleep;

  /** Antenna i's limit is i, and group g's is N_T + g. */
  public int[] bindingLimits = new int[0];

  public int bindingLimitCount;
  public boolean harvestTimeFixed;
  public int iterations;
  public int nodes;
  public double seconds;

  /** Becomes the report of a solve that found nothing. */
  public void clear(boolean wantsGradients) {
    allocation.reset(0, 0, 0);
    proven = false;
    upperBound = Double.NaN;
    gridSize = 0;
    requiredPower = Double.NaN;
    lowerBound = Double.NaN;
    bindingLimitCount = 0;
    unrestrictedBeams = 0;
    gradients.wanted = wantsGradients;
    gradients.present = false;
  }

  /** Names a limit as binding, unless it is already. */
  public void addBindingLimit(int name) {
    for (int i = 0; i < bindingLimitCount; i++) {
      if (bindingLimits[i] == name) {
        return;
      }
    }
    if (bindingLimitCount == bindingLimits.length) {
      bindingLimits = Arrays.copyOf(bindingLimits, 2 * bindingLimitCount + 1);
    }
    bindingLimits[bindingLimitCount++] = name;
  }

  public Report copy() {
    Report copy = new Report();
    copy.allocation.copyFrom(allocation);
    System.arraycopy(gridTimes, 0, copy.gridTimes, 0, gridSize);
    System.arraycopy(gridValues, 0, copy.gridValues, 0, gridSize);
    copy.gridSize = gridSize;
    copy.proven = proven;
    copy.stop = stop;
    copy.upperBound = upperBound;
    copy.lowerBound = lowerBound;
    copy.gradients.copyFrom(gradients);
    copy.unrestrictedBeams = unrestrictedBeams;
    copy.paper = paper;
    copy.restricted = restricted;
    copy.admits = admits;
    copy.requiredPower = requiredPower;
    copy.maxMin = maxMin;
    copy.charging = charging;
    copy.someAsleep = someAsleep;
    copy.bindingLimits = Arrays.copyOf(bindingLimits, bindingLimitCount);
    copy.bindingLimitCount = bindingLimitCount;
    copy.harvestTimeFixed = harvestTimeFixed;
    copy.iterations = iterations;
    copy.nodes = nodes;
    copy.seconds = seconds;
    return copy;
  }
}
