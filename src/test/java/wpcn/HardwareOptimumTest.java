package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Tables, power limits and harvested power, against closed forms and the plain problem. */
class HardwareOptimumTest {
  private static final Harvester HALF = new Harvester.Linear(0.5);
  private static final Harvester DEAD_ZONE =
      new Harvester.Table(new double[] {1, 2, 3}, new double[] {0, 0.8, 1});

  private final Solver solver = new Solver();

  private static Problem.Builder charging(double power) {
    return Problem.builder().maxPower(power).utility(Utility.HARVESTED_POWER);
  }

  private static User.Builder hearing(Harvester harvester, double... amplitudes) {
    double[][] column = new double[amplitudes.length][1];
    for (int i = 0; i < amplitudes.length; i++) {
      column[i][0] = amplitudes[i];
    }
    return User.builder(ComplexMatrix.of(column)).harvester(harvester);
  }

  private void assertOptimum(double expected, Problem problem) {
    Result result = solver.solve(problem);
    Physics.assertSound(problem, result);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(expected, result.value(), 1e-4 * expected);
    assertTrue(result.upperBound() >= expected * (1 - 1e-9));
  }

  @Property(seed = "1", tries = 30)
  void oneUserGetsEveryAntennaAtItsLimitAndInPhase(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 14) int antennas,
      @ForAll Objective objective) {
    Random random = new Random(seed);
    ComplexMatrix channel = Draws.gaussian(random, antennas, 1);
    List<Double> limits = random.doubles(antennas, 0.01, 1).boxed().toList();
    double amplitude = 0;
    for (int i = 0; i < antennas; i++) {
      amplitude += Math.sqrt(limits.get(i)) * Math.hypot(channel.re(i, 0), channel.im(i, 0));
    }
    User user = User.builder(channel).harvester(HALF).build();
    assertOptimum(
        0.5 * amplitude * amplitude,
        charging(100).objective(objective).antennaPower(limits).addUser(user).build());
  }

  @Property(seed = "1", tries = 30)
  void theLinearSumIsTheLargestEigenvalue(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int users) {
    Random random = new Random(seed);
    Problem.Builder builder = charging(3);
    RealMatrix sum = Physics.real(ComplexMatrix.of(new double[5][5]));
    for (int k = 0; k < users; k++) {
      ComplexMatrix channel = Draws.gaussian(random, 5, 2);
      builder.addUser(User.builder(channel).harvester(HALF).weight(1 + k).build());
      RealMatrix real = Physics.real(channel);
      sum = sum.add(real.multiplyTransposed(real).scalarMultiply(1 + k));
    }
    assertOptimum(0.5 * 3 * Physics.eigen(sum).getEigenvalue(0), builder.build());
  }

  @Test
  void aDeadZoneMakesTheSumFavourOneUserAndCanMakeTheMinimumZero() {
    User first = hearing(DEAD_ZONE, 1, 0).build();
    User second = hearing(DEAD_ZONE, 0, 1).build();
    Problem.Builder builder = charging(2.5).addUser(first).addUser(second);
    // An even split gives each user 1.25 W, of which it harvests only 0.2 W.
    assertOptimum(0.9, builder.build());
    assertOptimum(0.4, builder.antennaPower(1.25).build());
    assertOptimum(0, builder.antennaPower(List.of(0.9, 0.95)).build());
    User deaf = hearing(DEAD_ZONE, 0, 1).downlinkError(0.3).build();
    Result result =
        solver.solve(
            charging(2.2)
                .objective(Objective.MAX_MIN)
                .addUser(hearing(DEAD_ZONE, 1, 0).downlinkError(0.3).build())
                .addUser(deaf)
                .build());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(0, result.upperBound());
    assertTrue(result.messages().get(0).contains("dead zone"));
  }

  @Test
  void aDemandForATablesLastOutputIsMet() {
    Problem.Builder builder =
        charging(10)
            .addUser(hearing(DEAD_ZONE, 1, 0).circuitPower(1).build())
            .addUser(hearing(HALF, 0, 1).build());
    assertOptimum(1 + 0.5 * 7, builder.build());
    Result alone =
        solver.solve(charging(10).addUser(hearing(DEAD_ZONE, 1).circuitPower(1).build()).build());
    assertTrue(alone.isPastTable(0));
  }

  @Property(seed = "1", tries = 20)
  void aFineTableAgreesWithItsCurve(
      @ForAll @IntRange(max = 1000) int draw, @ForAll Objective objective) {
    Problem problem = RandomProblems.paper(draw, objective);
    Harvester table = RandomHardware.sampled(problem.users().get(0).harvester(), 1000, 1e-7, 0.1);
    List<User> users =
        problem.users().stream().map(user -> user.toBuilder().harvester(table).build()).toList();
    Result expected = solver.solve(problem);
    Result result = solver.solve(problem.toBuilder().users(users).build());

    assertEquals(expected.status(), result.status());
    assertEquals(
        expected.value(), result.value(), expected.hasAllocation() ? 2e-4 * expected.value() : 0);
  }

  @Property(seed = "1", tries = 30)
  void aLimitThatDoesNotBindChangesNothing(
      @ForAll @IntRange(max = 1000) int draw, @ForAll Objective objective) {
    Problem problem = RandomProblems.paper(draw, objective);
    Result plain = solver.solve(problem);
    Result ample = solver.solve(problem.toBuilder().antennaPower(problem.maxPower()).build());
    assertEquals(plain.energyCovariance(), ample.energyCovariance());
    if (plain.hasAllocation()) {
      List<Double> limits =
          IntStream.range(0, 4).mapToObj(i -> 1.02 * plain.energyCovariance().re(i, i)).toList();
      Result loose = solver.solve(problem.toBuilder().antennaPower(limits).build());
      assertEquals(plain.value(), loose.value(), 1e-4 * plain.value());
    }
  }

  @Test
  void infeasibilityNamesThePowerOrTheLimitThatBinds() {
    User user = hearing(HALF, 1, 0, 1).circuitPower(2).build();
    Problem.Builder builder = charging(1).addUser(user);
    // (√0.25 + √p)² = 4 needs p = 2.25 on the last antenna.
    Result curable = solver.solve(builder.antennaPower(List.of(0.25, 9.0, 9.0)).build());
    assertEquals(2.5, curable.requiredPower(), 2e-3);
    assertEquals(List.of(), curable.bindingLimits());

    Result limited = solver.solve(builder.antennaPower(List.of(0.25, 9.0, 1.0)).build());
    assertEquals(Double.POSITIVE_INFINITY, limited.requiredPower());
    assertEquals(List.of("antennaPower[0]", "antennaPower[2]"), limited.bindingLimits());

    builder.antennaPower(List.of()).antennaGroups(List.of(new AntennaGroup(List.of(0, 2), 1.5)));
    Result grouped = solver.solve(builder.build());
    assertEquals(Status.INFEASIBLE, grouped.status());
    assertTrue(grouped.messages().get(0).contains("raise antennaGroups[0]"));
  }

  @Test
  void morePowerCuresADeadZone() {
    Result result =
        solver.solve(
            charging(0.5).addUser(hearing(DEAD_ZONE, 1).circuitPower(0.4).build()).build());
    assertEquals(1.5, result.requiredPower(), 1e-3);
  }

  @Test
  void warmStartsAndAdmissionControlKeepTheirPromises() {
    Settings settings = Settings.defaults().withAdmissionControl(true);
    Solver cold = new Solver(settings);
    Solver warm = new Solver(settings.withWarmStart(true));
    for (int i = 0; i < 300; i++) {
      Problem drawn = RandomHardware.any(i / 3);
      Problem problem = drawn.toBuilder().maxPower(drawn.maxPower() * (1 - 0.2 * (i % 3))).build();
      Result expected = cold.solve(problem);
      Result result = warm.solve(problem);
      assertEquals(expected.status(), result.status(), "problem " + i);
      assertFalse(result.upperBound() < expected.value() * (1 - 1e-9));
      if (result.hasAllocation()) {
        Physics.assertSound(problem, result);
      }
    }
  }

  @Test
  void solvingAgainAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Problem[] problems =
        LongStream.range(0, 60).mapToObj(RandomHardware::any).toArray(Problem[]::new);
    ResultBuffer buffer = new ResultBuffer();
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 10 && least > 0; pass++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (Problem problem : problems) {
        solver.solve(problem, buffer);
      }
      least = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertEquals(0, least);
  }

  @Test
  void badPointsAndLimitsAreNamed() {
    double[] rising = {1, 2, 3};
    assertRefused("input[2]", () -> new Harvester.Table(new double[] {1, 2, 2}, rising));
    assertRefused("output[1]", () -> new Harvester.Table(rising, new double[] {1, 0.5, 2}));
    assertRefused("output", () -> new Harvester.Table(rising, new double[2]));
    assertRefused("input", () -> new Harvester.Table(new double[1001], new double[1001]));
    User user = hearing(HALF, 1, 1).build();
    assertRefused(
        "antennaPower", () -> charging(1).addUser(user).antennaPower(List.of(1.0)).build());
    assertRefused("tau0", () -> charging(1).addUser(user).tau0(0.5).build());
    assertRefused(
        "users[0].uplink", () -> Problem.builder().maxPower(1).noisePower(1).addUser(user).build());
    Solver paper = new Solver(Settings.defaults().withMethod(Method.PAPER));
    assertRefused("method", () -> paper.solve(charging(1).addUser(user).build()));
  }

  private static void assertRefused(String field, Executable action) {
    assertEquals(field, assertThrows(InvalidProblemException.class, action).field());
  }
}
