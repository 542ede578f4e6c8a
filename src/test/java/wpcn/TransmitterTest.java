package wpcn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Few beams, phase shifters and the least power. */
class TransmitterTest {
  private static final Settings FAST = Settings.defaults().withMethod(Method.FAST);

  private static Problem small(int draw, int antennas) {
    Problem problem =
        RandomProblems.array(
            3, antennas, draw, draw % 2 == 0 ? Objective.MAX_SUM : Objective.MAX_MIN);
    List<User> users =
        problem.users().stream().map(user -> user.toBuilder().circuitPower(2e-7).build()).toList();
    return problem.toBuilder()
        .users(users)
        .utility(draw % 4 < 2 ? Utility.THROUGHPUT : Utility.HARVESTED_POWER)
        .build();
  }

  /** The optimum for one given beam of norm 1, as a problem for a station with one antenna. */
  private static double valueOf(
      Solver solver, Problem problem, double[] amplitudes, double[] phases) {
    Problem.Builder builder = problem.toBuilder().anyBeams().users(List.of());
    for (User user : problem.users()) {
      ComplexMatrix channel = user.downlink();
      double[][] re = new double[1][channel.columns()];
      double[][] im = new double[1][channel.columns()];
      for (int c = 0; c < channel.columns(); c++) {
        for (int i = 0; i < channel.rows(); i++) {
          re[0][c] +=
              amplitudes[i]
                  * (Math.cos(phases[i]) * channel.re(i, c)
                      + Math.sin(phases[i]) * channel.im(i, c));
          im[0][c] +=
              amplitudes[i]
                  * (Math.cos(phases[i]) * channel.im(i, c)
                      - Math.sin(phases[i]) * channel.re(i, c));
        }
      }
      builder.addUser(
          User.builder(ComplexMatrix.of(re, im), user.uplink())
              .harvester(user.harvester())
              .circuitPower(user.circuitPower())
              .amplifierEfficiency(user.amplifierEfficiency())
              .downlinkError(user.downlinkError())
              .uplinkError(user.uplinkError())
              .build());
    }
    Result result = solver.solve(builder.build());
    return result.hasAllocation() ? result.value() : 0;
  }

  private static double exhaust(Problem problem, int levels, double... amplitudes) {
    Solver solver = new Solver();
    double best = 0;
    double[] phases = new double[amplitudes.length];
    for (int code = 0; code < Math.pow(levels, amplitudes.length - 1); code++) {
      for (int i = 1, rest = code; i < phases.length; i++, rest /= levels) {
        phases[i] = 2 * Math.PI * (rest % levels) / levels;
      }
      best = Math.max(best, valueOf(solver, problem, amplitudes, phases));
    }
    return best;
  }

  private static double solve(Problem.Builder builder) {
    Result result = Claims.checked(new Solver(), builder.build());
    return result.hasAllocation() ? result.value() : 0;
  }

  @Property(seed = "1", tries = 16)
  void fewBitsReachTheBestOfAllSettings(@ForAll @IntRange(max = 1000) int draw) {
    Problem problem = small(draw, 4);
    double best = exhaust(problem, 4, 0.5, 0.5, 0.5, 0.5);
    assertEquals(best, solve(problem.toBuilder().phaseBits(2)), 2e-4 * best);
  }

  /** These have too many settings to be enumerated by the solver. */
  @Property(seed = "2", tries = 4)
  void annealingReachesItToo(@ForAll @IntRange(max = 1000) int draw) {
    Problem problem = small(draw, 3);
    double third = Math.sqrt(1.0 / 3);
    double coarse = exhaust(problem, 32, third, third, third);
    assertTrue(solve(problem.toBuilder().phaseBits(8)) >= coarse * (1 - 1e-3));
    assertTrue(solve(problem.toBuilder().phaseOnly(true)) >= coarse * (1 - 2e-4));
  }

  @Property(seed = "3", tries = 8)
  void oneBeamIsAsGoodAsAnyOnAGrid(@ForAll @IntRange(max = 1000) int draw) {
    Problem problem = small(draw, 2);
    double best = 0;
    for (int step = 0; step <= 16; step++) {
      double angle = Math.PI / 2 * step / 16;
      best = Math.max(best, exhaust(problem, 24, Math.cos(angle), Math.sin(angle)));
    }
    double found = solve(problem.toBuilder().maxBeams(1));
    assertTrue(found >= best * (1 - 2e-4) && found <= 1.3 * best, found + " against " + best);
  }

  /** Each hears one antenna, with an error that can cancel 0.8 of its channel. */
  private static Problem.Builder twoApart(double circuit) {
    Problem.Builder builder =
        Problem.builder().maxPower(1).utility(Utility.HARVESTED_POWER).objective(Objective.MAX_MIN);
    for (double[][] channel : new double[][][] {{{0.01}, {0}}, {{0}, {0.01}}}) {
      builder.addUser(
          User.builder(ComplexMatrix.of(channel))
              .harvester(new Harvester.Linear(0.5))
              .downlinkError(0.008)
              .circuitPower(circuit)
              .build());
    }
    return builder;
  }

  @Test
  void whereOnlySeveralBeamsRunTheCircuitsTheStatusIsUnknown() {
    Result result = Claims.checked(new Solver(), twoApart(5e-7).maxBeams(1).build());
    assertEquals(Status.UNKNOWN, result.status());
    assertTrue(
        result.messages().get(0).contains("Several beams (2) would"), result.messages().toString());
    assertEquals(Status.OPTIMAL, new Solver().solve(twoApart(5e-7).maxBeams(2).build()).status());
    assertEquals(
        Status.INFEASIBLE,
        Claims.checked(new Solver(), twoApart(2e-6).maxBeams(1).build()).status());
  }

  /** Each antenna needs P_c / (η (g − υ)²). */
  @Test
  void theLeastPowerHasItsClosedForm() {
    for (Problem.Builder builder :
        List.of(twoApart(5e-7), twoApart(5e-7).maxPower(1e6).antennaPower(0.3))) {
      Result result = Claims.checked(new Solver(), builder.minPower().build());
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(0.5, result.value(), 5e-5);
      assertTrue(result.lowerBound() <= 0.5);
    }
    Result free = Claims.checked(new Solver(), twoApart(0).minPower().build());
    assertEquals(
        List.of(Status.OPTIMAL, 0.0, 0.0), List.of(free.status(), free.value(), free.lowerBound()));
    assertEquals(
        Status.INFEASIBLE,
        Claims.checked(new Solver(), twoApart(5e-7).antennaPower(0.2).minPower().build()).status());
  }

  @Property(seed = "4", tries = 40)
  void theLeastPowerIsWhereTheProblemTurnsFeasible(@ForAll @IntRange(max = 100_000) int seed) {
    Problem.Builder builder =
        RandomHardware.any(seed).toBuilder().freeTau0().utility(Utility.HARVESTED_POWER);
    Result least = Claims.checked(new Solver(), builder.minPower().build());
    if (least.value() > 0) {
      builder.objective(Objective.MAX_SUM);
      assertTrue(
          new Solver(FAST).solve(builder.maxPower(least.value() * 1.001).build()).hasAllocation());
      assertEquals(
          Status.INFEASIBLE,
          new Solver(FAST).solve(builder.maxPower(least.value() * 0.999).build()).status());
    }
  }

  @Test
  void theSameProblemGivesTheSameBeamAndAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Problem problem = RandomProblems.array(4, 12, 1, Objective.MAX_MIN);
    List<Problem> problems =
        List.of(
            problem.toBuilder().maxBeams(1).build(),
            problem.toBuilder().phaseOnly(true).build(),
            problem.toBuilder().phaseBits(3).build(),
            problem.toBuilder()
                .utility(Utility.HARVESTED_POWER)
                .minPower()
                .antennaPower(0.3)
                .maxBeams(1)
                .build());
    Solver used = new Solver(FAST.withGradients(true).withBackend(Backend.JAVA));
    ResultBuffer buffer = new ResultBuffer();
    for (Problem each : problems) {
      long fewest = Long.MAX_VALUE;
      for (int i = 0; i < 4; i++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        used.solve(each, buffer);
        fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertEquals(0, fewest);
      assertArrayEquals(
          new Solver(FAST.withBackend(Backend.JAVA)).solve(each).beam(0).toInterleaved(),
          buffer.beam(0).toInterleaved());
    }
  }

  @Test
  void aSolveThatIsCutShortStillReturnsOneBeam() {
    Problem problem =
        RandomProblems.array(4, 8, 1, Objective.MAX_SUM).toBuilder().phaseBits(4).build();
    Result result = Claims.checked(new Solver(Settings.defaults().withIterationLimit(12)), problem);
    assertEquals(
        List.of(Status.FEASIBLE, StopReason.ITERATION_LIMIT),
        List.of(result.status(), result.stopReason()));
    assertTrue(result.iterations() <= 12);
  }

  @Test
  void contradictoryKeysAreRefusedByName() {
    assertRefused("maxBeams", builder -> builder.maxBeams(0));
    assertRefused("maxBeams", builder -> builder.maxBeams(2).phaseBits(3));
    assertRefused("phaseBits", builder -> builder.phaseBits(17));
    assertRefused("phaseOnly", builder -> builder.phaseOnly(false).phaseBits(3));
    assertRefused("objective", Problem.Builder::minPower);
    assertRefused(
        "method",
        builder ->
            new Solver(Settings.defaults().withMethod(Method.PAPER))
                .solve(builder.maxBeams(1).build()));
  }

  private static void assertRefused(String field, Consumer<Problem.Builder> change) {
    Problem.Builder builder = small(0, 2).toBuilder();
    Runnable attempt =
        () -> {
          change.accept(builder);
          builder.build();
        };
    assertEquals(field, assertThrows(InvalidProblemException.class, attempt::run).field());
  }
}
