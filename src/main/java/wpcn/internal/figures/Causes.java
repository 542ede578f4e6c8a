package wpcn.internal.figures;

import static wpcn.internal.figures.Comparison.because;

import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.Method;
import wpcn.internal.study.Case;
import wpcn.internal.study.Draw;
import wpcn.internal.study.DrawOutcome;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

/** Reasons why a claim may fail, each with the measurement that must bear it out. */
final class Causes {
  private Causes() {}

  /** For max-min's lead in the sum over a rival. */
  static List<Comparison> sumIsNotTheGoal(Scheme rival, List<Comparison> leads) {
    return because(
        leads,
        "Max-min does not aim at the sum, and a mismatched design leaves some users more than"
            + " their equal share. In the minimum, proposed leads by {} bit/s/Hz.",
        at ->
            Measure.of(at, DrawOutcome::least)
                .minus(Measure.of(at.with(rival), DrawOutcome::least)));
  }

  /** For the linear scheme's τ0 less the proposed one's. */
  static List<Comparison> linearOverrates(List<Comparison> differences) {
    return because(
        differences,
        "The linear model overrates this harvester, so the baseline stops charging too early: {}% of"
            + " its designs leave a user unpowered.",
        at -> Measure.of(at, Causes::breaksACircuit).whereCounted(Scoring.LENIENT));
  }

  /** In percent. */
  static double breaksACircuit(DrawOutcome outcome) {
    return outcome.design().hasAllocation() && outcome.unpoweredShare() > 0 ? 100 : 0;
  }

  /** For steps in the number of users. */
  static List<Comparison> everyCircuitCosts(List<Comparison> steps) {
    return steps.stream().map(Causes::everyCircuitCosts).toList();
  }

  private static Comparison everyCircuitCosts(Comparison step) {
    // A step's cases are those after it, and then as many before it.
    List<Case> cases = step.measure().cases();
    Case more = cases.get(0);
    Case fewer = cases.get(cases.size() / 2);
    return step.because(
            "Each further user is one more that may be out of reach: another {}% of the draws become"
                + " infeasible and count as zero.",
            Measure.of(more, Metric.INFEASIBLE)
                .minus(Measure.of(fewer, Metric.INFEASIBLE))
                .times(100))
        .because(
            "Every circuit must be run, even if its user never sends, which takes time from the"
                + " others: the harvest time grows by {}% of the slot.",
            Measure.time(more).minus(Measure.time(fewer)));
  }

  /** For the change in the lead over the linear scheme, from no error to the case's. */
  static List<Comparison> leadGrows(List<Comparison> changes, Scoring scoring) {
    return because(
        linearGivesUp(changes),
        "There is no lead to lose: without error, the baseline has the higher sum, by {} bit/s/Hz.",
        at ->
            Measure.lead(at.with(Parameter.CSI_ERROR, 0), Scheme.LINEAR, scoring.sum()).times(-1));
  }

  private static List<Comparison> linearGivesUp(List<Comparison> changes) {
    return because(
        changes,
        "As the error grows, the linear model finds no design for draws that proposed still serves:"
            + " at the largest error, {}% of all draws.",
        at ->
            Measure.of(at.with(Scheme.LINEAR), Metric.INFEASIBLE)
                .minus(Measure.of(at, Metric.INFEASIBLE))
                .times(100));
  }

  /** For the change in the non-robust scheme's τ0, from no error to the case's. */
  static List<Comparison> uplinkStillCounts(List<Comparison> changes) {
    return because(
        changes,
        "Non-robust ignores only the downlink's error. The uplink's is all that changes in its"
            + " problem, and a weaker uplink calls for more energy. Its harvest time does grow less"
            + " than proposed's, by {}% of the slot.",
        at -> growth(at.with(Scheme.PROPOSED)).minus(growth(at)));
  }

  private static Measure growth(Case at) {
    return Measure.time(at).minus(Measure.time(at.with(Parameter.CSI_ERROR, 0)));
  }

  /** For the loss of the best single beam found. */
  static List<Comparison> usersLieApart(List<Comparison> losses) {
    List<Comparison> several =
        because(
            losses,
            "The theorem's proof takes the largest eigenvalue of a weighted sum of the channels to be"
                + " simple. With users in different directions who all need power, the optimal weights"
                + " make it multiple: {}% of the feasible draws have several beams. Figure 8b shows the"
                + " loss for each number of users. It is that of a local search, so the best of all"
                + " single beams may lose less.",
            at -> new Measure(List.of(at), BeamFigures.hasSeveral(at)).times(100));
    return because(
        several,
        "In {}% of the feasible draws, no single beam is found that runs every circuit, and each of"
            + " these loses 100%.",
        at -> new Measure(List.of(at), BeamFigures.noneFound(at)).times(100));
  }

  /** For Algorithm 1's loss. */
  static List<Comparison> algorithmFallsShort(List<Comparison> losses) {
    List<Comparison> tangents =
        because(
            losses,
            "The algorithm follows the harvester's tangents with no step control, and need not"
                + " settle on the optimum: at the very τ_{0} that it picks, the fast method gains {}%"
                + " of the optimum.",
            at -> new Measure(List.of(at), draw -> gainAtItsOwnTime(draw, at)));
    return because(
        tangents,
        "A draw near the edge of feasibility needs almost the whole slot for harvesting, where the"
            + " grid of 50 intervals is too coarse: in {}% of the feasible draws no τ_{0} on it gives"
            + " an allocation.",
        at -> new Measure(List.of(at), offGrid(at)));
  }

  private static ToDoubleFunction<Draw> offGrid(Case at) {
    return ExtraFigures.ifDesigned(
        at.with(Method.CERTIFIED),
        draw -> ExtraFigures.gridFails(draw.outcome(at).design()) ? 100 : 0);
  }

  private static double gainAtItsOwnTime(Draw draw, Case at) {
    DrawOutcome paper = draw.outcome(at);
    if (!(paper.value(at.objective()) > 0) || ExtraFigures.gridFails(paper.design())) {
      return Double.NaN;
    }
    Case fixed = at.with(Method.FAST).with(Parameter.TAU0, paper.design().tau0());
    double gain = draw.outcome(fixed).value(at.objective()) - paper.value(at.objective());
    return 100 * gain / draw.outcome(at.with(Method.CERTIFIED)).value(at.objective());
  }
}
