package wpcn.internal.ipm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import wpcn.ComplexMatrix;
import wpcn.Physics;
import wpcn.internal.ipm.constraints.BeamForm;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.Retraction;
import wpcn.internal.ipm.constraints.ScaledChannels;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.ipm.newton.DenseNewton;
import wpcn.internal.ipm.newton.LowRankNewton;
import wpcn.internal.ipm.newton.NewtonSystem;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.ipm.program.Stage;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.model.ErrorRadius;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.GivenUser;
import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/** The Newton systems by themselves, against the optimality conditions and against each other. */
class NewtonTest {
  private static final double SHORT = 1e-6;

  /** A program, and an iterate a few steps from its centre. */
  private static final class Fixture {
    final Kernels kernels = Kernels.java();
    final Iterate iterate = new Iterate(kernels);
    final ScaledChannels scaled = new ScaledChannels(kernels, iterate);
    final DualSlack slack = new DualSlack(kernels, iterate, scaled);
    final Retraction retraction = new Retraction(kernels, iterate);
    final DenseNewton dense = new DenseNewton(kernels, iterate);
    final LowRankNewton lowRank = new LowRankNewton(kernels, iterate, slack, () -> false, 1e-9);

    Fixture(int seed, BeamForm form, boolean allColumns, boolean limited) {
      Random random = new Random(seed);
      Network network = new Network(problem(random, limited));
      network.scale(kernels, 1);
      ServedUsers served = new ServedUsers();
      served.clear(network);
      Arrays.stream(network.users).forEach(served::add);
      Program program = new Program(Stage.ROOT);
      program.setUsers(served);
      program.relaxToChords();
      iterate.bind(program, form, allColumns ? program.order : 0, program.order);
      slack.begin();
      dense.begin();
      lowRank.begin();
      assertTrue(
          new Start(iterate, new RankRule(iterate, slack, scaled, retraction), dense)
              .place(null, 0.35));
      StepRule rule = new StepRule(iterate);
      rule.begin(false);
      for (int steps = random.nextInt(4); steps > 0; steps--) {
        predict(newton());
        rule.weighPredictor(0);
        iterate.aimAt(0.3 * iterate.gap() / iterate.degree(), 0);
        newton().solve(true);
        assertTrue(rule.chooseStep());
        advance(0.7 * Math.min(rule.primalLength, rule.dualLength));
      }
      iterate.updateResiduals();
    }

    NewtonSystem newton() {
      return iterate.form == BeamForm.DENSE ? dense : lowRank;
    }

    void predict(NewtonSystem system) {
      if (system == dense) {
        dense.differentiate();
      }
      iterate.updateResiduals();
      iterate.aimAtOptimum();
      system.prepare();
      assertTrue(system.factor(false, 0));
      system.solve(false);
    }

    void advance(double length) {
      iterate.advance(length, length);
      assertTrue(retraction.afterStep());
      iterate.rotateChannels();
      iterate.evaluateBeams();
      iterate.evaluateUsers();
      iterate.gatherMultipliers();
    }
  }

  private static GivenProblem problem(Random random, boolean limited) {
    GivenProblem given = new GivenProblem();
    given.resize(3 + random.nextInt(4), 2, random.nextInt(8) == 0 ? 40 : 2 + random.nextInt(5));
    given.maxMin = random.nextBoolean();
    given.charging = random.nextInt(3) == 0;
    given.noisePower = 1e-12;
    given.slot = 1;
    given.harvestSeconds = random.nextInt(3) == 0 ? 0.4 : Double.NaN;
    given.limits.clear(given.antennas);
    for (int i = 0; limited && i < given.antennas; i++) {
      given.limits.addSingle(Math.pow(random.nextDouble(0.2, 1.4), 2) / given.antennas);
    }
    if (limited && random.nextBoolean()) {
      given.limits.addGroup(0.3);
      given.limits.addToGroup(0);
      given.limits.addToGroup(2);
    }
    boolean exact = random.nextInt(4) == 0;
    for (GivenUser user : given.users) {
      int antennas = 1 + random.nextInt(2);
      user.setChannels(
          antennas,
          random.doubles(2L * given.antennas * antennas, -0.03, 0.03).toArray(),
          random.doubles(4L * antennas, -1e-4, 1e-4).toArray());
      user.harvester.setLogistic(0.024, 150, 0.014);
      user.circuitPower = 1e-7;
      user.amplifierEfficiency = 0.2;
      user.weight = random.nextDouble(0.5, 2);
      user.downlinkError = new ErrorRadius(random.nextBoolean() && !exact ? 0.15 : 0, true);
    }
    return given;
  }

  /** Along a Newton step of length ε, every condition's residual falls by the share ε. */
  @Property(seed = "23", tries = 300)
  void aStepSolvesTheLinearisedConditions(
      @ForAll @IntRange(max = 9999) int seed,
      @ForAll boolean limited,
      @ForAll @IntRange(max = 2) int kind) {
    Fixture fixture =
        new Fixture(seed, kind == 0 ? BeamForm.DENSE : BeamForm.FEW_COLUMNS, kind < 2, limited);
    double[] before = residuals(fixture.iterate);
    fixture.predict(fixture.newton());
    fixture.advance(SHORT);
    double[] after = residuals(fixture.iterate);
    double size = Arrays.stream(before).map(Math::abs).max().orElseThrow();
    for (int i = 0; i < before.length; i++) {
      assertEquals(before[i], (before[i] - after[i]) / SHORT, 1e-3 * size, "condition " + i);
    }
  }

  @Property(seed = "23", tries = 200)
  void conjugateGradientsFindTheDenseStep(
      @ForAll @IntRange(max = 9999) int seed, @ForAll boolean limited) {
    Fixture fixture = new Fixture(seed, BeamForm.FEW_COLUMNS, true, limited);
    fixture.predict(fixture.dense);
    double[] exact = fixture.iterate.rows.slackStep.clone();
    double gap = fixture.iterate.cone.gapAfter(0.5, 0.25);
    fixture.predict(fixture.lowRank);
    assertArrayEquals(exact, fixture.iterate.rows.slackStep, 1e-6);
    assertEquals(gap, fixture.iterate.cone.gapAfter(0.5, 0.25), 1e-6 * fixture.iterate.gap());
  }

  /**
   * Complementarity, the users' rows, and stationarity in each z_k and, given all columns, in W.
   */
  private static double[] residuals(Iterate iterate) {
    DoubleStream.Builder all = DoubleStream.builder().add(iterate.gap());
    double[] slack = iterate.rows.slack;
    double[] dual = iterate.rows.multiplier;
    for (int i = 0; i < iterate.limits.row + iterate.limits.count; i++) {
      all.add(slack[i] * dual[i]);
    }
    double rates = 0;
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      int row = block.row;
      all.add(block.surplus - slack[row + UserBlock.CONE]);
      all.add(
          block.utilityDual() * block.utilityByEnergy
              + dual[row + UserBlock.ENERGY]
              + dual[row + UserBlock.LOWER]
              - dual[row + UserBlock.UPPER]
              - dual[row + UserBlock.CONE] * block.curve.slope);
      rates += dual[row + UserBlock.RATE];
    }
    all.add(iterate.program.served.maxMin ? rates - 1 : 0);
    if (iterate.cone.rank == iterate.order) {
      Arrays.stream(stationarity(iterate).getData()).flatMapToDouble(Arrays::stream).forEach(all);
    }
    return all.build().toArray();
  }

  /** Γ − D + Z as a real matrix, from G* = ω (W + ωI)⁻¹ Ĝ. */
  private static RealMatrix stationarity(Iterate iterate) {
    int n = iterate.order;
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(2 * n);
    RealMatrix basis = real(n, n, iterate.cone.basis, 0);
    RealMatrix beams = MatrixUtils.createRealDiagonalMatrix(twice(iterate.cone.values, n));
    RealMatrix w = basis.multiply(beams).multiplyTransposed(basis);
    RealMatrix sum = basis.multiply(real(n, n, iterate.cone.dual, 0)).multiplyTransposed(basis);
    for (int k = 0; k < iterate.users; k++) {
      ScaledUser user = iterate.blocks[k].user;
      RealMatrix channel = real(n, user.antennas, iterate.program.channels, user.firstColumn);
      double omega = iterate.blocks[k].received.omega;
      RealMatrix worst =
          MatrixUtils.inverse(w.scalarMultiply(1 / omega).add(identity)).multiply(channel);
      sum = sum.add(worst.multiplyTransposed(worst).scalarMultiply(iterate.multipliers[k]));
    }
    double[] diagonal = new double[n];
    iterate.limits.spreadDuals(0, diagonal);
    if (iterate.limits.count == 0) {
      // Tr W = τ0 is an equation, whose multiplier is not kept.
      Arrays.fill(diagonal, sum.getTrace() / (2 * n));
    }
    return sum.subtract(MatrixUtils.createRealDiagonalMatrix(twice(diagonal, n)));
  }

  private static double[] twice(double[] values, int n) {
    return IntStream.range(0, 2 * n).mapToDouble(i -> values[i % n]).toArray();
  }

  private static RealMatrix real(int rows, int columns, double[] entries, int firstColumn) {
    int from = 2 * rows * firstColumn;
    return Physics.real(
        ComplexMatrix.ofInterleaved(
            rows, columns, Arrays.copyOfRange(entries, from, from + 2 * rows * columns)));
  }
}
