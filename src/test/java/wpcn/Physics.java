package wpcn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;

/**
 * The true model, written again for the tests with another library's real linear algebra. A complex
 * matrix A + iB stands as [[A, −B], [B, A]], which repeats each eigenvalue twice.
 */
public final class Physics {
  private static final double SLACK = 1e-9;

  private Physics() {}

  public static RealMatrix real(ComplexMatrix matrix) {
    int rows = matrix.rows();
    int columns = matrix.columns();
    RealMatrix real = new Array2DRowRealMatrix(2 * rows, 2 * columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        real.setEntry(i, j, matrix.re(i, j));
        real.setEntry(rows + i, columns + j, matrix.re(i, j));
        real.setEntry(rows + i, j, matrix.im(i, j));
        real.setEntry(i, columns + j, -matrix.im(i, j));
      }
    }
    return real;
  }

  public static ComplexMatrix complex(RealMatrix real) {
    int rows = real.getRowDimension() / 2;
    int columns = real.getColumnDimension() / 2;
    return ComplexMatrix.of(
        real.getSubMatrix(0, rows - 1, 0, columns - 1).getData(),
        real.getSubMatrix(rows, 2 * rows - 1, 0, columns - 1).getData());
  }

  /** Eigenvalues fall. */
  public static EigenDecompositionSymmetric eigen(RealMatrix matrix) {
    RealMatrix symmetric = matrix.add(matrix.transpose()).scalarMultiply(0.5);
    for (double lift = 1e-16; ; lift *= 10) {
      try {
        return new EigenDecompositionSymmetric(symmetric);
      } catch (MathIllegalStateException cluster) {
        // The library's QL method may not settle on many equal eigenvalues, so pull them apart.
        assertTrue(lift < 1e-11, "no eigendecomposition");
        for (int i = 0; i < symmetric.getRowDimension(); i++) {
          symmetric.addToEntry(i, i, lift * matrix.getTrace() * i / symmetric.getRowDimension());
        }
      }
    }
  }

  /** The worst-case received power, by bisection on the multiplier. */
  public static double received(ComplexMatrix covariance, ComplexMatrix channel, double radius) {
    return received(eigen(real(covariance)), channel, radius);
  }

  private static double received(
      EigenDecompositionSymmetric eigen, ComplexMatrix channel, double radius) {
    double[] values = eigen.getEigenvalues();
    RealMatrix projected = eigen.getVT().multiply(real(channel));
    double[] gains = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      gains[j] = values[j] > 0 ? Math.pow(projected.getRowVector(j).getNorm(), 2) / 2 : 0;
      values[j] = Math.max(values[j], Double.MIN_NORMAL);
    }
    double low = 0;
    double high = values[0] * real(channel).getFrobeniusNorm() / Math.max(radius, 1e-40);
    for (int i = 0; i < 200; i++) {
      double omega = (low + high) / 2;
      double spent = 0;
      for (int j = 0; j < values.length; j++) {
        spent += gains[j] * Math.pow(values[j] / (values[j] + omega), 2);
      }
      low = spent > radius * radius ? omega : low;
      high = spent > radius * radius ? high : omega;
    }
    double power = 0;
    for (int j = 0; j < values.length; j++) {
      power += gains[j] * values[j] * Math.pow(high / (values[j] + high), 2);
    }
    return power;
  }

  public static double harvested(Harvester harvester, double input) {
    if (harvester instanceof Harvester.Logistic curve) {
      double a = curve.steepness();
      return -curve.saturation()
          * Math.expm1(-a * input)
          / (1 + Math.exp(-a * (input - curve.threshold())));
    }
    if (harvester instanceof Harvester.Table table) {
      double[] inputs = table.inputs();
      double[] outputs = table.outputs();
      double x = 0;
      double y = 0;
      for (int i = 0; i < inputs.length; i++) {
        if (input < inputs[i]) {
          return y + (outputs[i] - y) * (input - x) / (inputs[i] - x);
        }
        x = inputs[i];
        y = outputs[i];
      }
      return y;
    }
    return ((Harvester.Linear) harvester).efficiency() * input;
  }

  /** log2 det(I + HᴴQH/σ²), on the channel whose singular values are all shrunk by ρ. */
  static double rate(User user, ComplexMatrix covariance, double noise) {
    RealMatrix channel = real(user.uplink());
    double size = channel.getFrobeniusNorm();
    RealMatrix unit = channel.scalarMultiply(1 / size);
    EigenDecompositionSymmetric gram = eigen(unit.multiplyTransposed(unit));
    RealMatrix shrunk = gram.getV().copy();
    for (int j = 0; j < shrunk.getColumnDimension(); j++) {
      double singular = size * Math.sqrt(Math.max(0, gram.getEigenvalue(j)));
      double amplitude = Math.max(0, singular - user.uplinkError()) / Math.sqrt(noise);
      shrunk.setColumnVector(j, shrunk.getColumnVector(j).mapMultiply(amplitude));
    }
    double rate = 0;
    for (double snr :
        eigen(shrunk.transposeMultiply(real(covariance)).multiply(shrunk)).getEigenvalues()) {
      rate += Math.log1p(Math.max(0, snr)) / 2;
    }
    return rate / Math.log(2);
  }

  /** Asserts that the allocation meets every constraint and has the value that it claims. */
  public static void assertSound(Problem problem, ResultView result) {
    assertTrue(result.hasAllocation(), "no allocation: " + result);
    ComplexMatrix covariance = result.energyCovariance();
    assertTrue(real(covariance).getTrace() / 2 <= problem.maxPower() * (1 + SLACK), "C1");
    assertWithinLimits(problem, covariance);
    assertSendable(problem, result);
    assertEquals(problem.tau0().orElse(result.tau0()), result.tau0(), SLACK * problem.slot());
    double time = result.tau0();
    EigenDecompositionSymmetric beams = eigen(real(covariance));
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < problem.users().size(); k++) {
      assertTrue(result.tau(k) >= 0, "C4");
      time += result.tau(k);
      if (result.isServed(k)) {
        double utility = assertSoundUser(problem, result, beams, k);
        sum += utility * problem.users().get(k).weight();
        least = Math.min(least, utility / problem.users().get(k).weight());
      }
    }
    assertTrue(result.tau0() >= 0 && time <= problem.slot() * (1 + SLACK), "C2");
    if (problem.minPower()) {
      assertEquals(real(covariance).getTrace() / 2, result.value(), SLACK * result.value());
      assertTrue(result.lowerBound() <= result.value() && Double.isNaN(result.upperBound()));
      return;
    }
    double value = problem.objective() == Objective.MAX_MIN ? least : sum;
    // A V whose antennas are far apart fixes a received power to fewer digits, and the solver
    // claims less.
    double understated = Math.max(1e-6, 1e-11 * problem.maxPower() / leastLimit(problem));
    assertTrue(
        result.value() <= value * (1 + 1e-6) + 1e-60
            && result.value() >= value * (1 - understated) - 1e-12 * result.upperBound() - 1e-60,
        "claims " + result.value() + ", has " + value);
    assertTrue(result.upperBound() >= result.value() && Double.isFinite(result.upperBound()));
  }

  private static void assertSendable(Problem problem, ResultView result) {
    assertTrue(
        result.beamCount()
            <= (problem.phaseOnly() ? 1 : problem.maxBeams().orElse(Integer.MAX_VALUE)));
    if (!problem.phaseOnly() || result.beamCount() == 0) {
      return;
    }
    ComplexMatrix beam = result.beam(0);
    List<Double> shares =
        problem.antennaPower().isEmpty()
            ? Collections.nCopies(beam.rows(), 1.0)
            : problem.antennaPower();
    double first = beam.re(0, 0) / Math.sqrt(shares.get(0));
    for (int i = 0; i < beam.rows(); i++) {
      assertEquals(
          first,
          Math.hypot(beam.re(i, 0), beam.im(i, 0)) / Math.sqrt(shares.get(i)),
          SLACK * first);
      double steps =
          Math.scalb(
              Math.atan2(beam.im(i, 0), beam.re(i, 0)) / (2 * Math.PI),
              problem.phaseBits().orElse(0));
      assertTrue(
          problem.phaseBits().isEmpty() || Math.abs(steps - Math.rint(steps)) < 1e-7,
          "antenna " + i);
    }
  }

  private static double leastLimit(Problem problem) {
    return Stream.concat(
            problem.antennaPower().stream(),
            problem.antennaGroups().stream().map(AntennaGroup::power))
        .reduce(problem.maxPower(), Math::min);
  }

  private static void assertWithinLimits(Problem problem, ComplexMatrix covariance) {
    for (int i = 0; i < problem.antennaPower().size(); i++) {
      assertTrue(
          covariance.re(i, i) <= problem.antennaPower().get(i) * (1 + SLACK), "antenna " + i);
    }
    for (AntennaGroup group : problem.antennaGroups()) {
      double power = group.antennas().stream().mapToDouble(i -> covariance.re(i, i)).sum();
      assertTrue(power <= group.power() * (1 + SLACK), "group " + group);
    }
  }

  /** Returns the user's utility. */
  private static double assertSoundUser(
      Problem problem, ResultView result, EigenDecompositionSymmetric beams, int k) {
    User user = problem.users().get(k);
    double input = received(beams, user.downlink(), user.downlinkError());
    double income = result.tau0() * harvested(user.harvester(), input);
    double sent = result.tau(k) * real(result.covariance(k)).getTrace() / 2;
    double spent = problem.slot() * user.circuitPower() + sent / user.amplifierEfficiency();
    assertTrue(spent <= income * (1 + SLACK), "C3: " + spent + " J of " + income);
    if (problem.utility() == Utility.HARVESTED_POWER) {
      return income / problem.slot();
    }
    double throughput =
        result.tau(k) / problem.slot() * rate(user, result.covariance(k), problem.noisePower());
    assertEquals(throughput, result.throughput(k), 1e-6 * throughput + 1e-14, "throughput");
    return throughput;
  }
}
