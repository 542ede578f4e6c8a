package wpcn.internal.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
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
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;

/** benchmarks/peers/check-export solves the files; these tests need no outside solver. */
class SdpaWriterTest {
  private static final double ROUND_OFF = 1e-12;
  private static final Harvester LINEAR = new Harvester.Linear(0.5);
  private static final Harvester LOGISTIC = new Harvester.Logistic(0.024, 150, 0.014);

  /** ĝ = 0.05 u, with u = (0.6, 0.48 + 0.64i). */
  private static User.Builder tag(Harvester harvester) {
    return User.builder(
            ComplexMatrix.of(new double[][] {{0.03}, {0.024}}, new double[][] {{0}, {0.032}}))
        .harvester(harvester);
  }

  private static Problem.Builder charging(User.Builder tag) {
    return Problem.builder().utility(Utility.HARVESTED_POWER).maxPower(2).addUser(tag.build());
  }

  private static SdpaFile file(RootProgram program) throws IOException {
    StringWriter text = new StringWriter();
    program.write("1", text);
    return new SdpaFile(text.toString());
  }

  private static RootProgram program(Problem problem) {
    return new RootProgram(problem, Form.SPARSE, ExportFormat.SDPA);
  }

  /** A Y that stands for V = share · u uᴴ, and lacks the pattern [A −B; B A]. */
  private static double[][] beam(double share) {
    double[] u = {0.6, 0.48, 0, 0.64};
    double[][] y = new double[4][4];
    for (int i = 0; i < 16; i++) {
      y[i / 4][i % 4] = 2 * share * u[i / 4] * u[i % 4];
    }
    return y;
  }

  /** A feasible x and a feasible Y of one value prove that value optimal. */
  @Test
  void anExactChannelHasTheClosedFormOptimumOnBothSides() throws IOException {
    RootProgram program = program(charging(tag(LINEAR).weight(3)).build());
    SdpaFile file = file(program);
    double optimum = 3 * 0.5 * 2 * 0.05 * 0.05 / program.sdpaFactor();
    assertEquals(List.of(4, -1), file.orders);
    assertEquals(file.costs[0], file.product(1, 1, beam(1)), ROUND_OFF);
    assertEquals(optimum, file.product(0, 1, beam(1)), ROUND_OFF);
    assertEquals(0, file.margin(new double[] {optimum / file.costs[0]}), ROUND_OFF);
  }

  @Test
  void withAnErrorTheClosedFormOptimumLiesOnTheBoundary() throws IOException {
    RootProgram program =
        program(
            charging(tag(LINEAR).downlinkError(0.01).weight(4).circuitPower(1e-4))
                .objective(Objective.MAX_MIN)
                .build());
    SdpaFile file = file(program);
    // V = u uᴴ, ω = (σ − υ)/υ, T = ω² ‖g‖²/(1 + ω) with ‖g‖ = 1.25, and the least power.
    double[] x = {0.36, 0.288, 0.64, 0.384, 4, 5, 1};
    assertEquals(0, file.margin(x), ROUND_OFF);
    assertEquals(0.5 * 2 * 0.04 * 0.04 / 4, file.costs[6] * program.sdpaFactor(), ROUND_OFF);
    x[6] = 1.001;
    assertTrue(file.margin(x) < -1e-4, "more than the beam gives");
    x[6] = 0.99 * 1e-4 / (0.5 * 2 * 0.04 * 0.04);
    assertTrue(file.margin(x) < -1e-4, "less than the circuit needs");
  }

  @Test
  void minPowerNeedsNoConeWithAnyHarvester() throws IOException {
    Harvester table = new Harvester.Table(new double[] {1e-3, 3e-3}, new double[] {0, 1e-3});
    for (Harvester harvester : List.of(LINEAR, LOGISTIC, table)) {
      // Half a watt, a quarter of maxPower, just runs the circuit.
      double need = harvester.output(0.5 * 0.05 * 0.05);
      RootProgram program = program(charging(tag(harvester).circuitPower(need)).minPower().build());
      SdpaFile file = file(program);
      assertEquals(file.costs[1], file.product(2, 1, beam(0.25)), ROUND_OFF);
      assertEquals(-0.5, program.sdpaFactor() * file.product(0, 1, beam(0.25)), ROUND_OFF);
    }
  }

  @Property(tries = 12, seed = "1")
  void theSchurComplementIsTheSmallerOfTwo(
      @ForAll long seed, @ForAll boolean many, @ForAll boolean limited) throws IOException {
    int users = many ? 50 : 5;
    Problem.Builder problem =
        Scenario.defaults()
            .withUtility(Utility.HARVESTED_POWER)
            .withHarvester(LINEAR)
            .with(Parameter.USERS, users)
            .with(Parameter.STATION_ANTENNAS, 6)
            .with(Parameter.CSI_ERROR, 0)
            .with(Parameter.CIRCUIT_POWER, 1e-9)
            .draw(seed, 0)
            .toBuilder()
            .objective(Objective.MAX_MIN);
    SdpaFile file = file(program((limited ? problem.antennaPower(0.6) : problem).build()));
    // One row for each user and limit, one for the trace, and one for all the circuits.
    assertEquals(many ? 6 * 6 + 1 : users + (limited ? 6 : 0) + 2, file.costs.length);
  }

  @Test
  void aLogisticHarvesterIsRefusedByName() {
    Problem problem = charging(tag(LINEAR)).addUser(tag(LOGISTIC).build()).build();
    String reason = assertThrows(InputException.class, () -> program(problem)).getMessage();
    assertTrue(reason.matches("users\\[1].harvester.*logistic.*exponential cone.*"), reason);
  }
}
