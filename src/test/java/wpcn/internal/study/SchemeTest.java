package wpcn.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import wpcn.AntennaGroup;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.User;
import wpcn.Utility;

class SchemeTest {
  /** Twice the default gap. */
  private static final double SLACK = 1 + 2e-4;

  private static final Scenario SCENARIO = Scenario.defaults().with(Parameter.SLOT, 0.25);

  private final SchemeSolver solver = new SchemeSolver(Settings.defaults());

  private static Case treatment(Scheme scheme, Objective objective) {
    return new Case(SCENARIO, scheme, objective, Method.CERTIFIED);
  }

  private DrawOutcome run(Case treatment, Problem truth) {
    Result design = solver.design(treatment, truth);
    return treatment.scheme().isMismatched()
        ? new Mismatch().evaluate(truth, design)
        : DrawOutcome.asPlanned(design, truth.users().size());
  }

  @Property(tries = 40, seed = "1")
  void evaluatingOnTheDesignsOwnModelGivesItsOwnThroughputs(
      @ForAll @IntRange(max = 9999) int index,
      @ForAll Objective objective,
      @ForAll boolean table,
      @ForAll boolean limits,
      @ForAll Utility utility) {
    Problem problem = hardware(table, limits, utility).with(Parameter.MAX_POWER, 30).draw(1, index);
    DrawOutcome planned = run(treatment(Scheme.PROPOSED, objective), problem);
    Assume.that(planned.design().hasAllocation());
    DrawOutcome evaluated = new Mismatch().evaluate(problem, planned.design());
    assertEquals(0, evaluated.unpoweredShare());
    assertEquals(planned.sum(), evaluated.sum(), 1e-6 * planned.sum());
    assertEquals(planned.least(), evaluated.least(), 1e-6 * planned.sum());
  }

  @Property(tries = 30, seed = "2")
  void noDesignThatPowersEveryoneBeatsTheOptimum(
      @ForAll @IntRange(max = 9999) int index,
      @ForAll Objective objective,
      @ForAll boolean table,
      @ForAll boolean limits,
      @ForAll Utility utility) {
    Draw draw = new Draw(solver, 1, index);
    Case proposed =
        new Case(hardware(table, limits, utility), Scheme.PROPOSED, objective, Method.CERTIFIED);
    double best = draw.outcome(proposed).value(objective);
    assertTrue(best <= SLACK * draw.outcome(proposed.with(Scheme.PERFECT_CSI)).value(objective));
    for (Scheme scheme : new Scheme[] {Scheme.LINEAR, Scheme.NON_ROBUST}) {
      DrawOutcome rival = draw.outcome(proposed.with(scheme));
      assertTrue(rival.unpoweredShare() > 0 || rival.value(objective) <= SLACK * best);
    }
    if (utility == Utility.THROUGHPUT) {
      assertTrue(draw.strongestBeam(proposed).value(objective) <= SLACK * best);
    }
  }

  @Property(tries = 24, seed = "4")
  void everySchemeKeepsToTheTransmitter(
      @ForAll @IntRange(max = 9999) int index,
      @ForAll Scheme scheme,
      @ForAll @IntRange(max = 3) int kind,
      @ForAll Utility utility) {
    Parameter limit =
        List.of(
                Parameter.MAX_BEAMS,
                Parameter.MAX_BEAMS,
                Parameter.PHASE_ONLY,
                Parameter.PHASE_BITS)
            .get(kind);
    int beams = kind == 0 ? 2 : 1;
    Scenario scenario = hardware(false, false, utility).with(Parameter.USERS, 8).with(limit, beams);
    Draw draw = new Draw(solver, 1, index);
    DrawOutcome outcome = draw.outcome(new Case(scenario, scheme, Objective.MAX_MIN, Method.FAST));
    Result design = outcome.design();
    Assume.that(design.hasAllocation());
    assertTrue(design.beamCount() <= beams);
    ComplexMatrix beam = design.beam(0);
    for (int i = 0; i < beam.rows() && limit != Parameter.MAX_BEAMS; i++) {
      assertEquals(0.5, Math.hypot(beam.re(i, 0), beam.im(i, 0)), 1e-9);
      // One bit leaves each antenna in phase or in antiphase with the first.
      double sine = beam.im(i, 0) * beam.re(0, 0) - beam.re(i, 0) * beam.im(0, 0);
      assertTrue(limit != Parameter.PHASE_BITS || Math.abs(sine) < 1e-9);
    }
    Problem believed = scheme.belief(draw.problem(scenario), 0.5);
    double planned = DrawOutcome.asPlanned(design, 8).sum();
    assertEquals(planned, new Mismatch().evaluate(believed, design).sum(), 1e-6 * planned);
  }

  private static Scenario hardware(boolean table, boolean limits, Utility utility) {
    Scenario scenario = SCENARIO.with(Parameter.MAX_DISTANCE, 12).withUtility(utility);
    if (table) {
      scenario =
          scenario.withHarvester(
              new Harvester.Table(new double[] {1e-5, 1e-4, 1e-2}, new double[] {0, 4e-5, 6e-3}));
    }
    return limits
        ? scenario
            .with(Parameter.ANTENNA_POWER, 0.8)
            .withAntennaGroups(List.of(new AntennaGroup(List.of(0, 1), 1)))
        : scenario;
  }

  @Test
  void oneUserWithOneAntennaLosesNothingToASingleBeam() {
    Scenario lone = SCENARIO.with(Parameter.USERS, 1).with(Parameter.USER_ANTENNAS, 1);
    Case treatment = new Case(lone, Scheme.PROPOSED, Objective.MAX_SUM, Method.CERTIFIED);
    Draw draw = new Draw(solver, 1, 0);
    assertEquals(1, draw.strongestBeam(treatment).sum() / draw.outcome(treatment).sum(), 2e-4);
  }

  /** With one antenna everywhere, the worst case shrinks each amplitude by its radius. */
  @Test
  void aNonRobustDesignSpendsWhatItReallyHarvests() {
    DrawOutcome outcome = run(treatment(Scheme.NON_ROBUST, Objective.MAX_SUM), scalar(1e-5));
    Result design = outcome.design();
    double harvested = design.tau0() * 0.4 * design.beamPower(0) * Math.pow(0.02 - 0.01, 2);
    double power = 0.2 * (harvested - 2 * 1e-5) / design.tau(0);
    double snr = power * Math.pow(1e-4 - 2e-5, 2) / 1e-13;
    assertEquals(design.tau(0) / 2 * Math.log1p(snr) / Math.log(2), outcome.sum(), 1e-12);
    assertEquals(0, outcome.unpoweredShare());
    assertTrue(outcome.sum() < design.value());
  }

  /** The linear design needs no table; by hand, the table gives 6 µW and 10% of the rest. */
  @Test
  void aLinearDesignIsEvaluatedOnTheTrueTable() {
    Harvester table = new Harvester.Table(new double[] {5e-5, 15e-5}, new double[] {6e-6, 16e-6});
    DrawOutcome outcome = run(treatment(Scheme.LINEAR, Objective.MAX_SUM), scalar(1e-6, table));
    Result design = outcome.design();
    double received = design.beamPower(0) * Math.pow(0.02 - 0.01, 2);
    double harvested = design.tau0() * (6e-6 + 0.1 * (received - 5e-5));
    double snr = 0.2 * (harvested - 2 * 1e-6) / design.tau(0) * Math.pow(1e-4 - 2e-5, 2) / 1e-13;
    assertEquals(design.tau(0) / 2 * Math.log1p(snr) / Math.log(2), outcome.sum(), 1e-12);
    assertEquals(0, Metric.PAST_TABLE.of(outcome));
    Harvester brief = new Harvester.Table(new double[] {5e-5}, new double[] {6e-6});
    assertEquals(
        1,
        Metric.PAST_TABLE.of(
            run(treatment(Scheme.LINEAR, Objective.MAX_SUM), scalar(1e-6, brief))));
  }

  @Property(tries = 20, seed = "3")
  void sharingADesignBetweenCasesChangesNothing(
      @ForAll @IntRange(max = 9999) int index, @ForAll Scheme scheme, @ForAll boolean exact) {
    Case first = treatment(scheme, Objective.MAX_SUM).with(Parameter.CSI_ERROR, exact ? 0 : 0.1);
    Draw shared = new Draw(solver, 1, index);
    List<Case> cases =
        List.of(
            first.with(Scheme.PROPOSED),
            first,
            first.with(new Harvester.Logistic(0.024, 150, 0.014)),
            first.with(Parameter.CSI_ERROR, 0.02),
            first.with(Parameter.ASSUMED_EFFICIENCY, 0.3));
    for (Case each : cases) {
      assertEquals(new Draw(solver, 1, index).outcome(each).sum(), shared.outcome(each).sum());
    }
  }

  @Test
  void aSingleBeamGetsThePowerThatItsTightestLimitAllows() {
    ComplexMatrix beam =
        ComplexMatrix.ofInterleaved(4, 1, new double[] {0.6, 0, 0, 0.8, 0, 0, 0, 0});
    Scenario limited = SCENARIO.withAntennaPowers(List.of(0.36, 1.0, 1e-9, 1.0));
    assertEquals(SCENARIO.maxPower(), StrongestBeam.mostPower(beam, SCENARIO.draw(1, 0)));
    assertEquals(1, StrongestBeam.mostPower(beam, limited.draw(1, 0)), 1e-12);
    Scenario grouped = limited.withAntennaGroups(List.of(new AntennaGroup(List.of(1, 2), 0.32)));
    assertEquals(0.5, StrongestBeam.mostPower(beam, grouped.draw(1, 0)), 1e-12);
  }

  @Test
  void aUserWhoseCircuitIsNotCoveredSendsNothing() {
    DrawOutcome outcome = run(treatment(Scheme.NON_ROBUST, Objective.MAX_SUM), scalar(1e-4));
    assertEquals(0, Metric.INFEASIBLE.of(outcome));
    assertEquals(1, outcome.unpoweredShare());
    assertEquals(0, outcome.sum());
  }

  @Test
  void anInfeasibleDrawCountsAsZero() {
    DrawOutcome outcome = run(treatment(Scheme.PROPOSED, Objective.MAX_SUM), scalar(1e-4));
    assertEquals(1, Metric.INFEASIBLE.of(outcome));
    assertEquals(0, Metric.UNSOLVED.of(outcome));
    assertEquals(0, Metric.SUM_THROUGHPUT.of(outcome));
    assertEquals(Double.NaN, Metric.TAU0.of(outcome));
  }

  @Test
  void eachSchemeChangesOnlyItsOwnBelief() {
    User linear = Scheme.LINEAR.belief(scalar(0), 0.7).users().get(0);
    assertEquals(new Harvester.Linear(0.7), linear.harvester());
    assertEquals(0.01, linear.downlinkError());
    User naive = Scheme.NON_ROBUST.belief(scalar(0), 0.7).users().get(0);
    assertEquals(0, naive.downlinkError());
    assertEquals(2e-5, naive.uplinkError());
    User perfect = Scheme.PERFECT_CSI.belief(scalar(0), 0.7).users().get(0);
    assertEquals(0, perfect.downlinkError() + perfect.uplinkError());
  }

  private static Problem scalar(double circuitPower) {
    return scalar(circuitPower, new Harvester.Linear(0.4));
  }

  private static Problem scalar(double circuitPower, Harvester harvester) {
    User user =
        User.builder(
                ComplexMatrix.of(new double[][] {{0.02}}),
                ComplexMatrix.of(new double[][] {{1e-4}}))
            .harvester(harvester)
            .circuitPower(circuitPower)
            .amplifierEfficiency(0.2)
            .downlinkError(0.01)
            .uplinkError(2e-5)
            .build();
    return Problem.builder().maxPower(1).noisePower(1e-13).slot(2).addUser(user).build();
  }
}
