package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Line of sight, many tags and large errors. For the long run, pass {@code -Drooms=10000}. */
class RoomTest {
  private static final int ROOMS = Integer.getInteger("rooms", 250);
  private final Settings settings = Settings.defaults();
  private final Settings fast = settings.withMethod(Method.FAST);

  private static Problem named(String name) throws IOException {
    return ConvergenceTest.problems("rooms.jsonl").stream()
        .filter(named -> named.name().equals(name))
        .findFirst()
        .orElseThrow()
        .problem();
  }

  /** Max-min throughput on tables holds a knapsack problem, so only its claims are checked. */
  @Test
  void roomsAreProvenInFewIterations() {
    Solver solver = new Solver(settings.withIterationLimit(300));
    List<Integer> slow = new ArrayList<>();
    for (int seed = 0; seed < ROOMS; seed++) {
      Problem problem = RandomRooms.any(seed);
      boolean branches =
          problem.utility() == Utility.THROUGHPUT
              && problem.users().stream()
                  .anyMatch(user -> user.harvester() instanceof Harvester.Table);
      Result result = Claims.checked(branches ? new Solver(fast) : solver, problem);
      if (!branches && result.status() != Status.INFEASIBLE) {
        assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
        if (result.iterations() > 65) {
          slow.add(seed);
        }
      }
    }
    assertTrue(slow.size() <= 0.005 * ROOMS, "slow: " + slow);
  }

  @ParameterizedTest
  @CsvSource({
    "blocked-sites, 1.118478e-3, 80",
    "large-error, 3.70846e-9, 80",
    "two-users, 2.08500e-6, 80",
    "no-lower-bound, 0.0120273, 80",
    "bound-worsens, 5.0178e-8, 30",
    "stairs, 1.33499e-3, 300"
  })
  void antennasBelowTheirLimitsDoNotStall(String name, double optimum, int iterations)
      throws IOException {
    Result result =
        Claims.checked(new Solver(settings.withIterationLimit(iterations)), named(name));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(optimum, result.value(), 1e-4 * optimum);
  }

  /** The iterate before the last has the bound that ends this solve. */
  @Test
  void theBestMultipliersNeedNotBeTheLast() {
    Result result = Claims.checked(new Solver(), RandomRooms.any(2802));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(6.576e-3, result.value(), 1e-6);
  }

  @Property(seed = "24", tries = 60)
  void aBoundNeverWorsensAsTheLimitGrows(@ForAll @IntRange(max = 99_999) int seed) {
    Problem room = RandomRooms.any(seed);
    Problem problem = room.users().size() <= 12 ? room : RandomOptions.problem(seed);
    double before = Double.POSITIVE_INFINITY;
    for (int limit = 1; limit <= 40; limit += 1 + limit / 12) {
      Result result = new Solver(settings.withIterationLimit(limit)).solve(problem);
      double bound = problem.minPower() ? -result.lowerBound() : result.upperBound();
      // A bound is raised to a value that rounding has put above it.
      assertFalse(bound > before + 1e-9 * Math.abs(before), "at " + limit + " iterations");
      if (result.stopReason() != StopReason.ITERATION_LIMIT) {
        return;
      }
      before = bound;
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "3"})
  void theFirstIterationLeavesABeamToSend(int bits) {
    Problem.Builder builder = RandomRooms.underCeiling(1, 40, 256).phaseOnly(true);
    Solver solver = new Solver(settings.withIterationLimit(1));
    if (bits > 0) {
      builder.phaseBits(bits);
    }
    assertTrue(Claims.checked(solver, builder.objective(Objective.MAX_MIN).build()).value() > 0);
    assertTrue(Claims.checked(solver, builder.minPower().build()).hasAllocation());
  }

  @Test
  void aTablesStepsDoNotHoldPhasesBack() throws IOException {
    assertTrue(Claims.checked(new Solver(fast), named("phases-on-stairs")).value() >= 1.859e-6);
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "2"})
  void theObjectivesFindTheSamePhases(int seed) {
    Solver solver = new Solver(fast);
    Problem room = RandomRooms.underCeiling(seed, 30, 36).phaseBits(3).build();
    double least = solver.solve(room.toBuilder().minPower().build()).value();
    Problem enough = room.toBuilder().maxPower(1.01 * least).build();
    assertTrue(solver.solve(enough).hasAllocation());
    Result fair = solver.solve(enough.toBuilder().objective(Objective.MAX_MIN).build());
    assertEquals(1.01 * room.users().get(0).circuitPower(), fair.value(), 1e-3 * fair.value());
  }

  @Test
  void admissionControlHoldsAServableSet() throws IOException {
    Problem crowd = named("two-hundred-users");
    Settings admitting = settings.withAdmissionControl(true);
    assertTrue(Claims.checked(new Solver(admitting.withIterationLimit(1)), crowd).hasAllocation());
    Result result = Claims.checked(new Solver(admitting.withIterationLimit(1000)), crowd);
    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.unpoweredUsers().size() <= 179, result.unpoweredUsers().size() + " left out");
  }

  @Test
  void admissionControlKnowsTheTransmitter() throws IOException {
    Solver solver = new Solver(settings.withAdmissionControl(true));
    Result result = Claims.checked(solver, named("one-bit"));
    assertEquals(1, result.unpoweredUsers().size());
    assertEquals(100e-6, result.value(), 1e-12);
    String advice =
        new Solver().solve(named("one-bit").toBuilder().maxPower(0.1).build()).messages().get(0);
    assertTrue(advice.contains("this transmitter may need more"), advice);
  }

  @Property(seed = "24", tries = 40)
  void someoneIsServedIfAnyoneCanBeAlone(@ForAll @IntRange(max = 99_999) int seed) {
    Problem room = RandomRooms.any(seed);
    List<User> users = room.users().subList(0, Math.min(6, room.users().size()));
    Problem problem =
        room.toBuilder()
            .users(users)
            .maxPower(room.maxPower() / 100)
            .phaseBits(1 + seed % 3)
            .build();
    boolean anyone =
        users.stream()
            .anyMatch(
                user ->
                    new Solver(fast)
                        .solve(problem.toBuilder().users(List.of(user)).build())
                        .hasAllocation());
    Result result = Claims.checked(new Solver(fast.withAdmissionControl(true)), problem);
    assertTrue(result.hasAllocation() || !anyone);
  }

  @Property(seed = "24", tries = 400)
  void anOptimalResultHasItsGradients(@ForAll @IntRange(max = 99_999) int seed) {
    Result result = new Solver(fast.withGradients(true)).solve(RandomOptions.problem(seed));
    assertTrue(result.status() != Status.OPTIMAL || result.hasGradients());
  }
}
