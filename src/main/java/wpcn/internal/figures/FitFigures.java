package wpcn.internal.figures;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import wpcn.Harvester;
import wpcn.Objective;
import wpcn.internal.chart.Axis;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;
import wpcn.internal.study.Draw;
import wpcn.internal.study.Metric;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Scoring;
import wpcn.internal.study.files.SummaryRow;

/** Figures 12a to 12c: what a design for the best logistic fit does on the table itself. */
final class FitFigures {
  private final CaseAverages averages;
  private final NamedHarvester table;
  private final List<TableApproximation> fits;

  /** {@code fits} must not be empty. Its first is the one that is drawn in full. */
  FitFigures(CaseAverages averages, NamedHarvester table, List<TableApproximation> fits) {
    this.averages = averages;
    this.table = table;
    this.fits = fits;
  }

  /** {@code base} is the proposed scheme under max-sum. */
  List<Supplier<Figure>> ask(Case base) {
    Case sum = base.with(table.harvester());
    Case fair = sum.with(Objective.MAX_MIN);
    Supplier<String> sums = numbers(sum, Metric.STRICT_SUM_THROUGHPUT);
    Supplier<String> minima = numbers(fair, Metric.STRICT_MIN_THROUGHPUT);
    return List.of(
        plot(sum, PaperFigures.SUM, Metric.STRICT_SUM_THROUGHPUT)
            .figure(
                "12a-fit-on-table-sum",
                "12a. A design for the best logistic fit, run on the table, under max-sum",
                () -> method() + " " + sums.get()),
        plot(fair, PaperFigures.LEAST, Metric.STRICT_MIN_THROUGHPUT)
            .figure(
                "12b-fit-on-table-min",
                "12b. The same under max-min",
                () ->
                    "An unpowered user makes the minimum zero, so the strict and the lenient means are the same. "
                        + minima.get()),
        brokenPromises(sum));
  }

  private Plot plot(Case truth, Axis y, Metric metric) {
    Harvester fit = fits.get(0).curve();
    Plot plot = new Plot(averages, Grid.POWER, y);
    plot.add(new Curve("design for the table", truth, 0, 0), metric, averages::row);
    plot.add(new Curve("for the fit, promised", truth.with(fit), 2, 1), metric, averages::row);
    plot.add(new Curve("for the fit, delivered", truth, 1, 0), metric, at -> averages.row(at, fit));
    return plot;
  }

  private Supplier<Figure> brokenPromises(Case truth) {
    Plot plot = new Plot(averages, Grid.POWER, Axis.fromZero("Designs with an unpowered user (%)"));
    for (Objective objective : Objective.values()) {
      for (TableApproximation fit : fits) {
        Curve curve =
            new Curve(
                fit.name() + ", " + Names.of(objective),
                truth.with(objective).with(fit.curve()),
                1 + fits.indexOf(fit),
                objective == Objective.MAX_SUM ? 0 : 1);
        for (double power : Grid.POWER.points()) {
          Case design = Grid.POWER.at(curve.base(), power);
          Scenario real = design.scenario().withHarvester(table.harvester());
          ToDoubleFunction<Draw> broken =
              draw -> Scoring.STRICT.counts(draw.outcome(design, real)) ? 0 : 1;
          plot.add(
              curve,
              power,
              averages.monteCarlo().share(ExtraFigures.ifDesigned(design, broken)),
              100);
        }
      }
    }
    return plot.figure(
        "12c-fit-on-table-unpowered",
        "12c. How often a design for the fit leaves a user unpowered on the table",
        "The share is of the draws in which the fit promises to power everyone. A design for the"
            + " table itself never leaves a user unpowered.");
  }

  private String method() {
    return "Every user really has the "
        + table.name()
        + ". Promised is what the proposed scheme guarantees if the fit is true, and delivered is what"
        + " that design gets on the table. The fits are those of wpcn fit to the table's points: an"
        + " absolute fit has the least squared error in watts, and a relative fit the least as a share"
        + " of each output. "
        + fits.stream()
            .map(fit -> "The " + fit.name() + " is " + NamedHarvester.describe(fit.curve()) + ". ")
            .collect(joining())
        + "The "
        + fits.get(0).name()
        + " is the one drawn.";
  }

  /** Every fit's means at the scenario's own power limit, in words. */
  private Supplier<String> numbers(Case truth, Metric metric) {
    Supplier<SummaryRow> own = averages.row(truth);
    List<Supplier<String>> others = new ArrayList<>();
    for (TableApproximation fit : fits) {
      Supplier<SummaryRow> promised = averages.row(truth.with(fit.curve()));
      Supplier<SummaryRow> delivered = averages.row(truth, fit.curve());
      others.add(
          () ->
              " The design for the %s promises %s and delivers %s%s."
                  .formatted(
                      fit.name(),
                      mean(promised, metric),
                      mean(delivered, metric),
                      metric == Metric.STRICT_SUM_THROUGHPUT
                          ? ", or "
                              + mean(delivered, Metric.SUM_THROUGHPUT)
                              + " on the lenient mean"
                          : ""));
    }
    String power = Grid.POWER.name(Units.dbm(truth.scenario().maxPower()));
    return () ->
        "At %s, the design for the table delivers %s bit/s/Hz.".formatted(power, mean(own, metric))
            + others.stream().map(Supplier::get).collect(joining());
  }

  private static String mean(Supplier<SummaryRow> row, Metric metric) {
    return Units.format(row.get().summary().get(metric).mean(), 3);
  }
}
