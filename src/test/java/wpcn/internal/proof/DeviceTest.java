package wpcn.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.SingularValueDecomposition;
import wpcn.ComplexMatrix;
import wpcn.Draws;
import wpcn.Harvester;
import wpcn.Physics;
import wpcn.User;

/** The checker's curves and matrices, against a library and against searches on grids. */
class DeviceTest {
  private static final int GRID = 2000;

  private static Harvester harvester(Random random) {
    return switch (random.nextInt(3)) {
      case 0 -> new Harvester.Linear(0.1 + 0.9 * random.nextDouble());
      case 1 -> new Harvester.Logistic(2, 0.5 + random.nextDouble(), random.nextInt(4));
      default ->
          new Harvester.Table(
              new double[] {0.5 * random.nextInt(2), 1, 2, 3, 4},
              new double[] {0, 0.3, 0.3, 0.4 + random.nextDouble(), 1.5});
    };
  }

  /** It receives at most 6 W, and its uplink has the gains 4 and 1. */
  private static Device device(Harvester harvester, double circuit) {
    ComplexMatrix uplink = ComplexMatrix.of(new double[][] {{0, 2.5}, {1.5, 0}});
    User user =
        User.builder(ComplexMatrix.of(new double[][] {{1, 0}}), uplink)
            .uplinkError(0.5)
            .harvester(harvester)
            .circuitPower(circuit)
            .build();
    return new Device(user, 6, new double[] {6}, 1);
  }

  private static double most(double from, double to, DoubleUnaryOperator f) {
    return IntStream.rangeClosed(0, GRID)
        .mapToDouble(i -> f.applyAsDouble(from + (to - from) * i / GRID))
        .max()
        .orElseThrow();
  }

  @Property(seed = "1", tries = 100)
  void singularValuesAreTheLibrarys(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(6);
    ComplexMatrix matrix =
        random.nextBoolean()
            ? Draws.gaussian(random, rows, 1 + random.nextInt(6))
            : Draws.covariance(random, rows, 1);
    // The real form of a complex matrix has each value twice.
    double[] twice = new SingularValueDecomposition(Physics.real(matrix)).getSingularValues();
    double[] values = Spectra.singularValues(matrix);
    assertEquals(twice.length, 2 * values.length);
    for (int i = 0; i < values.length; i++) {
      assertEquals(twice[2 * i], values[values.length - 1 - i], 1e-14 * twice[0]);
    }
    double[][] vectors = Spectra.fewer(Spectra.columns(matrix));
    assertTrue(Spectra.isGramBelow(vectors, twice[0] * twice[0] * (1 + 1e-12)));
    assertFalse(Spectra.isGramBelow(vectors, twice[0] * twice[0] * (1 - 1e-12)));
  }

  @Property(seed = "1", tries = 200)
  void curvesAndTheirLeastInputs(@ForAll long seed) {
    Random random = new Random(seed);
    Harvester harvester = harvester(random);
    Rectifier curve = Rectifier.of(harvester);
    double input = 6 * random.nextDouble();
    double output = Physics.harvested(harvester, input);
    assertEquals(output, curve.harvest(input), 1e-14);
    double least = curve.input(output);
    assertEquals(output, Physics.harvested(harvester, least), 1e-12);
    assertTrue(least == 0 || Physics.harvested(harvester, least * (1 - 1e-6)) < output);
  }

  @Property(seed = "1", tries = 200)
  void profitIsTheMaximumOverTheCurve(@ForAll long seed, @ForAll boolean logarithmic) {
    Random random = new Random(seed);
    Harvester harvester = harvester(random);
    double gain = Math.exp(random.nextGaussian());
    double to = 1 + 5 * random.nextDouble();
    DoubleUnaryOperator profit =
        input -> {
          double y = Physics.harvested(harvester, input);
          return gain * (logarithmic ? Math.log(y) : y) - input;
        };
    double found =
        device(harvester, 0).profit(gain, 1, 0, Physics.harvested(harvester, to), logarithmic);
    double searched = most(0, to, profit);
    assertTrue(
        found >= searched - 1e-12 && found <= searched + 0.01 * (1 + gain), found + " " + searched);
  }

  @Property(seed = "1", tries = 100)
  void noBeamBeatsTheReach(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexMatrix downlink = Draws.gaussian(random, 3, 1 + random.nextInt(3));
    double radius = random.nextDouble();
    User user = User.builder(downlink).downlinkError(radius).harvester(harvester(random)).build();
    ComplexMatrix beams = Draws.covariance(random, 3, 1 + random.nextInt(3));
    double[] caps = {beams.re(0, 0), beams.re(1, 1), beams.re(2, 2)};
    double reach = new Device(user, caps[0] + caps[1] + caps[2], caps, 1).reach;
    assertTrue(Physics.received(beams, downlink, radius) <= reach * (1 + 1e-9) + 1e-20);
  }

  @Property(seed = "1", tries = 50)
  void ratesFillTheStreams(@ForAll long seed) {
    Random random = new Random(seed);
    Device device = device(new Harvester.Linear(1), 0);
    double power = 3 * random.nextDouble();
    double nats = most(0, power, x -> Math.log1p(4 * x) + Math.log1p(power - x));
    assertEquals(nats / Math.log(2), device.rate(power), 1e-6);
    double slope = 0.5 + 7 * random.nextDouble();
    assertEquals(most(0, 5, x -> device.rate(x) - slope * x), device.surplus(slope), 1e-4);
  }

  /** The slopes come in any order, and some are steeper than the rate ever is. */
  @Property(seed = "1", tries = 500)
  void noSlopesOverstateTheLeastCost(@ForAll long seed) {
    Random random = new Random(seed);
    double circuit = 0.1 * random.nextInt(2);
    Device device = device(new Harvester.Linear(1), circuit);
    double kappa = Math.exp(2 * random.nextGaussian() - 2);
    double[] slopes = random.doubles(random.nextInt(4)).map(x -> Math.exp(4 * x - 1)).toArray();
    DoubleUnaryOperator saving =
        logPower -> {
          double tau = 1 / device.rate(Math.exp(logPower));
          return -Math.log(circuit + tau * Math.exp(logPower)) - kappa * tau;
        };
    assertTrue(device.leastCost(1, 1, kappa, slopes) <= 1e-12 - most(-10, 10, saving));
  }
}
