package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import wpcn.internal.model.ErrorRadius;

/** Gradients against central differences. For the long run, pass {@code -Dgradients=2000}. */
class GradientTest {
  private static final int PROBLEMS = Integer.getInteger("gradients", 200);
  private static final double STEP = 1e-3;
  private static final Settings WANTED =
      Settings.defaults().withGradients(true).withIterationLimit(3000);

  private final Solver reference =
      new Solver(Settings.defaults().withGap(1e-8).withIterationLimit(3000));

  enum Kind {
    PLAIN,
    HARDWARE,
    FEW_BEAMS,
    PHASE_ONLY,
    MIN_POWER;

    Problem draw(long seed) {
      Problem.Builder builder =
          (this == PLAIN ? RandomProblems.any(seed) : RandomHardware.any(seed)).toBuilder();
      return switch (this) {
        case PLAIN, HARDWARE -> builder.build();
        case FEW_BEAMS -> builder.maxBeams(1 + (int) (seed % 4 / 3)).build();
        case PHASE_ONLY -> builder.phaseOnly(true).build();
        case MIN_POWER ->
            builder
                .freeTau0()
                .utility(Utility.HARVESTED_POWER)
                .minPower()
                .phaseOnly(seed % 4 == 0)
                .build();
      };
    }
  }

  /** What is varied. Each is moved along a random direction of about its own size. */
  enum Datum {
    DOWNLINK,
    UPLINK,
    CIRCUIT,
    POWER
  }

  @Test
  void nearlyAllRandomProblemsAgreeWithCentralDifferences() {
    Solver close = new Solver(WANTED.withGap(1e-7));
    Solver usual = new Solver(WANTED);
    List<String> closeMisses = new ArrayList<>();
    List<String> usualMisses = new ArrayList<>();
    List<Kind> kinds = List.of(Kind.values());
    int count = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Kind kind = kinds.get(seed % kinds.size());
      Problem problem = kind.draw(seed);
      Result closely = close.solve(problem);
      if (closely.value() > 0) {
        count++;
        double[] errors = errors(problem, seed, closely, usual.solve(problem));
        if (!(errors[0] <= 0.003)) {
          closeMisses.add(kind + " " + seed);
        }
        if (!(errors[1] <= 0.03)) {
          usualMisses.add(kind + " " + seed);
        }
      }
    }
    String misses =
        "of " + count + ", missed " + closeMisses + " and at the default gap " + usualMisses;
    if (System.getProperty("gradients") != null) {
      System.out.println(misses);
    }
    assertTrue(count > PROBLEMS / 3, misses);
    assertTrue(Math.max(closeMisses.size(), usualMisses.size()) <= 0.05 * count, misses);
  }

  /** Each result's worst error, as a share of the derivative or of a hundredth of the value. */
  private double[] errors(Problem problem, long seed, Result... results) {
    double[] worst = new double[results.length];
    for (Datum datum : Datum.values()) {
      DoubleFunction<Problem> along = step -> moved(problem, datum, seed, step);
      double difference =
          (reference.solve(along.apply(STEP)).value() - reference.solve(along.apply(-STEP)).value())
              / (2 * STEP);
      for (int i = 0; i < results.length; i++) {
        double claimed =
            results[i].hasGradients() ? change(results[i], problem, along.apply(1)) : Double.NaN;
        double size = Math.max(Math.abs(difference), 0.01 * results[i].value());
        worst[i] = Math.max(worst[i], Math.abs(claimed - difference) / size);
      }
    }
    return worst;
  }

  /** The gradients' product with the change from one problem to another. */
  private static double change(Result result, Problem from, Problem to) {
    double sum = result.maxPowerGradient() * (to.maxPower() - from.maxPower());
    for (int i = 0; i < from.antennaPower().size(); i++) {
      sum +=
          result.antennaPowerGradient(i) * (to.antennaPower().get(i) - from.antennaPower().get(i));
    }
    for (int g = 0; g < from.antennaGroups().size(); g++) {
      sum +=
          result.antennaGroupsGradient(g)
              * (to.antennaGroups().get(g).power() - from.antennaGroups().get(g).power());
    }
    for (int k = 0; k < from.users().size(); k++) {
      User before = from.users().get(k);
      User after = to.users().get(k);
      sum += result.circuitPowerGradient(k) * (after.circuitPower() - before.circuitPower());
      sum += product(result.downlinkGradient(k), before.downlink(), after.downlink());
      sum += product(result.uplinkGradient(k), before.uplink(), after.uplink());
    }
    return sum;
  }

  private static double product(ComplexMatrix gradient, ComplexMatrix from, ComplexMatrix to) {
    double[] slopes = gradient.toInterleaved();
    double[] before = from.toInterleaved();
    double[] after = to.toInterleaved();
    return IntStream.range(0, slopes.length)
        .mapToDouble(i -> slopes[i] * (after[i] - before[i]))
        .sum();
  }

  private static Problem moved(Problem problem, Datum datum, long seed, double step) {
    Random random = new Random(seed);
    Problem.Builder builder = problem.toBuilder();
    if (datum == Datum.POWER) {
      List<Double> limits =
          problem.antennaPower().stream().map(p -> p * (1 + step * random.nextDouble())).toList();
      double before = problem.antennaPower().stream().mapToDouble(p -> p).sum();
      // Where the antennas' limits add up to the total there is a corner, so stay on it.
      double total =
          Math.abs(before / problem.maxPower() - 1) < 1e-9
              ? limits.stream().mapToDouble(p -> p).sum()
              : problem.maxPower() * (1 + step * random.nextDouble());
      return builder
          .maxPower(total)
          .antennaPower(limits)
          .antennaGroups(
              problem.antennaGroups().stream()
                  .map(
                      g ->
                          new AntennaGroup(
                              g.antennas(), g.power() * (1 + step * random.nextDouble())))
                  .toList())
          .build();
    }
    List<User> users = new ArrayList<>();
    for (User user : problem.users()) {
      User.Builder next =
          User.builder(
                  moved(user.downlink(), datum == Datum.DOWNLINK ? step : 0, random),
                  moved(user.uplink(), datum == Datum.UPLINK ? step : 0, random))
              .harvester(user.harvester())
              .weight(user.weight())
              .amplifierEfficiency(user.amplifierEfficiency())
              .circuitPower(
                  user.circuitPower()
                      * (1 + (datum == Datum.CIRCUIT ? step * random.nextDouble() : 0)))
              .csiError(
                  Math.pow(
                      Math.max(relative(user.downlinkRadius), relative(user.uplinkRadius)), 2));
      if (!user.downlinkRadius.relative()) {
        next.downlinkError(user.downlinkError());
      }
      users.add(
          (user.uplinkRadius.relative() ? next : next.uplinkError(user.uplinkError())).build());
    }
    return builder.users(users).build();
  }

  private static double relative(ErrorRadius radius) {
    return radius.relative() ? radius.size() : 0;
  }

  private static ComplexMatrix moved(ComplexMatrix channel, double step, Random random) {
    double[] entries = channel.toInterleaved();
    double size = Math.sqrt(Arrays.stream(entries).map(x -> x * x).average().orElseThrow());
    Arrays.setAll(entries, i -> entries[i] + step * size * random.nextGaussian() / 2);
    return ComplexMatrix.ofInterleaved(channel.rows(), channel.columns(), entries);
  }

  /** One user with a linear harvester gets ηP(‖g‖ − υ)², at the very end of its box. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void oneUserHasTheClosedForm(Objective objective) {
    User user =
        User.builder(ComplexMatrix.of(new double[][] {{0.03}, {0}}, new double[][] {{0}, {0.04}}))
            .harvester(new Harvester.Linear(0.5))
            .downlinkError(0.01)
            .build();
    Problem problem =
        Problem.builder()
            .utility(Utility.HARVESTED_POWER)
            .objective(objective)
            .maxPower(2)
            .addUser(user)
            .build();
    Result result = new Solver(WANTED.withMethod(Method.FAST)).solve(problem);
    assertEquals(0.5 * 0.04 * 0.04, result.maxPowerGradient(), 1e-6);
    assertEquals(2 * 0.04 * 0.6, result.downlinkGradient(0).re(0, 0), 1e-4);
    assertEquals(2 * 0.04 * 0.8, result.downlinkGradient(0).im(1, 0), 1e-4);
    assertEquals(0, result.downlinkGradient(0).re(1, 0), 1e-4);
  }

  @Test
  void whereThereAreNoneTheResultSaysWhy() {
    Problem problem = RandomProblems.paper(0, Objective.MAX_SUM);
    Result paper = new Solver(WANTED.withMethod(Method.PAPER)).solve(problem);
    Result infeasible = new Solver(WANTED).solve(problem.toBuilder().maxPower(1e-9).build());
    assertTrue(paper.messages().toString().contains("no gradients: the method paper"));
    assertTrue(
        infeasible.messages().toString().contains("no gradients: the result has no allocation"));
    assertFalse(infeasible.hasGradients() || new Solver().solve(problem).hasGradients());
    assertThrows(IllegalStateException.class, paper::maxPowerGradient);
  }

  @Test
  void askingForThemLeavesTheAnswerAsItIs() {
    for (long seed = 0; seed < 40; seed++) {
      Problem problem = RandomHardware.any(seed);
      Result without = new Solver(WANTED.withGradients(false)).solve(problem);
      assertEquals(without.toString(), new Solver(WANTED).solve(problem).toString());
    }
  }
}
