package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arrays large enough for conjugate-gradient steps. */
class LargeArrayTest {
  /** Each user hears one antenna, so max-min gives antenna k a power in proportion to 1/g_k². */
  @Test
  void everyUserMayHaveABeamOfItsOwn() {
    int count = 52;
    Problem.Builder builder =
        Problem.builder().maxPower(2).objective(Objective.MAX_MIN).utility(Utility.HARVESTED_POWER);
    double inverses = 0;
    for (int k = 0; k < count; k++) {
      double[][] channel = new double[count][1];
      channel[k][0] = 0.01 + 0.001 * k;
      inverses += 1 / Math.pow(channel[k][0] * 0.1, 2);
      User.Builder user = User.builder(ComplexMatrix.of(channel));
      // An error this large punishes any correlation between the antennas.
      builder.addUser(
          user.harvester(new Harvester.Linear(0.5)).downlinkError(channel[k][0] * 0.9).build());
    }
    Result result = new Solver().solve(builder.build());

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(0.5 * 2 / inverses, result.value(), 1e-4 * result.value());
    assertEquals(count, result.beamCount());
  }

  /** With so large an error, a few beams may leave some user with nothing for sure. */
  @Property(seed = "1", tries = 15)
  void largeErrorsDoNotStallASolveAtZero(@ForAll @IntRange(max = 1000) int draw) {
    Problem problem = RandomProblems.array(6, 12, draw, Objective.MAX_MIN);
    List<User> users =
        problem.users().stream()
            .map(user -> user.toBuilder().csiError(0.9).circuitPower(0).build())
            .toList();
    Result result =
        new Solver(Settings.defaults().withIterationLimit(150))
            .solve(problem.toBuilder().users(users).build());

    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.value() > 0);
  }

  /** Iterates in mid-solve have no bound of their own, but the one at which a solve stops has. */
  @Property(seed = "1", tries = 40)
  void aStoppedSolveProvesABoundFromItsLastIterate(
      @ForAll @IntRange(max = 1000) int draw,
      @ForAll Objective objective,
      @ForAll @IntRange(min = 4, max = 8) int budget) {
    Problem problem = mediumArray(draw, objective, 0.05).build();
    Settings settings =
        Settings.defaults()
            .withIterationLimit(budget)
            .withListener(step -> assertTrue(Double.isFinite(step.programGap())));
    Result stopped = Claims.checked(new Solver(settings), problem);
    Result unsolved = new Solver(settings.withTimeLimit(Duration.ofNanos(1))).solve(problem);
    double optimum = new Solver().solve(problem).value();

    assertTrue(stopped.upperBound() >= optimum * (1 - 1e-9));
    assertTrue(stopped.upperBound() < unsolved.upperBound());
  }

  /** With linear harvesters the relaxation is exact, so one that ends early is too high. */
  @Property(seed = "1", tries = 60)
  void anIterateWithoutABoundDoesNotEndASolve(
      @ForAll @IntRange(max = 1000) int draw, @ForAll Objective objective) {
    Problem problem = mediumArray(draw, objective, 0.05 * (1 + draw % 7)).tau0(0.4).build();
    double optimum = new Solver().solve(problem).value();

    assertEquals(optimum, new Solver().solveRelaxation(problem), 1e-4 * optimum);
  }

  private static Problem.Builder mediumArray(int draw, Objective objective, double csiError) {
    Problem problem = RandomProblems.array(4 + draw % 9, 16, draw, objective);
    List<User> users =
        problem.users().stream()
            .map(
                user ->
                    user.toBuilder()
                        .harvester(new Harvester.Linear(0.5))
                        .csiError(csiError)
                        .circuitPower(0)
                        .build())
            .toList();
    Problem.Builder builder = problem.toBuilder().users(users);
    return draw % 2 == 0 ? builder : builder.antennaPower(problem.maxPower() / 16);
  }

  /** Users whom max-sum leaves out hang on faint beams, which must be kept and turned exactly. */
  @Property(seed = "1", tries = 40)
  void faintBeamsDoNotStallASolve(@ForAll @IntRange(max = 1000) int draw) {
    Result result = new Solver().solve(mediumArray(2 * draw, Objective.MAX_SUM, 0.5).build());

    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.iterations() <= 45, "iterations: " + result.iterations());
  }

  /** Here an early step is blocked at once, which is no reason to start again. */
  @Test
  void aBlockedStepIsTriedAgainAtLowRank() {
    List<Double> steps = new ArrayList<>();
    Settings settings = Settings.defaults().withListener(iteration -> steps.add(iteration.step()));
    Result result =
        new Solver(settings).solve(RandomProblems.array(64, 128, 12, Objective.MAX_MIN));

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(0.0348535, result.value(), 1e-4 * result.value());
    assertEquals(0, steps.stream().skip(1).filter(step -> step == 0).count(), "restarts");
  }

  /** The values are those that dense factorisations reach. */
  @ParameterizedTest
  @CsvSource({"MAX_SUM, AUTO, 5.6760041", "MAX_MIN, AUTO, 0.0654788", "MAX_MIN, JAVA, 0.0654788"})
  void onlyRealBeamsAreReported(Objective objective, Backend backend, double value) {
    Problem problem = RandomProblems.array(16, 32, 0, objective);
    Settings settings = Settings.defaults().withMethod(Method.FAST).withBackend(backend);
    Result result = new Solver(settings).solve(problem);

    Physics.assertSound(problem, result);
    assertEquals(value, result.value(), 5e-5 * value);
    assertTrue(result.iterations() <= 30, "iterations: " + result.iterations());
    assertTrue(result.beamPower(result.beamCount() - 1) > 1e-5 * problem.maxPower());
  }
}
