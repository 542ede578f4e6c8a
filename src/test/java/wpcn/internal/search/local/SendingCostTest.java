package wpcn.internal.search.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ScaledUser;

class SendingCostTest {
  /** A weak second stream gives the term two minima. */
  @Property(seed = "1", tries = 100)
  void boundsTheMinimumFromBelowAndClosely(
      @ForAll @DoubleRange(min = 0.01, max = 1) double second,
      @ForAll @DoubleRange(min = 0.1, max = 40) double timeDual,
      @ForAll @DoubleRange(max = 5) double circuit,
      @ForAll @DoubleRange(min = -3, max = 9) double logPower) {
    ScaledUser user = new ScaledUser();
    user.uplink.set(Kernels.java(), 2, 2, new double[] {1, 0, 0, 0, 0, 0, second, 0}, 0, 1);
    user.circuit = circuit;
    user.weight = 1;
    SendingCost cost = new SendingCost();
    cost.set(user, 1, 1, timeDual);
    double least = Double.POSITIVE_INFINITY;
    for (int i = -5000; i <= 15000; i++) {
      least = Math.min(least, cost.at(Math.exp(i / 1000.0)));
    }

    double power = Math.exp(logPower);
    double bound = cost.at(power) - cost.possibleSaving(power, 1e-5);
    assertTrue(bound <= least + 1e-12 && bound >= least - 2e-5, bound + " against " + least);
  }
}
