package wpcn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems from the corners that draws of a scenario never reach. */
public final class RandomExtremes {
  private final SplittableRandom random;

  private RandomExtremes(long seed) {
    random = new SplittableRandom(seed * 31 + 7);
  }

  /** Limits from 1e-13 of the total, no circuits, and exact, identical or sparse channels. */
  public static Problem skewed(long seed) {
    return new RandomExtremes(seed).skew(RandomHardware.any(seed));
  }

  /** Round numbers, so that needs and received powers land on the corners of tables. */
  public static Problem round(long seed) {
    return new RandomExtremes(seed).round();
  }

  /** From 9 to 128 antennas, with the hardware of other problems and now and then their skews. */
  public static Problem array(long seed) {
    RandomExtremes extremes = new RandomExtremes(seed);
    int antennas = (int) extremes.pick(9, 12, 16, 16, 24, 32, 32, 64, 128);
    Problem problem = RandomHardware.alter(RandomProblems.any(seed, antennas), seed);
    if (extremes.chance(0.2)) {
      return distributed(seed, antennas);
    }
    return extremes.chance(0.2) ? extremes.skew(problem) : problem;
  }

  /**
   * Antennas at several sites, each with its own limit, so that a user's links are very unequal.
   */
  public static Problem distributed(long seed, int antennas) {
    RandomExtremes extremes = new RandomExtremes(~seed);
    Objective objective = seed % 2 == 0 ? Objective.MAX_MIN : Objective.MAX_SUM;
    Problem problem =
        RandomProblems.array((int) extremes.pick(2, 3, 4, 6), antennas, seed, objective);
    int perSite = (int) extremes.pick(1, 4, antennas / 4.0);
    double decades = extremes.pick(1, 1.5, 2);
    List<User> users = new ArrayList<>();
    for (User user : problem.users()) {
      double[] gains =
          extremes.random.doubles(antennas, -decades, 0.5).map(x -> Math.pow(10, x)).toArray();
      double[] entries = user.downlink().toInterleaved();
      Arrays.setAll(entries, i -> entries[i] * gains[i / 2 % antennas / perSite]);
      users.add(
          User.builder(
                  ComplexMatrix.ofInterleaved(antennas, user.downlink().columns(), entries),
                  user.uplink())
              .harvester(user.harvester())
              .circuitPower(user.circuitPower() / 10)
              .csiError(0.05)
              .build());
    }
    return problem.toBuilder().users(users).antennaPower(problem.maxPower() / antennas).build();
  }

  private Problem skew(Problem problem) {
    int antennas = problem.users().get(0).downlink().rows();
    Problem.Builder builder = problem.toBuilder();
    double scale = chance(0.75) ? limit(builder, antennas, problem.maxPower()) : 1;
    boolean free = chance(0.5);
    boolean exact = chance(0.25);
    boolean sparse = chance(0.25);
    boolean alike = chance(0.15);
    List<User> users = new ArrayList<>();
    for (User user : problem.users()) {
      User source = alike && !users.isEmpty() && chance(0.7) ? users.get(0) : user;
      ComplexMatrix downlink = sparse ? thinned(source.downlink()) : source.downlink();
      double error = user.downlinkError() / norm(user.downlink()) * norm(downlink);
      users.add(
          User.builder(downlink, source.uplink())
              .harvester(scaled(user.harvester(), scale))
              .circuitPower(free || chance(0.2) ? 0 : user.circuitPower() * scale)
              .amplifierEfficiency(user.amplifierEfficiency())
              .weight(user.weight())
              .downlinkError(exact ? 0 : error)
              .uplinkError(exact ? 0 : user.uplinkError())
              .build());
    }
    return builder.users(users).build();
  }

  /** Sets limits, and returns a factor for the hardware that keeps the problem of interest. */
  private double limit(Problem.Builder builder, int antennas, double total) {
    double tiny = Math.pow(10, random.nextDouble(-13, 0));
    double share = pick(0.3, 0.6, 1);
    if (chance(0.5)) {
      builder.antennaPower(
          IntStream.range(0, antennas)
              .mapToObj(i -> total * (chance(share) ? tiny : 1) * random.nextDouble(0.1, 1))
              .toList());
    } else {
      List<AntennaGroup> groups = new ArrayList<>();
      for (int g = random.nextInt(3); g >= 0; g--) {
        int surely = random.nextInt(antennas);
        List<Integer> members =
            IntStream.range(0, antennas).filter(i -> i == surely || chance(share)).boxed().toList();
        groups.add(
            new AntennaGroup(
                members, total * (g == 0 ? tiny : Math.pow(tiny, random.nextDouble()))));
      }
      builder.antennaGroups(groups);
    }
    return chance(0.5) ? tiny : 1;
  }

  private static Harvester scaled(Harvester harvester, double scale) {
    if (harvester instanceof Harvester.Table table) {
      return new Harvester.Table(times(table.inputs(), scale), times(table.outputs(), scale));
    }
    return harvester instanceof Harvester.Logistic curve
        ? new Harvester.Logistic(
            curve.saturation() * scale, curve.steepness() / scale, curve.threshold() * scale)
        : harvester;
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static double norm(ComplexMatrix matrix) {
    return Physics.real(matrix).getFrobeniusNorm();
  }

  private ComplexMatrix thinned(ComplexMatrix matrix) {
    double[] entries = matrix.toInterleaved();
    for (int i = 0; i < entries.length; i += 2) {
      if (chance(0.6)) {
        entries[i] = 0;
        entries[i + 1] = 0;
      }
    }
    return ComplexMatrix.ofInterleaved(matrix.rows(), matrix.columns(), entries);
  }

  private Problem round() {
    int antennas = (int) pick(1, 2, 2, 3);
    boolean charging = chance(0.35);
    double tau0 = charging || chance(0.4) ? 1 : pick(0.1, 0.15, 0.3, 0.35, 0.5, 0.7, 0.75);
    Problem.Builder builder =
        Problem.builder()
            .maxPower(pick(1, 1, 2, 4))
            .noisePower(1e-12)
            .objective(chance(0.5) ? Objective.MAX_SUM : Objective.MAX_MIN)
            .utility(charging ? Utility.HARVESTED_POWER : Utility.THROUGHPUT);
    for (int k = random.nextInt(3); k >= 0; k--) {
      builder.addUser(roundUser(antennas, tau0));
    }
    if (chance(0.3)) {
      builder.antennaPower(
          IntStream.range(0, antennas).mapToObj(i -> pick(1e-4, 0.25, 0.5, 1)).toList());
    }
    return (tau0 < 1 ? builder.tau0(tau0) : builder).build();
  }

  private User roundUser(int antennas, double tau0) {
    double[][] downlink = new double[antennas][1];
    for (double[] row : downlink) {
      row[0] = pick(0, 0, 0.01, 0.02, 0.03, -0.01);
    }
    downlink[random.nextInt(antennas)][0] = pick(0.01, 0.02, 0.03);
    double[] inputs =
        IntStream.of(1, 2, 4, 8, 9, 16)
            .filter(i -> i == 9 || chance(0.5))
            .mapToDouble(i -> i / 1e4)
            .toArray();
    double[] outputs = new double[inputs.length];
    int microwatts = 0;
    for (int i = 0; i < outputs.length; i++) {
      microwatts += chance(0.4) ? 0 : random.nextInt(1, 30);
      outputs[i] = microwatts / 1e6;
    }
    double circuit =
        chance(0.4) ? 0 : Math.round(1e8 * tau0 * outputs[random.nextInt(outputs.length)]) / 1e8;
    return User.builder(
            ComplexMatrix.of(downlink), ComplexMatrix.of(new double[][] {{pick(1e-3, 1e-3, 1e-7)}}))
        .harvester(chance(0.25) ? new Harvester.Linear(0.5) : new Harvester.Table(inputs, outputs))
        .circuitPower(circuit)
        .amplifierEfficiency(0.5)
        .downlinkError(pick(0, 0, 0, 0.01))
        .build();
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
