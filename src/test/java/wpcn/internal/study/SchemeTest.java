package wpcn.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import wpcn.ComplexMatrix;
import wpcn.Harvester;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Problem;
import wpcn.Result;
import wpcn.Settings;
import wpcn.User;

class SchemeTest {
  /** Twice the default gap. */
  private static final double SLACK = 1 + 2e-4;

  private static final Scenario SCENARIO = Scenario.defaults().with(Parameter.SLOT, 0.25);

  private final SchemeSolver solver = new SchemeSolver(Settings.defaults());

  private static Case treatment(Scheme scheme, Objective objective) {
    return new Case(SCENARIO, scheme, objective, Method.CERTIFIED);
  }

  @Property(tries = 40, seed = "1")
  void judgingOnTheDesignsOwnModelGivesItsOwnThroughputs(
      @ForAll @IntRange(max = 9999) int index, @ForAll Objective objective) {
    Problem problem = SCENARIO.with(Parameter.MAX_POWER, 30).draw(1, index);
    DrawOutcome planned = solver.run(treatment(Scheme.PROPOSED, objective), problem);
    DrawOutcome evaluated = new Mismatch().evaluate(problem, planned.design());
    assertEquals(0, judged.unpoweredShare());
    assertEquals(planned.sum(), judged.sum(), 1e-6 * planned.sum());
    assertEquals(planned.least(), judged.least(), 1e-6 * planned.sum());
  }

  @Property(tries = 30, seed = "2")
  void noDesignThatPowersEveryoneBeatsTheOptimum(
      @ForAll @IntRange(max = 9999) int index, @ForAll Objective objective) {
    Draw draw = new Draw(solver, 1, index);
    Case proposed = treatment(Scheme.PROPOSED, objective);
    double best = draw.outcome(proposed).value(objective);
    assertTrue(best <= SLACK * draw.outcome(proposed.with(Scheme.PERFECT_CSI)).value(objective));
    for (Scheme scheme : new Scheme[] {Scheme.LINEAR, Scheme.NON_ROBUST}) {
      DrawOutcome rival = draw.outcome(proposed.with(scheme));
      assertTrue(rival.unpoweredShare() > 0 || rival.value(objective) <= SLACK * best);
    }
    SingleBeam single = draw.singleBeam(proposed);
    assertTrue(single.strongest() <= single.bestFound() && single.bestFound() <= SLACK * best);
  }

  @Test
  void oneUserWithOneAntennaLosesNothingToASingleBeam() {
    Scenario lone = SCENARIO.with(Parameter.USERS, 1).with(Parameter.USER_ANTENNAS, 1);
    Case treatment = new Case(lone, Scheme.PROPOSED, Objective.MAX_SUM, Method.CERTIFIED);
    Draw draw = new Draw(solver, 1, 0);
    assertEquals(1, draw.singleBeam(treatment).strongest() / draw.outcome(treatment).sum(), 2e-4);
  }

  /** With one antenna everywhere, the worst case shrinks each amplitude by its radius. */
  @Test
  void aNonRobustDesignSpendsWhatItReallyHarvests() {
    DrawOutcome outcome = solver.run(treatment(Scheme.NON_ROBUST, Objective.MAX_SUM), scalar(1e-5));
    Result design = outcome.design();
    double harvested = design.tau0() * 0.4 * design.beamPower(0) * Math.pow(0.02 - 0.01, 2);
    double power = 0.2 * (harvested - 2 * 1e-5) / design.tau(0);
    double snr = power * Math.pow(1e-4 - 2e-5, 2) / 1e-13;
    assertEquals(design.tau(0) / 2 * Math.log1p(snr) / Math.log(2), outcome.sum(), 1e-12);
    assertEquals(0, outcome.unpoweredShare());
    assertTrue(outcome.sum() < design.value());
  }

  @Test
  void aUserWhoseCircuitIsNotCoveredSendsNothing() {
    DrawOutcome outcome = solver.run(treatment(Scheme.NON_ROBUST, Objective.MAX_SUM), scalar(1e-4));
    assertEquals(0, Metric.INFEASIBLE.of(outcome));
    assertEquals(1, outcome.unpoweredShare());
    assertEquals(0, outcome.sum());
  }

  @Test
  void anInfeasibleDrawCountsAsZero() {
    DrawOutcome outcome = solver.run(treatment(Scheme.PROPOSED, Objective.MAX_SUM), scalar(1e-4));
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
    User user =
        User.builder(
                ComplexMatrix.of(new double[][] {{0.02}}),
                ComplexMatrix.of(new double[][] {{1e-4}}))
            .harvester(new Harvester.Linear(0.4))
            .circuitPower(circuitPower)
            .amplifierEfficiency(0.2)
            .downlinkError(0.01)
            .uplinkError(2e-5)
            .build();
    return Problem.builder().maxPower(1).noisePower(1e-13).slot(2).addUser(user).build();
  }
}
