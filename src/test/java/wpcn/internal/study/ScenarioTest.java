package wpcn.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static wpcn.internal.study.Parameter.BREAKPOINT;
import static wpcn.internal.study.Parameter.CSI_ERROR;
import static wpcn.internal.study.Parameter.DOWNLINK_RICIAN;
import static wpcn.internal.study.Parameter.HARVESTER_B;
import static wpcn.internal.study.Parameter.HARVESTER_EFFICIENCY;
import static wpcn.internal.study.Parameter.MAX_DISTANCE;
import static wpcn.internal.study.Parameter.MAX_POWER;
import static wpcn.internal.study.Parameter.MIN_DISTANCE;
import static wpcn.internal.study.Parameter.RECEIVER_ANTENNAS;
import static wpcn.internal.study.Parameter.SHADOWING;
import static wpcn.internal.study.Parameter.STATION_ANTENNAS;
import static wpcn.internal.study.Parameter.TAU0;
import static wpcn.internal.study.Parameter.USERS;
import static wpcn.internal.study.Parameter.USER_ANTENNAS;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;

class ScenarioTest {
  private static final Scenario ONE_USER = Scenario.defaults().with(USERS, 1);
  private static final double FREE_SPACE_AT_1M = Math.pow(299_792_458 / 915e6 / (4 * Math.PI), 2);

  @Property(tries = 50, seed = "1")
  void aLargerNetworkHoldsTheSmallerOne(
      @ForAll long seed, @ForAll long index, @ForAll @IntRange(min = 1, max = 3) int more) {
    Problem small = Scenario.defaults().draw(seed, index);
    Problem large =
        Scenario.defaults()
            .with(USERS, 4 + more)
            .with(STATION_ANTENNAS, 4 + more)
            .with(RECEIVER_ANTENNAS, 4 + more)
            .with(USER_ANTENNAS, 2 + more)
            .with(MAX_POWER, more)
            .with(CSI_ERROR, 0.1 * more)
            .draw(seed, index);
    for (int k = 0; k < 4; k++) {
      assertCorner(small.users().get(k).downlink(), large.users().get(k).downlink());
      assertCorner(small.users().get(k).uplink(), large.users().get(k).uplink());
    }
  }

  private static void assertCorner(ComplexMatrix corner, ComplexMatrix whole) {
    for (int i = 0; i < corner.rows(); i++) {
      for (int j = 0; j < corner.columns(); j++) {
        assertEquals(corner.re(i, j), whole.re(i, j));
        assertEquals(corner.im(i, j), whole.im(i, j));
      }
    }
  }

  @Test
  void seedsAndIndicesDoNotOverlap() {
    long distinct =
        IntStream.range(0, 900)
            .mapToDouble(i -> user(ONE_USER, i / 30, i % 30).downlink().re(0, 0))
            .distinct()
            .count();
    assertEquals(900, distinct);
  }

  /** Users cite a seed, so its draws must stay the same in every release. */
  @Test
  void theFirstDrawNeverChanges() {
    assertEquals(0.0010512981433600803, user(ONE_USER, 1, 0).downlink().re(0, 0));
    assertEquals(-2.62380182394984e-05, user(ONE_USER, 1, 0).uplink().im(1, 3));
  }

  @Test
  void meanGainsFollowThePathLoss() {
    double beyond = FREE_SPACE_AT_1M / 25;
    assertRatio(10 * FREE_SPACE_AT_1M / 9, mean(at(3), user -> power(user.downlink(), 1)), 0.04);
    assertRatio(10 * beyond * Math.pow(2, -3.6), mean(at(10), u -> power(u.downlink(), 1)), 0.04);
    double uplink = Math.pow(10, 0.2) * beyond * Math.pow(20, -3.6);
    assertRatio(uplink, mean(at(0.01), user -> power(user.uplink(), 1)), 0.04);
  }

  /** E|g|⁴ / (E|g|²)² is (K² + 4K + 2) / (K + 1)² for a Rician factor K. */
  @Test
  void fadingHasTheRightFourthMoment() {
    double factor = Math.pow(10, 0.3);
    double rician = (factor * factor + 4 * factor + 2) / Math.pow(factor + 1, 2);
    assertRatio(rician, kurtosis(User::downlink), 0.03);
    assertRatio(2, kurtosis(User::uplink), 0.03);
  }

  private static double kurtosis(Function<User, ComplexMatrix> link) {
    double square = mean(at(0.1), user -> power(link.apply(user), 1));
    return mean(at(0.1), user -> power(link.apply(user), 2)) / (square * square);
  }

  @Test
  void distancesAreUniform() {
    Scenario unfaded = ONE_USER.with(DOWNLINK_RICIAN, 200).with(BREAKPOINT, 100);
    ToDoubleFunction<User> distance =
        u -> Math.sqrt(10 * FREE_SPACE_AT_1M / power(u.downlink(), 1));
    assertRatio(11, mean(unfaded, distance), 0.03);
    assertRatio(27, mean(unfaded, u -> Math.pow(distance.applyAsDouble(u) - 11, 2)), 0.06);
  }

  @Test
  void shadowingHasItsDeviation() {
    Scenario shaded = at(3).with(DOWNLINK_RICIAN, 200).with(SHADOWING, 4);
    double plain = 10 * FREE_SPACE_AT_1M / 9;
    assertRatio(
        16, mean(shaded, u -> Math.pow(10 * Math.log10(power(u.downlink(), 1) / plain), 2)), 0.1);
  }

  @Test
  void valuesAtOddsAreRefused() {
    assertThrows(ScenarioException.class, () -> ONE_USER.with(MIN_DISTANCE, 30).checked());
    assertThrows(ScenarioException.class, () -> ONE_USER.with(TAU0, 1).checked());
    assertThrows(ScenarioException.class, () -> ONE_USER.with(HARVESTER_B, 14).checked());
    assertThrows(ScenarioException.class, () -> ONE_USER.with(USERS, 2.5));
    assertNotEquals(ONE_USER, ONE_USER.with(HARVESTER_EFFICIENCY, 0.5));
  }

  private static Scenario at(double distance) {
    return ONE_USER.with(MIN_DISTANCE, distance).with(MAX_DISTANCE, distance);
  }

  private static User user(Scenario scenario, long seed, long index) {
    return scenario.draw(seed, index).users().get(0);
  }

  private static double mean(Scenario scenario, ToDoubleFunction<User> quantity) {
    return IntStream.range(0, 2000)
            .mapToDouble(i -> quantity.applyAsDouble(user(scenario, 7, i)))
            .sum()
        / 2000;
  }

  /** The mean of |entry|² to this power. */
  private static double power(ComplexMatrix channel, int exponent) {
    double[] parts = channel.toInterleaved();
    double sum = 0;
    for (int i = 0; i < parts.length; i += 2) {
      sum += Math.pow(parts[i] * parts[i] + parts[i + 1] * parts[i + 1], exponent);
    }
    return 2 * sum / parts.length;
  }

  private static void assertRatio(double expected, double actual, double tolerance) {
    assertEquals(1, actual / expected, tolerance);
  }
}
