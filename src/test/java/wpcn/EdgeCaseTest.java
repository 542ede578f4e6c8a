package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

class EdgeCaseTest {
  private static Problem with(Objective objective, int count, UnaryOperator<User.Builder> change) {
    Problem problem = RandomProblems.paper(0, objective);
    List<User> users = new ArrayList<>(problem.users());
    for (int k = 0; k < count; k++) {
      users.set(k, change.apply(users.get(k).toBuilder()).build());
    }
    return problem.toBuilder().users(users).build();
  }

  private static Result sound(Problem problem, Method method) {
    Result result = new Solver(Settings.defaults().withMethod(method)).solve(problem);
    Physics.assertSound(problem, result);
    return result;
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aDeadUplinkGetsNoTimeAndMakesTheMinimumZero(Method method) {
    Result sum = sound(with(Objective.MAX_SUM, 1, user -> user.uplinkError(1)), method);
    assertEquals(0, sum.tau(0));
    assertTrue(sum.value() > 0);

    Result least = sound(with(Objective.MAX_MIN, 1, user -> user.uplinkError(1)), method);
    assertEquals(Status.OPTIMAL, least.status());
    assertEquals(0, least.upperBound());
    assertEquals(0, least.tau(0));
    assertEquals(least.throughput(1), least.throughput(2), 1e-3 * least.throughput(1));
    assertTrue(least.messages().get(0).contains("users[0] gets no time"));
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void withNobodyToSendTheValueIsZero(Objective objective) {
    for (UnaryOperator<User.Builder> mute :
        List.<UnaryOperator<User.Builder>>of(
            user -> user.uplinkError(1),
            user -> user.uplinkError(1).circuitPower(0),
            user -> user.downlinkError(1).circuitPower(0))) {
      Result result = sound(with(objective, 4, mute), Method.CERTIFIED);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(0, result.value());
    }
  }

  @Test
  void noPowerIsEnoughForADeadDownlinkOrACircuitAboveSaturation() {
    for (UnaryOperator<User.Builder> change :
        List.<UnaryOperator<User.Builder>>of(
            user -> user.downlinkError(1), user -> user.circuitPower(0.025))) {
      Result result = new Solver().solve(with(Objective.MAX_SUM, 1, change));
      assertEquals(Status.INFEASIBLE, result.status());
      assertEquals(List.of(0), result.unpoweredUsers());
      assertEquals(Double.POSITIVE_INFINITY, result.requiredPower());
      assertTrue(result.messages().get(0).contains("No maxPower is enough"));
    }
  }

  /** Once every harvester is saturated, more power changes nothing. */
  @ParameterizedTest
  @EnumSource(Objective.class)
  void deepSaturationIsStillSolved(Objective objective) {
    Problem.Builder builder = RandomProblems.paper(0, objective).toBuilder();
    double saturated = sound(builder.maxPower(1e5).build(), Method.CERTIFIED).value();
    for (double power : new double[] {1e10, 1e15, 1e25}) {
      Result result = sound(builder.maxPower(power).build(), Method.CERTIFIED);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(saturated, result.value(), 1e-4 * saturated);
    }
  }

  /** The outputs between a program's ceiling and saturation decide the value here. */
  @Property(seed = "2")
  void theBoundHoldsWhenACircuitTakesNearlyAllOfSaturation(
      @ForAll Objective objective, @ForAll @IntRange(min = 6, max = 8) int digits) {
    double spare = Math.pow(10, -digits);
    ComplexMatrix one = ComplexMatrix.of(new double[][] {{1}});
    User user =
        User.builder(one, one)
            .harvester(new Harvester.Logistic(1, 100, 0.1))
            .circuitPower(0.5 * (1 - spare))
            .build();
    Problem problem =
        Problem.builder()
            .objective(objective)
            .maxPower(1)
            .noisePower(1)
            .tau0(0.5)
            .addUser(user)
            .build();
    double optimum = 0.5 * Math.log1p(spare) / Math.log(2);

    Result result = new Solver(Settings.defaults().withIterationLimit(3000)).solve(problem);

    assertTrue(result.upperBound() >= optimum * (1 - 1e-7), result + " against " + optimum);
    assertEquals(optimum, result.value(), 1e-2 * optimum);
  }

  @Test
  void usersWhoAddNothingToTheSumGetNoTime() {
    Problem problem = RandomProblems.any(100142);
    Result result = sound(problem, Method.CERTIFIED);
    assertEquals(80.867, result.value(), 1e-2);
    assertEquals(0, result.tau(1));
  }

  /** Orthogonal users with linear harvesters need exactly the sum of P_c / (η τ0). */
  @Property(seed = "1")
  void decidesFeasibilityWithinAHundredMillionth(
      @ForAll Objective objective, @ForAll Method method, @ForAll boolean fixed) {
    Problem.Builder builder = Problem.builder().noisePower(1).objective(objective);
    for (int k = 0; k < 2; k++) {
      ComplexMatrix downlink = ComplexMatrix.of(new double[][] {{k}, {1 - k}});
      builder.addUser(
          User.builder(downlink, ComplexMatrix.of(new double[][] {{3}}))
              .harvester(new Harvester.Linear(0.5))
              .circuitPower(1 + k)
              .build());
    }
    double edge = fixed ? 24 : 6;
    builder = fixed ? builder.tau0(0.25) : builder;

    sound(builder.maxPower(edge * (1 + 1e-8)).build(), method);
    Result below = new Solver().solve(builder.maxPower(edge * (1 - 1e-8)).build());
    assertEquals(Status.INFEASIBLE, below.status());
    assertEquals(List.of(0, 1), below.unpoweredUsers());
    assertEquals(edge, below.requiredPower(), 1e-4 * edge);
  }

  @ParameterizedTest
  @EnumSource(Objective.class)
  void manyAntennasAreSolved(Objective objective) {
    Scenario scenario =
        Scenario.defaults().with(Parameter.USERS, 7).with(Parameter.STATION_ANTENNAS, 20);
    Result result =
        sound(scenario.draw(1, 0).toBuilder().objective(objective).build(), Method.CERTIFIED);
    assertEquals(Status.OPTIMAL, result.status());
    assertFalse(result.beamCount() > 7);
  }

  /** A search that ends early or strays to another basin stops 0.1% short here. */
  @Test
  void theLocalSearchConvergesWithManyAntennas() {
    Scenario scenario =
        Scenario.defaults().with(Parameter.USERS, 32).with(Parameter.STATION_ANTENNAS, 64);
    assertEquals(6.98401, sound(scenario.draw(1, 0), Method.FAST).value(), 2e-4);
  }

  @Test
  void badValuesAreNamed() {
    Problem problem = RandomProblems.paper(0, Objective.MAX_SUM);
    User user = problem.users().get(0);
    ComplexMatrix notANumber = ComplexMatrix.of(new double[][] {{Double.NaN, 1}});
    ComplexMatrix narrow = ComplexMatrix.of(new double[][] {{1, 1}});
    User misfit = User.builder(narrow, user.uplink()).harvester(user.harvester()).build();
    assertNames("noisePower", () -> problem.toBuilder().noisePower(-95));
    assertNames("maxPower", () -> problem.toBuilder().maxPower(Double.NaN));
    assertNames("maxPower", () -> Problem.builder().build());
    assertNames("tau0", () -> problem.toBuilder().tau0(1).build());
    assertNames("users", () -> problem.toBuilder().users(List.of()).build());
    assertNames("users[4].downlink", () -> problem.toBuilder().addUser(misfit).build());
    assertNames("amplifierEfficiency", () -> user.toBuilder().amplifierEfficiency(20));
    assertNames("downlink", () -> User.builder(notANumber, user.uplink()));
    assertNames("uplink", () -> User.builder(user.downlink(), narrow));
    assertNames("re[1]", () -> ComplexMatrix.of(new double[][] {{1, 2}, {3}}));
    assertNames("b", () -> new Harvester.Logistic(0.024, 1500, 2.2));
    assertNames("gap", () -> Settings.defaults().withGap(0));
  }

  private static void assertNames(String field, Executable mistake) {
    assertEquals(field, assertThrows(InvalidProblemException.class, mistake).field());
  }
}
