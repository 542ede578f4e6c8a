package wpcn;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import wpcn.internal.study.Decibels;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** Seeded problems from every regime, with the awkward cases mixed in. */
public final class RandomProblems {
  private static final List<Harvester> HARVESTERS =
      List.of(
          new Harvester.Logistic(0.024, 1500, 0.0022),
          new Harvester.Logistic(0.024, 1500, 0.0022),
          new Harvester.Logistic(0.024, 150, 0.014),
          new Harvester.Logistic(0.02, 6400, 0.003),
          new Harvester.Logistic(0.0696, 18.9, 0),
          new Harvester.Logistic(0.004, 900, 0.0005),
          new Harvester.Linear(0.5));

  private final SplittableRandom random;

  private RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A draw of the paper's scenario. */
  public static Problem paper(long index, Objective objective) {
    return Scenario.defaults().draw(1, index).toBuilder().objective(objective).build();
  }

  /** Likewise with other numbers of users and of the station's antennas. */
  public static Problem array(int users, int antennas, long index, Objective objective) {
    Scenario scenario =
        Scenario.defaults().with(Parameter.USERS, users).with(Parameter.STATION_ANTENNAS, antennas);
    return scenario.draw(1, index).toBuilder().objective(objective).build();
  }

  /** A problem with up to 8 users and 6 antennas, or now and then 12. */
  public static Problem any(long seed) {
    return any(seed, 0);
  }

  /** Likewise with this many antennas, unless that is 0. */
  static Problem any(long seed, int antennas) {
    return new RandomProblems(seed).draw(seed, antennas);
  }

  private Problem draw(long seed, int array) {
    Scenario scenario =
        Scenario.defaults()
            .with(Parameter.USERS, pick(1, 2, 3, 4, 4, 4, 5, 6, 8))
            .with(
                Parameter.STATION_ANTENNAS,
                array > 0 ? array : chance(0.02) ? 12 : pick(1, 2, 3, 4, 4, 4, 6))
            .with(Parameter.RECEIVER_ANTENNAS, pick(1, 2, 4, 4))
            .with(Parameter.MAX_POWER, Decibels.watts(random.nextDouble(25, 55)))
            .with(Parameter.NOISE_POWER, Decibels.watts(pick(-95, -95, -95, -95, -40, -160)))
            .with(Parameter.CIRCUIT_POWER, pick(5e-6, 5e-6, 5e-6, 0, 1e-7, 5e-5))
            .with(Parameter.CSI_ERROR, pick(0.05, 0.05, 0.05, 0, 1e-10, 0.15, 0.4, 0.8))
            .with(Parameter.MAX_DISTANCE, pick(20, 20, 20, 10, 4))
            .withHarvester(harvester());
    boolean mixed = chance(0.25);
    double antennas = pick(1, 2, 2, 2, 4);
    List<User> users = new ArrayList<>();
    for (int k = 0; k < scenario.count(Parameter.USERS); k++) {
      Scenario own = scenario.with(Parameter.USER_ANTENNAS, mixed ? pick(1, 2, 3) : antennas);
      User user = own.draw(seed, 0).users().get(k);
      users.add(k > 0 && chance(0.04) ? users.get(0) : mixed ? altered(user) : user);
    }
    double slot = pick(1, 1, 1, 0.005);
    Problem.Builder builder =
        scenario.draw(seed, 0).toBuilder()
            .users(users)
            .slot(slot)
            .objective(chance(0.5) ? Objective.MAX_SUM : Objective.MAX_MIN);
    return (chance(0.25) ? builder.tau0(slot * random.nextDouble(0.02, 0.98)) : builder).build();
  }

  private User altered(User user) {
    ComplexMatrix downlink = chance(0.15) ? keyhole(user.downlink()) : user.downlink();
    User.Builder builder =
        User.builder(downlink, chance(0.15) ? keyhole(user.uplink()) : user.uplink())
            .harvester(harvester())
            .circuitPower(user.circuitPower() * pick(1, 1, 0, 0.1))
            .amplifierEfficiency(random.nextDouble(0.1, 1))
            .weight(Math.pow(10, random.nextDouble(-1, 1)))
            .csiError(pick(0.05, 0, 0.01, 0.3));
    if (chance(0.05)) {
      builder.uplinkError(1);
    }
    if (chance(0.02)) {
      builder.downlinkError(10);
    }
    return builder.build();
  }

  /** The matrix with every column a copy of its first. */
  private static ComplexMatrix keyhole(ComplexMatrix matrix) {
    double[] entries = matrix.toInterleaved();
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i % (2 * matrix.rows())];
    }
    return ComplexMatrix.ofInterleaved(matrix.rows(), matrix.columns(), entries);
  }

  private Harvester harvester() {
    return HARVESTERS.get(random.nextInt(HARVESTERS.size()));
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
