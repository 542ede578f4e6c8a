package wpcn;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Random problems from every regime, with each claim checked through its proof. For the long run,
 * pass {@code -Dstress=20000}.
 */
class StressTest {
  private static final int PROBLEMS = Integer.getInteger("stress", 300);

  /** Arrays take longer, so there is one for so many problems of each other kind. */
  private static final int PER_ARRAY = 10;

  private final Settings settings = Settings.defaults();
  private final Solver certified = new Solver(settings);
  private final Solver fast = new Solver(settings.withMethod(Method.FAST).withBackend(Backend.MKL));
  private final Solver paper = new Solver(settings.withMethod(Method.PAPER));
  private final Solver bounded = new Solver(settings.withIterationLimit(400));

  @Test
  void everyAnswerIsSoundAndTheMethodsAgree() {
    forSeeds(
        PROBLEMS, seed -> check(RandomProblems.any(seed), seed % 20 == 0 ? paper : fast, seed));
  }

  @Test
  void likewiseWithTablesLimitsAndHarvestedPower() {
    forSeeds(PROBLEMS, seed -> check(RandomHardware.any(seed), fast, seed));
  }

  @Test
  void tinyLimitsAndDegenerateChannelsMakeNoFalseClaim() {
    checkExtremes(PROBLEMS, RandomExtremes::skewed, 0.98);
  }

  /** Many of these have an optimum of exactly 0, on which no relative gap closes. */
  @Test
  void roundNumbersMakeNoFalseClaim() {
    checkExtremes(PROBLEMS, RandomExtremes::round, 0.88);
  }

  @Test
  void arraysMakeNoFalseClaim() {
    checkExtremes(PROBLEMS / PER_ARRAY, RandomExtremes::array, 0.96);
  }

  @Test
  void restrictedTransmittersAndTheLeastPowerMakeNoFalseClaim() {
    Solver admitting =
        new Solver(
            settings
                .withMethod(Method.FAST)
                .withAdmissionControl(true)
                .withGradients(true)
                .withWarmStart(true));
    forSeeds(
        PROBLEMS,
        seed -> {
          Problem.Builder builder =
              (seed % 7 < 4
                      ? RandomHardware.any(seed)
                      : seed % 7 < 6 ? RandomExtremes.skewed(seed) : RandomExtremes.round(seed))
                  .toBuilder();
          if (seed % 3 == 0) {
            Problem least = builder.freeTau0().utility(Utility.HARVESTED_POWER).minPower().build();
            Status status = Claims.checked(certified, least).status();
            assertTrue(
                status == Status.OPTIMAL || status == Status.INFEASIBLE || seed % 7 >= 4,
                status.toString());
          }
          switch ((int) (seed % 4)) {
            case 0, 1 -> builder.maxBeams(1 + (int) (seed % 4));
            case 2 -> builder.phaseOnly(true);
            default -> builder.phaseBits(1 + (int) (seed % 11));
          }
          Claims.checked(seed % 5 == 0 ? admitting : fast, builder.build());
        });
  }

  /** Each problem is solved once more with admission control, and stopped early. */
  private void checkExtremes(int count, LongFunction<Problem> draw, double decidedShare) {
    List<Long> undecided = new ArrayList<>();
    forSeeds(
        count,
        seed -> {
          Problem problem = draw.apply(seed);
          Status status = Claims.checked(bounded, problem).status();
          if (status != Status.OPTIMAL && status != Status.INFEASIBLE) {
            undecided.add(seed);
          }
          Settings hurried =
              settings.withAdmissionControl(true).withIterationLimit(1 + (int) (seed % 60));
          Result admitted = Claims.checked(new Solver(hurried), problem);
          assertTrue(
              !admitted.hasAllocation()
                  || admitted.unpoweredUsers().size() < problem.users().size());
        });
    assertTrue(undecided.size() <= (1 - decidedShare) * count, "undecided: " + undecided);
  }

  private static void forSeeds(int count, LongConsumer check) {
    assertAll(
        LongStream.range(0, count)
            .mapToObj(seed -> () -> assertAll("seed " + seed, () -> check.accept(seed))));
  }

  /** A bound for β below ς; a box that no beams meet; a restriction that kept a needless step. */
  @ParameterizedTest
  @CsvSource({"828, 1.09542e-3", "537, 4.90782e-4", "1289, 0.296712"})
  void hardHardwareIsProven(long seed, double optimum) {
    assertProven(RandomHardware.any(seed), optimum);
  }

  /**
   * Solved too loosely; too steep for the local search; certificate just short; a parent outside
   * the box.
   */
  @ParameterizedTest
  @CsvSource({
    "15521, 4.882404e-4",
    "37862, 1.400653e-3",
    "29859, 3.833809e-5",
    "23009, 7.35944e-3",
    "6934, 15.9393"
  })
  void hardProblemsAreProven(long seed, double optimum) {
    assertProven(RandomProblems.any(seed), optimum);
  }

  private void assertProven(Problem problem, double optimum) {
    Result result = Claims.checked(new Solver(settings.withIterationLimit(5000)), problem);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.value(), 1e-4 * optimum);
  }

  private void check(Problem problem, Solver second, long seed) {
    Result proven = Claims.checked(certified, problem);
    Result other = Claims.checked(second, problem);
    if (proven.status() == Status.INFEASIBLE) {
      assertEquals(Status.INFEASIBLE, other.status());
      checkDiagnosis(problem, proven);
      return;
    }
    assertEquals(Status.OPTIMAL, proven.status());
    assertTrue(other.hasAllocation());
    assertTrue(other.value() <= proven.upperBound() * (1 + 1e-9));
    assertTrue(proven.value() <= other.upperBound() * (1 + 1e-9));
    assertTrue(proven.value() <= certified.solveRelaxation(problem) * (1 + 1e-8));
    assertTrue(rivalValue(problem, seed) <= proven.upperBound() * (1 + 1e-9));
  }

  /** The value of an allocation that was made for other weights, and so lies in another basin. */
  private double rivalValue(Problem problem, long seed) {
    Random random = new Random(seed);
    List<User> users =
        problem.users().stream()
            .map(
                user ->
                    user.toBuilder()
                        .weight(user.weight() * Math.exp(random.nextGaussian()))
                        .build())
            .toList();
    Result rival = fast.solve(problem.toBuilder().users(users).build());
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < users.size(); k++) {
      double utility =
          problem.utility() == Utility.THROUGHPUT ? rival.throughput(k) : rival.harvestedPower(k);
      sum += utility * problem.users().get(k).weight();
      least = Math.min(least, utility / problem.users().get(k).weight());
    }
    return problem.objective() == Objective.MAX_MIN ? least : sum;
  }

  /** The users named are infeasible on their own, and the power named is just enough. */
  private void checkDiagnosis(Problem problem, Result result) {
    Problem named =
        problem.toBuilder()
            .users(result.unpoweredUsers().stream().map(problem.users()::get).toList())
            .build();
    assertEquals(Status.INFEASIBLE, fast.solve(named).status());
    double power = result.requiredPower();
    assertTrue(power > problem.maxPower());
    if (power < 1e20) {
      Problem enough = problem.toBuilder().maxPower(power * 1.001).build();
      Physics.assertSound(enough, fast.solve(enough));
      assertFalse(fast.solve(problem.toBuilder().maxPower(power * 0.999).build()).hasAllocation());
    } else if (power == Double.POSITIVE_INFINITY) {
      Problem stronger = problem.toBuilder().maxPower(problem.maxPower() * 1e4).build();
      assertEquals(Status.INFEASIBLE, fast.solve(stronger).status());
    }
  }
}
