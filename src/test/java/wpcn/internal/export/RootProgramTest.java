package wpcn.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.study.Scenario;

/** benchmarks/peers/check-export solves the files; these tests need no outside solver. */
class RootProgramTest {
  private static final double ROUND_OFF = 1e-12;

  /** Ĝ = 0.05 u vᴴ, with u = (0.6, 0.48 + 0.64i) and v = (0.8, −0.6i). */
  private static final ComplexMatrix DOWNLINK =
      ComplexMatrix.of(
          new double[][] {{0.024, 0}, {0.0192, -0.0192}},
          new double[][] {{0, 0.018}, {0.0256, 0.0144}});

  private static final ComplexMatrix UPLINK = ComplexMatrix.of(new double[][] {{3e-5}, {4e-5}});

  private static User.Builder user() {
    return User.builder(DOWNLINK, UPLINK)
        .harvester(new Harvester.Logistic(0.024, 150, 0.014))
        .circuitPower(2e-4)
        .amplifierEfficiency(0.25)
        .uplinkError(1e-5)
        .weight(3);
  }

  private static Problem.Builder problem(User.Builder user) {
    return Problem.builder().maxPower(2).noisePower(1e-13).slot(2).tau0(1.2).addUser(user.build());
  }

  private static CbfFile export(Problem problem, Form form) throws IOException {
    StringWriter text = new StringWriter();
    new RootProgram(problem, form, ExportFormat.CBF).write("1", text);
    return new CbfFile(text.toString());
  }

  /** One user with a rank-one channel is best served by the beam u uᴴ, where the chord is exact. */
  @Property
  void theClosedFormOptimumLiesOnTheBoundary(
      @ForAll Form form, @ForAll Objective objective, @ForAll boolean linear, @ForAll boolean exact)
      throws IOException {
    Harvester harvester =
        linear ? new Harvester.Linear(0.5) : new Harvester.Logistic(0.024, 150, 0.014);
    double radius = exact ? 0 : 0.01;
    CbfFile file =
        export(
            problem(user().harvester(harvester).downlinkError(radius)).objective(objective).build(),
            form);
    double harvested = 0.6 * harvester.output(2 * Math.pow(0.05 - radius, 2));
    double snr = 0.25 * (harvested - 2e-4) / 0.4 * 4e-5 * 4e-5 / 1e-13;
    double nats = 0.4 * Math.log1p(snr);

    List<Double> point = new ArrayList<>(List.of(0.36, 0.288, 0.64, 0.384));
    if (!exact) {
      // ω = (σ − υ)/υ = 4, and T = Re(GᴴG)/(1 + ω) for G = 1.25 u vᴴ.
      // The sparse LMI has ω² times that T.
      point.addAll(
          switch (form) {
            case PAPER -> List.of(4.0, 1.0);
            case COMPACT -> List.of(4.0, 0.2, 0.0, 0.1125);
            case SPARSE -> List.of(4.0, 3.2, 0.0, 1.8);
          });
    }
    int harvest = point.size();
    point.addAll(List.of(1.0, 0.4, 1 - 2e-4 / harvested, nats));
    double value = 3 * nats / Math.log(2);
    if (objective == Objective.MAX_MIN) {
      value /= 9;
      point.add(nats / (0.4 * Math.log1p(snr * harvested / (harvested - 2e-4))));
    }
    double[] x = point.stream().mapToDouble(Double::doubleValue).toArray();
    assertEquals(x.length, file.variables());
    assertEquals(value, file.objective(x), ROUND_OFF);
    assertEquals(0, file.margin(x), ROUND_OFF);

    for (int i = harvest; i < x.length; i++) {
      double[] greedy = x.clone();
      greedy[i] *= 1.001;
      assertTrue(file.margin(greedy) < -1e-6, "variable " + i);
    }
    for (int i = 0; i < 4; i++) {
      x[i] *= 0.999;
    }
    assertTrue(file.margin(x) < -1e-6, "a weaker beam");
  }

  @Property(tries = 10, seed = "1")
  void drawnProblemsFollowTheFormat(@ForAll long seed, @ForAll Form form) throws IOException {
    Problem problem =
        Scenario.defaults().draw(seed, 0).toBuilder().maxPower(1000).tau0(0.5).build();
    CbfFile file = export(problem, form);
    int order = form == Form.PAPER ? 17 : 10;
    assertEquals(List.of(8, order, order, order, order), file.lmiOrders());
    double[] ones = new double[file.variables()];
    Arrays.fill(ones, 1);
    // Four users with the whole slot each are 3.5 slots too many.
    assertTrue(file.margin(ones) <= -3.5);
  }

  @Test
  void aUserWhoCannotBePoweredMakesTheProgramInfeasible() throws IOException {
    for (User.Builder user : List.of(user().downlinkError(1), user().circuitPower(1))) {
      CbfFile file = export(problem(user).build(), Form.COMPACT);
      assertEquals(-1, file.margin(new double[file.variables()]));
    }
  }

  @Test
  void deadLinksLeaveAFeasibleProgramOfValueZero() throws IOException {
    for (User.Builder user : List.of(user().downlinkError(1), user().uplinkError(1))) {
      CbfFile file =
          export(problem(user.circuitPower(0)).objective(Objective.MAX_MIN).build(), Form.PAPER);
      double[] x = new double[file.variables()];
      assertEquals(0, file.margin(x), ROUND_OFF);
      x[x.length - 1] = 0.5;
      assertEquals(-1.5, file.margin(x), ROUND_OFF);
    }
  }

  @Test
  void aProgramPastTheLimitIsRefused() {
    User.Builder user =
        User.builder(ComplexMatrix.of(new double[1024][64]), ComplexMatrix.of(new double[64][1]))
            .harvester(new Harvester.Linear(0.5))
            .downlinkError(1);
    InputException refusal =
        assertThrows(
            InputException.class,
            () -> new RootProgram(problem(user).build(), Form.PAPER, ExportFormat.CBF));
    assertTrue(refusal.reason().contains("--form compact"), refusal.reason());
  }

  /**
   * The user needs 1 of the 4 W that it can harvest from 8 W. From the input of 3 W that gives
   * this, the hull runs straight to (6, 4), over the plateau, and is level beyond.
   */
  @Test
  void aTableIsRelaxedToItsHullAndAnAntennaLimitIsExact() throws IOException {
    Harvester table = new Harvester.Table(new double[] {2, 3, 5, 6}, new double[] {0, 1, 1, 4});
    User user =
        User.builder(ComplexMatrix.of(new double[][] {{1}, {0}}))
            .harvester(table)
            .circuitPower(1)
            .weight(2)
            .build();
    Problem problem =
        Problem.builder()
            .utility(Utility.HARVESTED_POWER)
            .maxPower(100)
            .antennaPower(List.of(7.0, 1.0))
            .addUser(user)
            .build();
    CbfFile file = export(problem, Form.COMPACT);
    assertEquals(2 * 4, file.objective(point(7, 4)), ROUND_OFF);
    for (double[] corner : new double[][] {{3, 1}, {4.5, 2.5}, {6, 4}, {7, 4}}) {
      assertEquals(0, file.margin(point(corner[0], corner[1])), ROUND_OFF);
      assertTrue(file.margin(point(corner[0], corner[1] + 0.01)) < -1e-4);
    }
    assertTrue(file.margin(point(7.01, 4)) < -1e-4, "past the antenna's limit");
    assertTrue(file.margin(point(4, 0.99)) < -1e-4, "less than the circuit needs");
  }

  /** V = diag(radiated, 0) in units of 8 W, and the harvested power in units of 4 W. */
  private static double[] point(double radiated, double harvested) {
    return new double[] {radiated / 8, 0, 0, 0, harvested / 4};
  }
}
