package wpcn.internal.verify.claim;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wpcn.ComplexMatrix;
import wpcn.Problem;

/**
 * What a result says besides its times, covariances and bound. What it lacks is empty or NaN.
 *
 * @param precoders by user, F with Q = F Fᴴ
 * @param unchecked the keys that it has, for which neither an audit nor a proof vouches
 */
public record Statements(
    double value,
    List<UserNumber> numbers,
    List<StatedBeam> beams,
    Map<Integer, ComplexMatrix> precoders,
    List<Double> phaseSettings,
    List<String> unchecked) {
  private static final List<String> NEVER_CHECKED =
      List.of(
          "requiredPower",
          "bindingLimits",
          "pastTableUsers",
          "pastTable",
          "tau0Grid",
          "gridValue",
          "downlinkGradient",
          "uplinkGradient",
          "circuitPowerGradient",
          "maxPowerGradient",
          "antennaPowerGradient",
          "antennaGroupsGradient");

  /** What the audit recomputes for each user. */
  public enum UserField {
    RECEIVED_POWER("receivedPower"),
    HARVESTED_POWER("harvestedPower"),
    TRANSMIT_POWER("transmitPower"),
    THROUGHPUT("throughput");

    public final String key;

    UserField(String key) {
      this.key = key;
    }
  }

  /** One user's stated field. */
  public record UserNumber(int user, UserField field, double value) {}

  /** One term p d dᴴ of V. */
  public record StatedBeam(double power, ComplexMatrix direction) {}

  /** {@return those of a result's keys, in any kind of file, that nothing checks} */
  static List<String> unchecked(Problem problem, boolean infeasible, Predicate<String> isStated) {
    Stream<String> otherBound = Stream.of(problem.minPower() ? "upperBound" : "lowerBound");
    Stream<String> blamed = infeasible ? Stream.of("unpoweredUsers", "unpowered") : Stream.empty();
    return Stream.concat(Stream.concat(otherBound, blamed), NEVER_CHECKED.stream())
        .filter(isStated)
        .toList();
  }
}
