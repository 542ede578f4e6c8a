package wpcn.internal.figures;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Result;
import wpcn.ResultView;
import wpcn.internal.chart.Axis;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Draw;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

/**
 * What the paper does not show: its single beam, its algorithm's loss, the infeasible draws, and
 * what the scoring decides.
 */
final class ExtraFigures {
  /** In dBm. Algorithm 1 costs a hundred fast solves and more, so it gets few points. */
  static final List<Double> ALGORITHM_POWERS = List.of(25.0, 30.0, 35.0, 40.0);

  private ExtraFigures() {}

  static List<Supplier<Figure>> ask(
      CaseAverages averages, Case base, List<NamedHarvester> harvesters) {
    return List.of(
        BeamFigures.shares(averages, base),
        BeamFigures.losses(averages, base),
        algorithmLoss(averages, base),
        infeasible(averages, base),
        unpowered(averages, base),
        lead(averages, base, harvesters));
  }

  private static Supplier<Figure> algorithmLoss(CaseAverages averages, Case base) {
    Plot plot = new Plot(averages, Grid.POWER, Axis.fromZero("Mean loss in the objective (%)"));
    for (Objective objective : Objective.values()) {
      for (double power : ALGORITHM_POWERS) {
        Case at = Grid.POWER.at(base.with(objective), power);
        averages.row(at.with(Method.CERTIFIED));
        if (at.with(Method.PAPER).obstacle().isEmpty()) {
          plot.add(
              curve("Algorithm 1", base.with(Method.PAPER), objective, 0),
              power,
              averages.monteCarlo().mean(shortfall(at.with(Method.PAPER))),
              100);
        }
        plot.add(
            curve("fast", base.with(Method.FAST), objective, 2),
            power,
            averages.monteCarlo().mean(shortfall(at.with(Method.FAST))),
            100);
      }
    }
    return plot.figure(
        "9-algorithm-1",
        "9. How far Algorithm 1 falls from the proven optimum",
        "The loss is against the certified method, on the true harvester, over the feasible draws. A draw"
            + " in which a method finds no allocation loses 100%. The paper leaves open where the"
            + " linearisations start and when they stop, and the loss depends on both. The fast"
            + " method is shown too, as the other figures use it by default."
            + (base.scenario().hasTable()
                ? " Algorithm 1 needs a formula, so it is left out for this table."
                : ""));
  }

  private static Supplier<Figure> infeasible(CaseAverages averages, Case base) {
    // Feasibility does not depend on the objective.
    List<Curve> curves =
        List.of(
            new Curve("proposed", base, 0, 0), new Curve("linear", base.with(Scheme.LINEAR), 1, 2));
    Axis share = Axis.fromZero("Infeasible draws (%)");
    return Plot.of(averages, Grid.POWER, share, Metric.INFEASIBLE, curves)
        .figure(
            "10a-infeasible",
            "10a. How often a draw is infeasible",
            "One user whose circuit cannot be powered makes the whole draw infeasible, and it counts"
                + " as zero throughput. For the linear scheme this is what its own model says.");
  }

  private static Supplier<Figure> unpowered(CaseAverages averages, Case base) {
    List<Curve> curves = Curve.bySchemes(base, Scheme.PROPOSED, Scheme.LINEAR, Scheme.NON_ROBUST);
    Axis share = Axis.fromZero("Unpowered users (%)");
    return Plot.of(averages, Grid.ERROR, share, Metric.UNPOWERED, curves)
        .figure(
            "10b-unpowered",
            "10b. How many users are left without power",
            "A user is unpowered when its circuit is not covered in the worst case. In an infeasible draw that is"
                + " all of them, under either objective, so some curves coincide.");
  }

  private static Supplier<Figure> lead(
      CaseAverages averages, Case base, List<NamedHarvester> harvesters) {
    Plot plot = new Plot(averages, Grid.POWER, Axis.linear("Proposed less linear (bit/s/Hz)"));
    for (NamedHarvester each : harvesters) {
      for (Scoring scoring : Scoring.values()) {
        Curve curve =
            new Curve(
                each.name() + ", " + Names.of(scoring),
                base.with(each.harvester()),
                harvesters.indexOf(each),
                scoring == Scoring.STRICT ? 0 : 1);
        for (double power : Grid.POWER.points()) {
          Measure lead =
              Measure.lead(Grid.POWER.at(curve.base(), power), Scheme.LINEAR, scoring.sum());
          plot.add(curve, power, averages.monteCarlo().mean(lead.value()), 1);
        }
      }
    }
    return plot.figure(
        "11-lead-by-scoring",
        "11. The proposed scheme's lead over the linear baseline, by harvester and scoring",
        "The lead is the difference in mean sum throughput under max-sum. Below zero, the baseline gains by"
            + " leaving users unpowered. Where a lenient curve is hidden, it equals the strict one. Rings refer to the proposed scheme's problem.");
  }

  /** The share of the certified optimum that a case's own method misses. */
  static ToDoubleFunction<Draw> shortfall(Case at) {
    return loss(
        at.with(Method.CERTIFIED),
        draw -> gridFails(draw.outcome(at).design()) ? 0 : draw.outcome(at).value(at.objective()));
  }

  /** The solver then falls back on an allocation of its own, which is not Algorithm 1's. */
  static boolean gridFails(Result design) {
    List<ResultView.GridPoint> grid = design.tau0Grid();
    return !grid.isEmpty() && grid.stream().allMatch(point -> Double.isNaN(point.value()));
  }

  /** Not below 0: the reference is itself optimal only within the gap. */
  static ToDoubleFunction<Draw> loss(Case reference, ToDoubleFunction<Draw> rival) {
    return ifDesigned(
        reference,
        draw -> {
          double best = draw.outcome(reference).value(reference.objective());
          return best > 0 ? Math.max(0, 1 - rival.applyAsDouble(draw) / best) : 0;
        });
  }

  static ToDoubleFunction<Draw> ifDesigned(Case at, ToDoubleFunction<Draw> quantity) {
    return draw -> {
      Result design = draw.outcome(at).design();
      return design.hasAllocation() ? quantity.applyAsDouble(draw) : Double.NaN;
    };
  }

  static Curve curve(String name, Case base, Objective objective, int colour) {
    int dash = objective == Objective.MAX_SUM ? 0 : 1;
    return new Curve(name + ", " + Names.of(objective), base.with(objective), colour, dash);
  }
}
