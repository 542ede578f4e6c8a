package wpcn;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The {@link RandomProblems} with tables, power limits and harvested power mixed in. */
public final class RandomHardware {
  private final SplittableRandom random;

  private RandomHardware(long seed) {
    random = new SplittableRandom(~seed);
  }

  public static Problem any(long seed) {
    return alter(RandomProblems.any(seed), seed);
  }

  static Problem alter(Problem plain, long seed) {
    return new RandomHardware(seed).alter(plain);
  }

  /** A curve sampled at inputs that are evenly spaced in dB. */
  public static Harvester.Table sampled(Harvester curve, int points, double from, double to) {
    double[] inputs = new double[points];
    double[] outputs = new double[points];
    for (int i = 0; i < points; i++) {
      inputs[i] = from * Math.pow(to / from, i / (points - 1.0));
      outputs[i] = Math.max(curve.output(inputs[i]), i == 0 ? 0 : outputs[i - 1]);
    }
    return new Harvester.Table(inputs, outputs);
  }

  private Problem alter(Problem plain) {
    Problem.Builder builder = plain.toBuilder();
    if (chance(0.65)) {
      Harvester shared = table();
      boolean mixed = chance(0.3);
      List<User> users = new ArrayList<>();
      for (User user : plain.users()) {
        Harvester own = !mixed ? shared : chance(0.5) ? table() : user.harvester();
        users.add(user.toBuilder().harvester(own).build());
      }
      builder.users(users);
    }
    if (chance(0.55)) {
      limit(builder, plain.users().get(0).downlink().rows(), plain.maxPower());
    }
    if (chance(0.35)) {
      builder.freeTau0().utility(Utility.HARVESTED_POWER);
    }
    return builder.build();
  }

  private void limit(Problem.Builder builder, int antennas, double total) {
    double even = total / antennas;
    switch (random.nextInt(4)) {
      case 0 -> builder.antennaPower(even);
      case 1 -> builder.antennaPower(even * decades(-1, 0.7));
      case 2 ->
          builder.antennaPower(
              IntStream.range(0, antennas)
                  .mapToObj(i -> even * (chance(0.1) ? 1e-5 : decades(-1, 0.7)))
                  .toList());
      default -> builder.antennaGroups(groups(antennas, even));
    }
    if (chance(0.2)) {
      builder.antennaGroups(groups(antennas, even));
    }
  }

  private List<AntennaGroup> groups(int antennas, double even) {
    List<AntennaGroup> groups = new ArrayList<>();
    for (int g = random.nextInt(3); g >= 0; g--) {
      int surely = random.nextInt(antennas);
      List<Integer> members =
          IntStream.range(0, antennas).filter(i -> i == surely || chance(0.4)).boxed().toList();
      groups.add(new AntennaGroup(members, members.size() * even * decades(-1, 0.3)));
    }
    return groups;
  }

  /** A rectifier's curve, perhaps with a dead zone, noise, plateaus, or steps as a fit has them. */
  private Harvester table() {
    int points = chance(0.02) ? 1000 : chance(0.2) ? random.nextInt(1, 5) : random.nextInt(5, 60);
    double from = decades(-6.5, -4);
    double to = decades(-3.3, -1);
    double knee = decades(-5.5, -3.5);
    double noise = chance(0.3) ? 0.15 : 0;
    double level = chance(0.25) ? 0.4 : 0;
    int dead = chance(0.4) ? random.nextInt(1 + points / 4) : 0;
    double step = chance(0.3) ? 1e-9 : 0;
    List<double[]> rows = new ArrayList<>();
    double last = 0;
    for (int i = 0; i < points; i++) {
      double input = from * Math.pow(to / from, (i + 1.0) / points);
      double output = 0.7 * input * input / (input + knee) / (1 + input / 0.02);
      output *= Math.exp(noise * random.nextGaussian());
      output = i < dead || (i > 0 && chance(level)) ? last : Math.max(last, output);
      if (step > 0 && points < 500 && (i == 0 || chance(0.1))) {
        rows.add(new double[] {input * (1 - step), last});
      }
      rows.add(new double[] {input, output});
      last = output;
    }
    return new Harvester.Table(
        rows.stream().mapToDouble(row -> row[0]).toArray(),
        rows.stream().mapToDouble(row -> row[1]).toArray());
  }

  private double decades(double from, double to) {
    return Math.pow(10, random.nextDouble(from, to));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
