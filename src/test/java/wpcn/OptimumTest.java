package wpcn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.problem.ProblemReader;

/** Optima that are known without the solver. */
class OptimumTest {
  private static final Settings TIGHT = Settings.defaults().withGap(1e-7);

  private static User scalar(double downlink, double uplink, Harvester harvester) {
    return User.builder(row(downlink), row(uplink)).harvester(harvester).build();
  }

  private static ComplexMatrix row(double entry) {
    return ComplexMatrix.of(new double[][] {{entry}});
  }

  private static Problem.Builder unitPowers() {
    return Problem.builder().maxPower(1).noisePower(1);
  }

  /** Ju and Zhang: with A the sum of the users' SNRs, z log z − z + 1 = A gives the optimum. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.1, 10, 1e6})
  void linearHarvestersMeetTheClosedForm(double snr) {
    Harvester linear = new Harvester.Linear(0.5);
    Problem problem =
        unitPowers()
            .addUser(scalar(1, Math.sqrt(1.5 * snr), linear))
            .addUser(scalar(0.5, Math.sqrt(2 * snr), linear))
            .build();
    double z = 2 + snr;
    for (int i = 0; i < 100; i++) {
      z = (snr + z - 1) / Math.log(z);
    }
    double tau0 = (z - 1) / (snr + z - 1);
    double optimum = (1 - tau0) * Math.log(z) / Math.log(2);

    Result result = new Solver(TIGHT).solve(problem);

    assertEquals(optimum, result.value(), 1e-7 * optimum);
    assertTrue(result.upperBound() >= optimum * (1 - 1e-10));
    assertEquals(tau0, result.tau0(), 1e-3);
    assertEquals(3, result.tau(0) / result.tau(1), 0.05);
    assertEquals(optimum, new Solver().solveRelaxation(problem), 1e-6 * optimum);
  }

  /**
   * Two users on orthogonal antennas share the power as x and 1 − x. A grid over x and a search
   * over the times find the global optimum of a problem that has local ones.
   */
  @Property(seed = "1", tries = 20)
  void twoOrthogonalUsersMatchAnExhaustiveSearch(@ForAll long seed, @ForAll Objective objective) {
    Random random = new Random(seed);
    Harvester curve = new Harvester.Logistic(1, 4 + 8 * random.nextDouble(), random.nextDouble());
    double[] gains = random.doubles(2, 5, 30).toArray();
    Problem.Builder builder = unitPowers().objective(objective).tau0(0.5);
    for (int k = 0; k < 2; k++) {
      ComplexMatrix downlink = ComplexMatrix.of(new double[][] {{1 - k}, {k}});
      builder.addUser(User.builder(downlink, row(Math.sqrt(gains[k]))).harvester(curve).build());
    }
    double best = 0;
    for (int i = 0; i <= 2000; i++) {
      double first = gains[0] * Physics.harvested(curve, i / 2000.0) / 2;
      double second = gains[1] * Physics.harvested(curve, 1 - i / 2000.0) / 2;
      DoubleUnaryOperator value =
          time ->
              objective == Objective.MAX_SUM
                  ? bits(time, first) + bits(0.5 - time, second)
                  : Math.min(bits(time, first), bits(0.5 - time, second));
      best = Math.max(best, maximum(value));
    }

    Result result = new Solver(TIGHT).solve(builder.build());

    assertEquals(Status.OPTIMAL, result.status());
    assertTrue(result.upperBound() >= best * (1 - 1e-12));
    assertEquals(best, result.value(), 1e-4 * best);
  }

  private static double bits(double time, double energy) {
    return time * Math.log1p(energy / time) / Math.log(2);
  }

  private static double maximum(DoubleUnaryOperator concave) {
    double low = 0;
    double high = 0.5;
    for (int i = 0; i < 60; i++) {
      double left = (2 * low + high) / 3;
      double right = (low + 2 * high) / 3;
      boolean rising = concave.applyAsDouble(left) < concave.applyAsDouble(right);
      low = rising ? left : low;
      high = rising ? high : right;
    }
    return concave.applyAsDouble((low + high) / 2);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void everyMethodRespectsTheReferenceBounds(Backend backend) throws IOException {
    List<String> lines = resource("reference-optima.txt").lines().skip(1).toList();
    assertEquals(11, lines.size());
    for (String line : lines) {
      String[] parts = line.split(" ", 3);
      double lower = Double.parseDouble(parts[0]);
      Problem problem = ProblemReader.read(parts[2]).problem();
      for (Method method : Method.values()) {
        Result result =
            new Solver(Settings.defaults().withBackend(backend).withMethod(method)).solve(problem);
        Physics.assertSound(problem, result);
        assertTrue(result.upperBound() >= lower * (1 - 1e-8));
        assertTrue(result.value() <= Double.parseDouble(parts[1]) * (1 + 1e-8));
        if (method == Method.CERTIFIED) {
          assertEquals(Status.OPTIMAL, result.status());
          assertEquals(lower, result.value(), 1e-4 * lower);
        }
      }
    }
  }

  /** One circuit takes all but 1e-8 of saturation, so the outputs above the ceiling count. */
  @Test
  void tighteningKeepsTheOutputsAboveTheCeiling() throws IOException {
    Problem problem = ProblemReader.read(resource("near-saturation.json")).problem();
    Result achieved = new Solver(Settings.defaults().withMethod(Method.PAPER)).solve(problem);
    Physics.assertSound(problem, achieved);
    assertEquals(2.7114e-8, achieved.value(), 1e-11);

    Result result = new Solver(Settings.defaults().withIterationLimit(3000)).solve(problem);

    assertTrue(result.upperBound() >= achieved.value());
  }

  private String resource(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void thePapersMethodReturnsTheBestOfItsGrid() {
    Problem problem = RandomProblems.paper(3, Objective.MAX_MIN);
    Result result = new Solver(Settings.defaults().withMethod(Method.PAPER)).solve(problem);

    List<ResultView.GridPoint> grid = result.tau0Grid();
    assertEquals(49, grid.size());
    for (ResultView.GridPoint point : List.of(grid.get(20), grid.get(45))) {
      Result exact = new Solver().solve(problem.toBuilder().tau0(point.tau0()).build());
      assertEquals(exact.value(), point.value(), 2e-4 * exact.value());
    }
    double best =
        grid.stream()
            .mapToDouble(ResultView.GridPoint::value)
            .filter(v -> v > 0)
            .max()
            .orElseThrow();
    assertEquals(best, result.value(), 1e-5 * best);
    assertEquals(Math.rint(50 * result.tau0()), 50 * result.tau0(), 1e-9);
  }
}
