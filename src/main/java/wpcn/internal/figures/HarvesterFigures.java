package wpcn.internal.figures;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Supplier;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.internal.chart.Axis;
import wpcn.internal.io.text.Names;
import wpcn.internal.study.Case;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Scheme;
import wpcn.internal.study.Scoring;

/** Figures 11 and 12: what the harvester and its model do to the results. */
final class HarvesterFigures {
  private HarvesterFigures() {}

  /** Figure 11. {@code base} is the proposed scheme under max-sum. */
  static Supplier<Figure> lead(CaseAverages averages, Case base, List<NamedHarvester> harvesters) {
    Plot plot = new Plot(averages, Grid.POWER, Axis.linear("Proposed less linear (bit/s/Hz)"));
    for (Scoring scoring : Scoring.values()) {
      for (NamedHarvester each : harvesters) {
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
        "The difference in mean sum throughput under max-sum. Below zero, the baseline gains by"
            + " leaving users unpowered. Rings refer to the proposed scheme's problem.");
  }

  /** Figures 12a and 12b, or nothing if no logistic curve fits the table. */
  static List<Supplier<Figure>> fitAgainstTable(
      CaseAverages averages, Case base, NamedHarvester table) {
    List<TableApproximation> fits = TableApproximation.of((Harvester.Table) table.harvester());
    if (fits.isEmpty()) {
      return List.of();
    }
    Case sum = base.with(table.harvester());
    Case fair = sum.with(Objective.MAX_MIN);
    return List.of(
        plot(averages, sum, fits, PaperFigures.SUM, Metric.STRICT_SUM_THROUGHPUT)
            .figure(
                "12a-fit-on-table-sum",
                "12a. A design for the best logistic fit, run on the table: max-sum",
                caption(table, fits)),
        plot(averages, fair, fits, PaperFigures.LEAST, Metric.STRICT_MIN_THROUGHPUT)
            .figure(
                "12b-fit-on-table-min",
                "12b. A design for the best logistic fit, run on the table: max-min",
                "The same designs for the other objective. An unpowered user makes the minimum"
                    + " zero, so the strict and the lenient means are the same here."));
  }

  private static Plot plot(
      CaseAverages averages, Case truth, List<TableApproximation> fits, Axis y, Metric metric) {
    Plot plot = new Plot(averages, Grid.POWER, y);
    plot.add(new Curve("design for the table", truth, 0, 0), metric, averages::row);
    for (TableApproximation fit : fits) {
      int colour = 1 + fits.indexOf(fit);
      plot.add(
          new Curve(fit.name() + ", promised", truth.with(fit.curve()), colour, 1),
          metric,
          averages::row);
      plot.add(
          new Curve(fit.name() + ", delivered", truth, colour, 0),
          metric,
          at -> averages.row(at, fit.curve()));
    }
    return plot;
  }

  private static String caption(NamedHarvester table, List<TableApproximation> fits) {
    return "Every user really has the "
        + table.name()
        + ". The fits are those of wpcn fit to the table's points, with the least squared error in"
        + " watts (absolute) or as a share of each output (relative). "
        + fits.stream()
            .map(fit -> "The " + fit.name() + " is " + NamedHarvester.describe(fit.curve()) + ". ")
            .collect(joining())
        + "Promised is what the proposed scheme guarantees if the fit is true, and delivered is what"
        + " that design gets on the table. The design for the table delivers what it promises.";
  }
}
