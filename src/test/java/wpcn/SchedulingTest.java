package wpcn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** What schedulers rely on: limits, reuse, warm starts and admission control. */
class SchedulingTest {
  private static final Settings DEFAULTS = Settings.defaults();

  @Property(seed = "1", tries = 200)
  void anyBudgetGivesAFeasibleAllocationOrNoneAndAValidBound(
      @ForAll long seed, @ForAll Method method, @ForAll @IntRange(min = 1, max = 30) int budget) {
    Problem problem =
        method == Method.PAPER || seed % 2 == 0
            ? RandomProblems.any(seed)
            : RandomHardware.any(seed);
    Result best = new Solver().solve(problem);

    Result result =
        new Solver(DEFAULTS.withMethod(method).withIterationLimit(budget)).solve(problem);

    assertTrue(result.iterations() <= budget);
    if (result.hasAllocation()) {
      Physics.assertSound(problem, result);
    }
    if (result.status() == Status.UNKNOWN) {
      assertEquals(StopReason.ITERATION_LIMIT, result.stopReason());
    }
    assertTrue(!best.hasAllocation() || result.upperBound() >= best.value() * (1 - 1e-9));
  }

  @Test
  void aDeadlineThatHasPassedCostsNoIteration() {
    Problem problem = RandomProblems.paper(1, Objective.MAX_SUM);
    Result result = new Solver(DEFAULTS.withTimeLimit(Duration.ofNanos(1))).solve(problem);

    assertEquals(StopReason.TIME_LIMIT, result.stopReason());
    assertEquals(0, result.iterations());
    Physics.assertSound(problem, result);
    assertTrue(result.upperBound() >= new Solver().solve(problem).value());
  }

  @Test
  void withManyUsersAndNoTimeThePowerIsSpreadEvenly() {
    Problem problem =
        Scenario.defaults()
            .with(Parameter.USERS, 32)
            .with(Parameter.STATION_ANTENNAS, 64)
            .draw(1, 0);
    Physics.assertSound(problem, new Solver(DEFAULTS.withIterationLimit(1)).solve(problem));
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aUsedSolverGivesTheSameBitsAsAFreshOne(Backend backend) {
    Settings settings = DEFAULTS.withBackend(backend);
    Solver used = new Solver(settings);
    ResultBuffer buffer = new ResultBuffer();
    for (int seed = 0; seed < 150; seed++) {
      Problem problem = seed % 2 == 0 ? RandomProblems.any(seed) : RandomHardware.any(seed);
      if (seed % 25 == 0) {
        Problem large = RandomProblems.array(seed % 50 == 0 ? 12 : 3, 20, seed, Objective.MAX_MIN);
        problem = seed % 3 == 0 ? large.toBuilder().antennaPower(0.2).build() : large;
      }
      used.solve(problem, buffer);
      assertSameBits(new Solver(settings).solve(problem), buffer);
    }
  }

  @Test
  void theNodeLimitDoesNotDependOnEarlierProblems() throws IOException {
    Solver solver = new Solver();
    solver.solve(RandomProblems.array(8, 256, 0, Objective.MAX_MIN));
    Result result = solver.solve(ConvergenceTest.problems("many-nodes.jsonl").get(0).problem());

    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(4.955506, result.value(), 1e-4 * 4.955506);
  }

  @Test
  void newChannelsGiveTheSameBitsAsANewProblem() {
    SlotSolver slots = new SlotSolver(RandomProblems.paper(0, Objective.MAX_SUM), DEFAULTS);
    ResultBuffer buffer = new ResultBuffer();
    slots.solve(buffer);
    Result kept = buffer.toResult();
    Problem next = RandomProblems.paper(1, Objective.MAX_SUM);
    List<User> users = new ArrayList<>();
    for (User user : next.users()) {
      int k = users.size();
      slots.setChannels(k, user.downlink().toInterleaved(), user.uplink().toInterleaved());
      slots.setWeight(k, 1 + k);
      users.add(user.toBuilder().weight(1 + k).build());
    }
    double[] bad = new double[16];
    bad[15] = Double.NaN;
    assertThrows(InvalidProblemException.class, () -> slots.setChannels(0, new double[16], bad));
    assertThrows(InvalidProblemException.class, () -> slots.setChannels(0, new double[8], bad));
    slots.solve(buffer);

    assertSameBits(new Solver().solve(next.toBuilder().users(users).build()), buffer);
    assertSameBits(new Solver().solve(RandomProblems.paper(0, Objective.MAX_SUM)), kept);
  }

  @Test
  void admissionControlIsAdvisedOnlyWhileItIsOff() {
    Problem problem = RandomProblems.paper(0, Objective.MAX_SUM).toBuilder().maxPower(1e-6).build();
    for (boolean on : new boolean[] {false, true}) {
      Result result = new Solver(DEFAULTS.withAdmissionControl(on)).solve(problem);

      assertEquals(Status.INFEASIBLE, result.status());
      assertEquals(!on, result.messages().toString().contains("admission control"));
    }
  }

  private static void assertSameBits(ResultView expected, ResultView actual) {
    assertEquals(expected.toString(), actual.toString());
    assertEquals(expected.iterations(), actual.iterations());
    assertEquals(expected.messages(), actual.messages());
    assertEquals(expected.energyCovariance(), actual.energyCovariance());
    for (int k = 0; k < expected.userCount(); k++) {
      assertEquals(expected.tau(k), actual.tau(k));
      assertArrayEquals(expected.precoder(k).toInterleaved(), actual.precoder(k).toInterleaved());
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aWarmStartSavesIterationsOnSlowFading(Objective objective) {
    Settings fast = DEFAULTS.withMethod(Method.FAST);
    Problem problem = RandomProblems.paper(2, objective);
    SlotSolver cold = new SlotSolver(problem, fast);
    SlotSolver warm = new SlotSolver(problem, fast.withWarmStart(true));
    ResultBuffer fromCold = new ResultBuffer();
    ResultBuffer fromWarm = new ResultBuffer();
    Random random = new Random(1);
    int saved = 0;
    for (int slot = 0; slot < 50; slot++) {
      User user = problem.users().get(slot % 4);
      double[] downlink = user.downlink().toInterleaved();
      downlink[random.nextInt(16)] *= 1 + 0.1 * random.nextGaussian();
      cold.setChannels(slot % 4, downlink, user.uplink().toInterleaved());
      warm.setChannels(slot % 4, downlink, user.uplink().toInterleaved());
      cold.solve(fromCold);
      warm.solve(fromWarm);
      assertEquals(fromCold.value(), fromWarm.value(), 1e-4 * fromCold.value());
      saved += fromCold.iterations() - fromWarm.iterations();
    }
    assertTrue(saved > 25, "saved " + saved);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void aWarmStartFromAnUnrelatedProblemStillSucceeds(Objective objective) {
    Solver warm = new Solver(DEFAULTS.withWarmStart(true));
    Solver cold = new Solver();
    for (int i = 0; i < 200; i++) {
      Problem problem =
          i < 50
              ? RandomProblems.any(i)
              : RandomProblems.paper(i, objective).toBuilder()
                  .maxPower(Math.pow(10, i % 4 - 1))
                  .build();
      Result expected = cold.solve(problem);
      Result result = warm.solve(problem);
      assertEquals(expected.status(), result.status());
      assertFalse(result.upperBound() < expected.value() * (1 - 1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void admissionControlServesASetThatNobodyElseFitsInto(Objective objective) {
    Scenario scenario = Scenario.defaults().with(Parameter.USERS, 7).with(Parameter.MAX_POWER, 0.3);
    Solver admitting = new Solver(DEFAULTS.withAdmissionControl(true));
    Solver plain = new Solver();
    int leftOut = 0;
    for (int draw = 0; draw < 30; draw++) {
      Problem problem = scenario.draw(1, draw).toBuilder().objective(objective).build();
      Result result = admitting.solve(problem);
      Physics.assertSound(problem, result);
      List<User> served =
          IntStream.range(0, 7).filter(result::isServed).mapToObj(problem.users()::get).toList();
      double alone = plain.solve(problem.toBuilder().users(served).build()).value();
      assertEquals(alone, result.value(), 1e-4 * alone);
      for (int k : result.unpoweredUsers()) {
        Problem more = problem.toBuilder().users(served).addUser(problem.users().get(k)).build();
        assertEquals(Status.INFEASIBLE, plain.solve(more).status());
        assertEquals(0, result.tau(k));
        leftOut++;
      }
    }
    assertTrue(leftOut > 30);
  }

  @Test
  void theListenerSeesEveryIterationBetweenTheValueAndTheBound() {
    List<Iteration> seen = new ArrayList<>();
    Result result =
        new Solver(DEFAULTS.withListener(seen::add))
            .solve(RandomProblems.paper(0, Objective.MAX_SUM));

    assertEquals(result.iterations(), seen.size());
    for (Iteration iteration : seen) {
      assertFalse(iteration.value() > result.upperBound());
      assertTrue(iteration.upperBound() >= result.value());
    }
  }
}
