package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import wpcn.Method;
import wpcn.Objective;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Tally;
import wpcn.internal.study.files.SummaryRow;

/** The page's table of the harvesters, with what each does to the scenario. */
final class HarvesterTable {
  private record Measured(
      NamedHarvester named,
      Supplier<SummaryRow> proposed,
      Tally linearBreaks,
      List<Tally> fastLosses) {}

  private final Scenario scenario;

  /** The proven optimum is only this close, so a smaller loss cannot be measured. */
  private final double gap;

  private final List<Measured> harvesters = new ArrayList<>();

  HarvesterTable(CaseAverages averages, Case base, List<NamedHarvester> compared) {
    scenario = base.scenario();
    gap = averages.sampling().settings().gap();
    for (NamedHarvester each : compared) {
      Case at = base.with(each.harvester());
      Measure breaks = Measure.of(at.with(Scheme.LINEAR), Causes::breaksACircuit);
      harvesters.add(
          new Measured(
              each,
              averages.row(at),
              averages.monteCarlo().mean(breaks.value()),
              fastLosses(averages, at)));
    }
  }

  private static List<Tally> fastLosses(CaseAverages averages, Case base) {
    List<Tally> losses = new ArrayList<>();
    for (Objective objective : Objective.values()) {
      for (double power : ExtraFigures.ALGORITHM_POWERS) {
        Case at = Grid.POWER.at(base.with(objective), power);
        averages.watch(at.with(Method.CERTIFIED));
        losses.add(averages.monteCarlo().mean(ExtraFigures.shortfall(at.with(Method.FAST))));
      }
    }
    return losses;
  }

  void write(Page page) {
    page.heading(2, "The harvesters");
    page.paragraph(
        "The paper's curve is the one that it simulates, and the fitted curve is the one that it fits to"
            + " measurements. "
            + (harvesters.stream().anyMatch(each -> each.named().equals(NamedHarvester.DEAD_ZONE))
                ? "The synthetic table is our own invention, with a dead zone such as real rectifiers have, and"
                    + " measures no device. Its points are in "
                    + NamedHarvester.DEAD_ZONE.fileName()
                    + "."
                : "Algorithm 1 needs a formula, so the table with a dead zone is left out.")
            + " An efficiency above 100% is physically impossible.");
    page.table(
        new TextTable(
            List.of(
                "Harvester",
                "Curve",
                "Peak efficiency",
                "Efficiency at the circuit power",
                "Infeasible draws",
                "Draws in which linear leaves a user unpowered",
                "Loss of the fast method"),
            harvesters.stream().map(this::row).toList()));
    page.paragraph(
        "The linear baseline assumes an efficiency of "
            + percent(scenario.get(Parameter.ASSUMED_EFFICIENCY))
            + ". Under max-sum it gives far users just enough for their circuits, so they go unpowered"
            + " if the true efficiency there is any lower. The shares of draws are for max-sum in the"
            + " scenario at the end of this page. The last column is the fast method's largest mean loss"
            + " against the proven optimum, over the powers and objectives of figure 9.");
  }

  private List<String> row(Measured each) {
    NamedHarvester named = each.named();
    double loss =
        each.fastLosses().stream()
            .mapToDouble(tally -> tally.estimate().mean())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    return List.of(
        named.name(),
        NamedHarvester.describe(named.harvester()),
        percent(named.harvester().peakEfficiency()),
        percent(named.efficiencyAt(scenario.circuitPower())),
        percent(each.proposed().get().summary().get(Metric.INFEASIBLE).mean()),
        percent(each.linearBreaks().estimate().mean() / 100),
        loss < gap ? "under " + percent(gap) : percent(loss));
  }

  private static String percent(double fraction) {
    return Double.isNaN(fraction) ? "-" : Units.format(100 * fraction, 3) + "%";
  }
}
