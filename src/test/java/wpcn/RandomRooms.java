package wpcn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems whose channels come from geometry, so that they are far from independent. */
public final class RandomRooms {
  /** Where the users are, and what lies between them and the array. */
  private enum Scene {
    FAR_FIELD,
    NEAR_FIELD,
    CLUSTERS,
    REPEATED,
    BLOCKED,
    SOME_SCATTERING,
    RICH_SCATTERING
  }

  private static final double POWER = 3;

  private final SplittableRandom random;
  private final Scene scene;
  private final int antennas;

  /** Antennas in each row of the array, and at each site. */
  private final int width;

  private final int perSite;

  private RandomRooms(long seed) {
    random = new SplittableRandom(seed * 7919 + 24);
    scene = Scene.values()[random.nextInt(Scene.values().length)];
    antennas = chance(0.03) ? (int) pick(64, 128, 256) : random.nextInt(2, chance(0.7) ? 25 : 41);
    width = chance(0.5) ? antennas : (int) Math.ceil(Math.sqrt(antennas));
    perSite = 1 + antennas / random.nextInt(2, 7);
  }

  private RandomRooms(long seed, int antennas) {
    random = new SplittableRandom(seed);
    scene = Scene.NEAR_FIELD;
    this.antennas = antennas;
    width = (int) Math.sqrt(antennas);
    perSite = antennas;
  }

  /** A max-min or min-power problem, with up to ten times as many users as antennas. */
  public static Problem any(long seed) {
    return new RandomRooms(seed).draw();
  }

  /** Tags with linear harvesters below a square array, which is to charge them. */
  public static Problem.Builder underCeiling(long seed, int tags, int antennas) {
    RandomRooms room = new RandomRooms(seed, antennas);
    Problem.Builder problem = Problem.builder().maxPower(100).utility(Utility.HARVESTED_POWER);
    for (ComplexMatrix downlink : room.downlinks(tags, 1)) {
      problem.addUser(
          User.builder(downlink)
              .harvester(new Harvester.Linear(0.5))
              .circuitPower(1e-4)
              .csiError(0.01)
              .build());
    }
    return problem;
  }

  private Problem draw() {
    int most =
        antennas > 40 || chance(0.4)
            ? (int) pick(2, 4, 8)
            : (int) (antennas * pick(0.5, 1, 1, 3, 10));
    int count = random.nextInt(1 + most / 2, 2 + most);
    int userAntennas = count > 40 ? 1 : (int) pick(1, 1, 2, 4);
    double error = pick(0, 0, 0.001, 0.01, 0.05, 0.05, 0.15, 0.3, 0.45, 0.6);
    List<ComplexMatrix> downlinks = downlinks(count, userAntennas);
    Problem.Builder problem = Problem.builder().maxPower(POWER).noisePower(1e-13);
    double radiated = limit(problem);
    // About what every user can receive at once, to which the hardware is scaled.
    double weakest = downlinks.stream().mapToDouble(RandomRooms::gain).min().orElseThrow();
    double input =
        radiated * weakest * Math.pow(1 - Math.sqrt(error), 2) / Math.min(count, antennas);
    int goal = random.nextInt(4);
    double need = goal == 0 ? pick(0.03, 0.3) : pick(0, 0, 0.01, 0.1);
    int kind = random.nextInt(5);
    boolean weighted = chance(0.3);
    for (ComplexMatrix downlink : downlinks) {
      Harvester harvester = harvester(kind < 4 ? kind : random.nextInt(4), input);
      double[] uplink = random.doubles(4L * userAntennas, -1e-3, 1e-3).toArray();
      problem.addUser(
          User.builder(downlink, ComplexMatrix.ofInterleaved(userAntennas, 2, uplink))
              .harvester(harvester)
              .circuitPower(need * harvester.output(input))
              .amplifierEfficiency(0.3)
              .weight(weighted ? random.nextDouble(0.3, 3) : 1)
              .csiError(error)
              .build());
    }
    problem.utility(goal == 1 ? Utility.THROUGHPUT : Utility.HARVESTED_POWER);
    return (goal == 0 ? problem.minPower() : problem.objective(Objective.MAX_MIN)).build();
  }

  /** Adds power limits, or none. Returns about what they let the station radiate. */
  private double limit(Problem.Builder problem) {
    int kind = random.nextInt(8);
    if (kind == 0 || kind == 1) {
      problem.antennaPower(POWER / antennas * pick(1, 1, 0.6, 1.5));
    }
    if (kind == 2) {
      double[] tapered =
          random
              .doubles(antennas, -3, 0)
              .map(x -> 2 * POWER / antennas * Math.pow(10, x))
              .toArray();
      problem.antennaPower(Arrays.stream(tapered).boxed().toList());
      return Arrays.stream(tapered).sum() / 4;
    }
    if (kind == 1 || kind == 3 || kind == 4) {
      List<AntennaGroup> groups = new ArrayList<>();
      for (int first = 0; first < antennas; first += perSite) {
        int end = Math.min(antennas, first + (kind == 4 ? 2 : 1) * perSite);
        double power = POWER * (end - first) / antennas * pick(1, 1, 0.5);
        groups.add(new AntennaGroup(IntStream.range(first, end).boxed().toList(), power));
      }
      problem.antennaGroups(groups);
    }
    return kind < 5 ? POWER / 2 : POWER;
  }

  private List<ComplexMatrix> downlinks(int count, int userAntennas) {
    double[][] centres = {place(), place(), place()};
    List<ComplexMatrix> downlinks = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] place = place();
      if (scene == Scene.CLUSTERS) {
        double[] centre = centres[random.nextInt(centres.length)];
        Arrays.setAll(place, i -> centre[i] + random.nextGaussian());
      }
      boolean repeats = scene == Scene.REPEATED && k > 0 && chance(0.5);
      downlinks.add(repeats ? downlinks.get(random.nextInt(k)) : downlink(place, userAntennas));
    }
    return downlinks;
  }

  /** In wavelengths, with the array in the plane z = 0. */
  private double[] place() {
    double distance = scene == Scene.FAR_FIELD ? 1e7 : 20;
    return new double[] {
      distance * random.nextDouble(-1, 1),
      distance * random.nextDouble(-1, 1),
      distance * random.nextDouble(0.3, 1)
    };
  }

  private ComplexMatrix downlink(double[] place, int userAntennas) {
    double scattered =
        scene == Scene.RICH_SCATTERING ? 1 : scene == Scene.SOME_SCATTERING ? 0.3 : 0;
    double[] entries = new double[2 * antennas * userAntennas];
    double passed = 1;
    for (int i = 0; i < antennas; i++) {
      if (scene == Scene.BLOCKED && i % perSite == 0) {
        passed = pick(1, 1, 0.1, 1e-3);
      }
      int row = i / width;
      for (int j = 0; j < userAntennas; j++) {
        double across = Math.hypot(place[0] + 0.5 * (j - i % width), place[1] - 0.5 * row);
        double distance = Math.hypot(across, place[2]);
        double size = passed * 0.02 * place[2] / distance;
        double phase = 2 * Math.PI * (distance % 1);
        int at = 2 * (i + j * antennas);
        entries[at] =
            size * ((1 - scattered) * Math.cos(phase) + scattered * random.nextGaussian());
        entries[at + 1] =
            size * ((1 - scattered) * Math.sin(phase) + scattered * random.nextGaussian());
      }
    }
    return ComplexMatrix.ofInterleaved(antennas, userAntennas, entries);
  }

  private static double gain(ComplexMatrix downlink) {
    return Arrays.stream(downlink.toInterleaved()).map(x -> x * x).sum() / downlink.columns();
  }

  /** Linear, logistic, a table with a dead zone, or one with steps, around an input. */
  private Harvester harvester(int kind, double input) {
    if (kind == 0) {
      return new Harvester.Linear(0.5);
    }
    if (kind == 1) {
      return new Harvester.Logistic(input, 0.7 / input, 2 * input);
    }
    double[] inputs = new double[12];
    double[] outputs = new double[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = input * Math.pow(2, i - 4) * (kind == 3 && i % 2 == 1 ? 0.55 : 1);
      double efficiency = 0.6 * i / (3 + i);
      outputs[i] = kind == 3 && i > 0 && i % 2 == 0 ? outputs[i - 1] : efficiency * inputs[i];
    }
    return new Harvester.Table(inputs, outputs);
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
