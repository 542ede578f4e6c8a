package wpcn.internal.figures;

import static wpcn.internal.figures.ExtraFigures.curve;
import static wpcn.internal.figures.ExtraFigures.ifDesigned;
import static wpcn.internal.figures.ExtraFigures.loss;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.Method;
import wpcn.Objective;
import wpcn.Result;
import wpcn.internal.chart.Axis;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;
import wpcn.internal.study.Draw;
import wpcn.internal.study.DrawOutcome;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Tally;

/** Figure 8: what it costs to send one beam, which the paper's Theorem 1 takes to be nothing. */
final class BeamFigures {
  /** A design counts as having several beams when those after the first carry more than this. */
  private static final double MINOR_POWER = 0.01;

  private BeamFigures() {}

  static Supplier<Figure> shares(CaseAverages averages, Case base) {
    Plot plot = new Plot(averages, Grid.USERS, Axis.fromZero("Share of feasible draws (%)"));
    for (Objective objective : Objective.values()) {
      Case free = base.with(objective);
      Function<ToDoubleFunction<Draw>, Tally> share = averages.monteCarlo()::share;
      add(plot, curve("several beams", base, objective, 0), free, share, BeamFigures::hasSeveral);
      add(
          plot,
          curve("strongest fails", base, objective, 1),
          free,
          share,
          at -> ifDesigned(at, draw -> fails(draw.strongestBeam(at))));
      add(
          plot,
          curve("none found", oneBeam(base), objective, 2),
          free,
          share,
          BeamFigures::noneFound);
    }
    return plot.figure(
        "8a-beams",
        "8a. How often the station uses more than one beam",
        "A design has several beams when more than 1% of its power lies outside the strongest one."
            + " The strongest beam fails when it cannot run every circuit alone, even with as much"
            + " power as the limits allow and with the times optimised again. None is found when a"
            + " solve with maxBeams: 1 ends without a beam that runs every circuit, which does not"
            + " prove that there is none.");
  }

  static Supplier<Figure> losses(CaseAverages averages, Case base) {
    Plot plot = new Plot(averages, Grid.USERS, Axis.fromZero("Mean loss in the objective (%)"));
    for (Objective objective : Objective.values()) {
      Case free = base.with(objective);
      Function<ToDoubleFunction<Draw>, Tally> mean = averages.monteCarlo()::mean;
      add(
          plot,
          curve("strongest beam", base, objective, 1),
          free,
          mean,
          at -> loss(at, draw -> draw.strongestBeam(at).value(objective)));
      add(
          plot,
          curve("best beam found", oneBeam(base), objective, 2),
          free,
          mean,
          at -> bestBeamLoss(at).times(0.01).value());
    }
    Supplier<String> few = example(averages, base, 4);
    Supplier<String> many = example(averages, base, 10);
    return plot.figure(
        "8b-single-beam-loss",
        "8b. What a single beam loses",
        () ->
            "The mean is over the feasible draws, and a draw in which the beam cannot run every"
                + " circuit loses 100%. The strongest beam is that of figure 8a. The best beam found is"
                + " the solver's answer with maxBeams: 1. Its search is local, so the best of all single"
                + " beams may lose less."
                + few.get()
                + many.get());
  }

  /** Adds a curve whose quantity is taken at the case without a limit on the beams. */
  private static void add(
      Plot plot,
      Curve curve,
      Case free,
      Function<ToDoubleFunction<Draw>, Tally> average,
      Function<Case, ToDoubleFunction<Draw>> quantity) {
    for (double users : Grid.USERS.points()) {
      plot.add(curve, users, average.apply(quantity.apply(Grid.USERS.at(free, users))), 100);
    }
  }

  private static Supplier<String> example(CaseAverages averages, Case base, int users) {
    Case at = Grid.USERS.at(base, users);
    Tally sum = averages.monteCarlo().mean(bestBeamLoss(at.with(Objective.MAX_SUM)).value());
    Tally min = averages.monteCarlo().mean(bestBeamLoss(at.with(Objective.MAX_MIN)).value());
    return () ->
        sum.estimate().count() == 0
            ? ""
            : " With %s users, the best beam found loses %s%% under max-sum and %s%% under max-min."
                .formatted(
                    users,
                    Units.format(sum.estimate().mean(), 2),
                    Units.format(min.estimate().mean(), 2));
  }

  /** In percent of the objective with any number of beams. */
  static Measure bestBeamLoss(Case at) {
    Case one = oneBeam(at);
    return new Measure(List.of(at, one), loss(at, draw -> draw.outcome(one).value(at.objective())))
        .times(100);
  }

  /** Algorithm 1 cannot keep to one beam. */
  private static Case oneBeam(Case at) {
    return (at.method() == Method.PAPER ? at.with(Method.FAST) : at).with(Parameter.MAX_BEAMS, 1);
  }

  static ToDoubleFunction<Draw> noneFound(Case at) {
    Case one = oneBeam(at);
    return ifDesigned(at, draw -> fails(draw.outcome(one)));
  }

  static ToDoubleFunction<Draw> hasSeveral(Case at) {
    return ifDesigned(at, draw -> hasSeveral(draw.outcome(at).design()) ? 1 : 0);
  }

  private static boolean hasSeveral(Result design) {
    double total = IntStream.range(0, design.beamCount()).mapToDouble(design::beamPower).sum();
    return design.beamCount() > 1 && design.beamPower(0) < (1 - MINOR_POWER) * total;
  }

  private static double fails(DrawOutcome outcome) {
    return outcome.design().hasAllocation() ? 0 : 1;
  }
}
