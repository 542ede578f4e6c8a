package wpcn;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random problems from every regime. For the long run, pass {@code -Dstress=10000}. */
class StressTest {
  private static final int PROBLEMS = Integer.getInteger("stress", 400);

  private final Settings settings = Settings.defaults();
  private final Solver certified = new Solver(settings);
  private final Solver fast = new Solver(settings.withMethod(Method.FAST).withBackend(Backend.MKL));
  private final Solver paper = new Solver(settings.withMethod(Method.PAPER));

  @Test
  void everyAnswerIsSoundAndTheMethodsAgree() {
    assertAll(
        LongStream.range(0, PROBLEMS)
            .mapToObj(seed -> () -> assertAll("seed " + seed, () -> check(seed))));
  }

  /** Solved too loosely to split; too steep for the local search; certificate just short. */
  @ParameterizedTest
  @CsvSource({
    "15521, 4.882404e-4",
    "37862, 1.400653e-3",
    "29859, 3.833809e-5",
    "23009, 7.35944e-3"
  })
  void hardProblemsAreProven(long seed, double optimum) {
    Problem problem = RandomProblems.any(seed);
    Result result = new Solver(settings.withIterationLimit(5000)).solve(problem);
    Physics.assertSound(problem, result);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.value(), 1e-4 * optimum);
  }

  private void check(long seed) {
    Problem problem = RandomProblems.any(seed);
    Result proven = certified.solve(problem);
    Result other = (seed % 20 == 0 ? paper : fast).solve(problem);
    if (proven.status() == Status.INFEASIBLE) {
      assertEquals(Status.INFEASIBLE, other.status());
      checkDiagnosis(problem, proven);
      return;
    }
    assertEquals(Status.OPTIMAL, proven.status());
    Physics.assertSound(problem, proven);
    Physics.assertSound(problem, other);
    assertTrue(other.value() <= proven.upperBound() * (1 + 1e-9));
    assertTrue(proven.value() <= other.upperBound() * (1 + 1e-9));
    assertTrue(proven.value() <= certified.solveRelaxation(problem) * (1 + 1e-8));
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
    }
  }
}
