package wpcn.nd4j;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.nd4j.linalg.indexing.NDArrayIndex.all;
import static org.nd4j.linalg.indexing.NDArrayIndex.interval;
import static org.nd4j.linalg.indexing.NDArrayIndex.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.Solver;
import wpcn.User;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class BatchSolverTest {
  private static final int DRAWS = 6;
  private static final int USERS = 3;
  private static final int INFEASIBLE_DRAW = 4;

  private static final BatchSolver.Setup SETUP =
      (draw, problem, users) -> {
        problem.maxPower(draw == INFEASIBLE_DRAW ? 1e-6 : 3).noisePower(3e-13);
        Harvester harvester = new Harvester.Logistic(0.024, 150, 0.014);
        users.forEach(user -> user.harvester(harvester).circuitPower(5e-6).csiError(0.05));
        users.get(1).weight(2);
      };

  private final INDArray downlinks = gaussian(1, 0.01, DRAWS, USERS, 4, 2, 2);
  private final INDArray uplinks = gaussian(2, 5e-5, DRAWS, USERS, 2, 5, 2);
  private final BatchSolver solver = new BatchSolver(Settings.defaults());

  /** The entries are floats, so that either precision holds them exactly. */
  private static INDArray gaussian(long seed, double size, long... shape) {
    Random random = new Random(seed);
    double[] entries = new double[(int) Arrays.stream(shape).reduce(1, (a, b) -> a * b)];
    Arrays.setAll(entries, i -> (float) (size * random.nextGaussian()));
    return Nd4j.createFromArray(entries).reshape('c', shape);
  }

  private static ComplexMatrix matrix(INDArray tensor, int draw, int user) {
    return matrix(tensor.get(point(draw), point(user)));
  }

  private static ComplexMatrix matrix(INDArray entries) {
    double[][] re = new double[(int) entries.size(0)][(int) entries.size(1)];
    double[][] im = new double[re.length][re[0].length];
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re[0].length; j++) {
        re[i][j] = entries.getDouble(i, j, 0);
        im[i][j] = entries.getDouble(i, j, 1);
      }
    }
    return ComplexMatrix.of(re, im);
  }

  private Result alone(int draw) {
    Problem.Builder problem = Problem.builder();
    List<User.Builder> users =
        IntStream.range(0, USERS)
            .mapToObj(k -> User.builder(matrix(downlinks, draw, k), matrix(uplinks, draw, k)))
            .toList();
    SETUP.apply(draw, problem, users);
    users.forEach(user -> problem.addUser(user.build()));
    return new Solver().solve(problem.build());
  }

  @Test
  void eachDrawIsWhatASingleSolveGives() {
    BatchResult batch = solver.solve(downlinks, uplinks, SETUP);
    assertArrayEquals(new int[] {0, 0, 0, 0, 2, 0}, batch.statuses().toIntVector());
    assertArrayEquals(new long[] {DRAWS, USERS, 2, 2, 2}, batch.covariances().shape());
    for (int draw = 0; draw < DRAWS; draw++) {
      Result result = alone(draw);
      assertEquals(result.value(), batch.values().getDouble(draw));
      assertEquals(result.upperBound(), batch.upperBounds().getDouble(draw));
      assertEquals(result.tau0(), batch.tau0().getDouble(draw));
      assertEquals(result.energyCovariance(), matrix(batch.energyCovariances().get(point(draw))));
      for (int k = 0; k < USERS; k++) {
        assertEquals(result.tau(k), batch.tau().getDouble(draw, k));
        assertEquals(result.throughput(k), batch.throughputs().getDouble(draw, k));
        assertEquals(result.covariance(k), matrix(batch.covariances(), draw, k));
      }
    }
  }

  static Stream<Named<UnaryOperator<INDArray>>> layouts() {
    return Stream.of(
        Named.of("Fortran order", t -> t.dup('f')),
        Named.of("permuted view", t -> t.permute(4, 2, 0, 3, 1).dup('c').permute(2, 4, 1, 3, 0)),
        Named.of("offset view", t -> Nd4j.concat(0, t.mul(2), t).get(interval(DRAWS, 2 * DRAWS))),
        Named.of("leading view", t -> Nd4j.concat(0, t, t.mul(2)).get(interval(0, DRAWS))),
        Named.of(
            "strided view of Fortran order",
            t -> t.repeat(4, 2).dup('f').get(all(), all(), all(), all(), interval(1, 2, 4))));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void layoutAndPrecisionChangeNothing(UnaryOperator<INDArray> layout) {
    double[] expected = solver.solve(downlinks, uplinks, SETUP).covariances().data().asDouble();
    for (DataType type : List.of(DataType.DOUBLE, DataType.FLOAT)) {
      INDArray down = layout.apply(downlinks.castTo(type));
      INDArray up = layout.apply(uplinks.castTo(type));
      BatchResult batch = new BatchSolver(Settings.defaults(), 3).solve(down, up, SETUP);
      assertArrayEquals(expected, batch.covariances().data().asDouble());
      assertEquals(downlinks.getDouble(1, 2, 3, 1, 1), down.getDouble(1, 2, 3, 1, 1));
    }
  }

  @Test
  void keepsAxesOfLengthOne() {
    BatchResult batch =
        solver.solve(
            gaussian(3, 0.1, 1, 1, 1, 1, 2),
            gaussian(4, 1e-4, 1, 1, 1, 1, 2),
            (draw, problem, users) -> {
              problem.maxPower(1).noisePower(1e-12);
              users.get(0).harvester(new Harvester.Linear(0.5));
            });
    assertArrayEquals(new long[] {1, 1}, batch.tau().shape());
    assertArrayEquals(new long[] {1, 1, 1, 2}, batch.energyCovariances().shape());
    assertEquals(1, batch.energyCovariances().getDouble(0, 0, 0, 0), 1e-4);
  }

  @Test
  void saysWhatIsWrongWithTheInput() {
    assertRefused("[6, 3, 4, 2, 2] and [6, 3, 5, 2, 2]", uplinks.permute(0, 1, 3, 2, 4), SETUP);
    assertRefused("floating-point", uplinks.castTo(DataType.INT32), SETUP);
    assertRefused("draw 0: harvester: is missing", uplinks, (draw, problem, users) -> {});
    uplinks.putScalar(new int[] {5, 2, 0, 1, 1}, Double.NaN);
    assertRefused("uplinks holds NaN in draw 5, user 2", uplinks, SETUP);
  }

  private void assertRefused(String cause, INDArray up, BatchSolver.Setup setup) {
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> solver.solve(downlinks, up, setup));
    assertTrue(e.getMessage().contains(cause), e.getMessage());
  }

  /** One user with one antenna gets the most from equal phases at each antenna's limit. */
  @Test
  void harvestedPowerNeedsNoUplinks() {
    INDArray single = gaussian(3, 0.01, DRAWS, 1, 4, 1, 2);
    Harvester table = new Harvester.Table(new double[] {1e-5, 0.1}, new double[] {0, 0.05});
    BatchResult batch =
        solver.solve(
            single,
            (draw, problem, users) -> {
              problem.maxPower(10).antennaPower(0.5);
              users.get(0).harvester(table);
            });
    for (int draw = 0; draw < DRAWS; draw++) {
      ComplexMatrix g = matrix(single, draw, 0);
      double sum = IntStream.range(0, 4).mapToDouble(i -> Math.hypot(g.re(i, 0), g.im(i, 0))).sum();
      double received = 0.5 * sum * sum;
      double harvested = table.output(received);
      assertEquals(received, batch.receivedPowers().getDouble(draw, 0), 1e-4 * received);
      assertEquals(harvested, batch.harvestedPowers().getDouble(draw, 0), 1e-4 * harvested);
      assertEquals(harvested, batch.values().getDouble(draw), 1e-4 * harvested);
    }
    assertThrows(IllegalArgumentException.class, () -> solver.solve(gaussian(3, 1, 2, 2), SETUP));
  }

  @Test
  void gradientsHaveTheChannelsShapesAndPredictAStep() {
    BatchSolver exact = new BatchSolver(Settings.defaults().withGap(1e-7).withGradients(true));
    BatchResult at = exact.solve(downlinks, uplinks, SETUP);
    INDArray down = gaussian(3, 1e-5, downlinks.shape());
    INDArray up = gaussian(4, 5e-8, uplinks.shape());
    double rise =
        exact.solve(downlinks.add(down), uplinks.add(up), SETUP).values().getDouble(0)
            - exact.solve(downlinks.sub(down), uplinks.sub(up), SETUP).values().getDouble(0);
    double slope =
        at.downlinkGradients().mul(down).get(point(0)).sumNumber().doubleValue()
            + at.uplinkGradients().mul(up).get(point(0)).sumNumber().doubleValue();
    assertEquals(rise / 2, slope, 0.01 * Math.abs(rise));
    assertEquals(Double.NaN, at.downlinkGradients().getDouble(INFEASIBLE_DRAW, 0, 0, 0, 0));
    assertEquals(Double.NaN, at.maxPowerGradients().getDouble(INFEASIBLE_DRAW));
    assertArrayEquals(new long[] {DRAWS, 0}, at.antennaGroupsGradients().shape());
    assertThrows(
        IllegalStateException.class, solver.solve(downlinks, uplinks, SETUP)::maxPowerGradients);
  }

  @Test
  void minPowerHasLowerBoundsAndScalesWithTheCircuits() {
    BatchResult least =
        new BatchSolver(Settings.defaults().withGradients(true))
            .solve(
                downlinks,
                (draw, problem, users) -> {
                  problem.minPower().maxPower(3);
                  if (draw == 1) {
                    problem.phaseBits(2).antennaPower(1);
                  }
                  users.forEach(
                      user -> user.harvester(new Harvester.Linear(0.5)).circuitPower(5e-6));
                });
    double value = least.values().getDouble(0);
    assertEquals(value, least.lowerBounds().getDouble(0), 1e-4 * value);
    assertEquals(
        value,
        5e-6 * least.circuitPowerGradients().getRow(0).sumNumber().doubleValue(),
        0.01 * value);
    INDArray shifted = least.energyCovariances();
    assertEquals(least.values().getDouble(1) / 4, shifted.getDouble(1, 2, 2, 0), 1e-12);
    assertEquals(Double.NaN, least.antennaPowerGradients().getDouble(0, 3));
    assertTrue(Double.isFinite(least.antennaPowerGradients().getDouble(1, 3)));
  }
}
