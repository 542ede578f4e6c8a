package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.RealMatrix;

/** Changes that leave the optimum as it is. */
class InvarianceTest {
  @Property(seed = "1", tries = 40)
  void rotatingTheChannels(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed);
    Random random = new Random(seed);
    RealMatrix station = Draws.unitary(random, problem.users().get(0).downlink().rows());
    assertSameOptimum(
        problem,
        changed(
            problem,
            user -> {
              RealMatrix own = Draws.unitary(random, user.uplink().rows());
              RealMatrix downlink = station.multiply(Physics.real(user.downlink())).multiply(own);
              return copy(user, downlink, own.multiply(Physics.real(user.uplink()))).build();
            }));
  }

  @Property(seed = "2", tries = 40)
  void reorderingTheUsers(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed);
    List<User> users = new ArrayList<>(problem.users());
    Collections.shuffle(users, new Random(seed));
    assertSameOptimum(problem, problem.toBuilder().users(users).build());
  }

  @Property(seed = "3", tries = 40)
  void changingTheUnits(@ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int exponent) {
    Problem problem = RandomProblems.any(seed);
    double unit = Math.pow(10, exponent);
    UnaryOperator<User> rescale =
        user ->
            user.toBuilder()
                .circuitPower(user.circuitPower() * unit)
                .harvester(
                    user.harvester() instanceof Harvester.Logistic curve
                        ? new Harvester.Logistic(
                            curve.saturation() * unit,
                            curve.steepness() / unit,
                            curve.threshold() * unit)
                        : user.harvester())
                .build();
    Problem.Builder other =
        changed(problem, rescale).toBuilder()
            .maxPower(problem.maxPower() * unit)
            .noisePower(problem.noisePower() * unit)
            .slot(problem.slot() / unit);
    problem.tau0().ifPresent(tau0 -> other.tau0(tau0 / unit));
    assertSameOptimum(problem, other.build());
  }

  /** Antennas that reach nobody take the solve through the span. */
  @Property(seed = "4", tries = 30)
  void embeddingInALargerArray(@ForAll long seed) {
    Problem problem = RandomProblems.any(seed);
    int rows = problem.users().get(0).downlink().rows();
    ComplexMatrix unitary = Physics.complex(Draws.unitary(new Random(seed), 16));
    RealMatrix tall =
        Physics.real(
            ComplexMatrix.ofInterleaved(
                16, rows, Arrays.copyOf(unitary.toInterleaved(), 32 * rows)));
    UnaryOperator<User> embed =
        user ->
            copy(user, tall.multiply(Physics.real(user.downlink())), Physics.real(user.uplink()))
                .build();
    assertSameOptimum(problem, changed(problem, embed));
  }

  private static Problem changed(Problem problem, UnaryOperator<User> change) {
    return problem.toBuilder().users(problem.users().stream().map(change).toList()).build();
  }

  private static User.Builder copy(User user, RealMatrix downlink, RealMatrix uplink) {
    return User.builder(Physics.complex(downlink), Physics.complex(uplink))
        .harvester(user.harvester())
        .circuitPower(user.circuitPower())
        .amplifierEfficiency(user.amplifierEfficiency())
        .weight(user.weight())
        .downlinkError(user.downlinkError())
        .uplinkError(user.uplinkError());
  }

  private static void assertSameOptimum(Problem problem, Problem other) {
    Result first = new Solver().solve(problem);
    Result second = new Solver().solve(other);
    assertEquals(first.status(), second.status());
    if (first.hasAllocation()) {
      assertEquals(Status.OPTIMAL, first.status());
      Physics.assertSound(other, second);
      assertTrue(first.value() <= second.upperBound() * (1 + 1e-8));
      assertTrue(second.value() <= first.upperBound() * (1 + 1e-8));
    }
  }
}
