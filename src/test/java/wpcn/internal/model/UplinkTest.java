package wpcn.internal.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import wpcn.Draws;
import wpcn.internal.linalg.Kernels;

class UplinkTest {
  private static Uplink draw(long seed) {
    Uplink uplink = new Uplink();
    uplink.set(Kernels.java(), 3, 4, Draws.gaussian(new Random(seed), 3, 4).toInterleaved(), 1, 2);
    return uplink;
  }

  @Property(seed = "1", tries = 100)
  void fillsWaterToOneLevel(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 6) double up) {
    Uplink uplink = draw(seed);
    double level = Math.exp(up) / uplink.gain(0);
    double power = 0;
    double rate = 0;
    for (int i = 0; i < uplink.streams(); i++) {
      double share = Math.max(0, level - 1 / uplink.gain(i));
      power += share;
      rate += Math.log1p(share * uplink.gain(i));
    }

    assertEquals(rate, uplink.rate(power), 1e-12 * rate);
    assertEquals(power, uplink.powerAt(1 / level), 1e-12 * power);
    assertEquals(rate - power / level, uplink.surplus(1 / level), 1e-12 * rate);
  }

  @Property(seed = "2", tries = 100)
  void derivativesMatchFiniteDifferences(
      @ForAll long seed, @ForAll @DoubleRange(min = -4, max = 4) double logPower) {
    Uplink uplink = draw(seed);
    double power = Math.exp(logPower);
    double step = 1e-6 * power;
    double slope = uplink.rateSlope(power);
    double bend = -slope * slope / uplink.streamsOn(power);

    double rise = uplink.rate(power + step) - uplink.rate(power - step);
    assertEquals(rise / (2 * step), slope, 1e-7 * slope);
    double turn = uplink.rateSlope(power + step) - uplink.rateSlope(power - step);
    assertEquals(turn / (2 * step), bend, -1e-5 * bend);
  }

  @Test
  void keepsItsDigitsAtLowSnr() {
    Uplink uplink = new Uplink();
    uplink.set(Kernels.java(), 1, 1, new double[] {3, 4}, 1, 16);
    assertEquals(1e-14 - 0.5e-28, uplink.rate(1e-14), 1e-29);
  }
}
