package wpcn.internal.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import wpcn.internal.parallel.OrderedPipeline;

/**
 * Averages any number of quantities over the same draws. Ask for them all, {@link #run} once, then
 * read the tallies.
 *
 * <p>A quantity sees one draw under every case, so it can be a paired difference, and a case that
 * several quantities need is solved once. Only the tallies outlive a draw. They are added to in the
 * draws' order, which makes every bit independent of the number of threads.
 */
public final class MonteCarlo {
  private final List<ToDoubleFunction<Draw>> quantities = new ArrayList<>();
  private final List<Tally> tallies = new ArrayList<>();

  /** Asks for a mean. The quantity is NaN on draws that it does not apply to. */
  public Tally mean(ToDoubleFunction<Draw> quantity) {
    return ask(quantity, false);
  }

  /** Asks for the mean of a quantity that lies in [0, 1]. */
  public Tally share(ToDoubleFunction<Draw> quantity) {
    return ask(quantity, true);
  }

  /** Asks for every metric of a case. */
  public Map<Metric, Tally> metrics(Case treatment) {
    return metrics(treatment.scenario(), draw -> draw.outcome(treatment));
  }

  /** Asks for every metric of any outcome in a scenario. */
  public Map<Metric, Tally> metrics(Scenario scenario, Function<Draw, DrawOutcome> outcome) {
    Map<Metric, Tally> metrics = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.reportedFor(scenario)) {
      metrics.put(metric, ask(draw -> metric.of(outcome.apply(draw)), metric.isShare()));
    }
    return metrics;
  }

  private Tally ask(ToDoubleFunction<Draw> quantity, boolean share) {
    Tally tally = new Tally(share);
    quantities.add(quantity);
    tallies.add(tally);
    return tally;
  }

  /** Takes the draws, and calls {@code afterDraw} on this thread after each. */
  public void run(Sampling sampling, Runnable afterDraw) {
    OrderedPipeline.run(
        sampling.threads(),
        LongStream.range(0, sampling.draws()).iterator(),
        () -> new SchemeSolver(sampling.settings()),
        (solver, index) -> measure(new Draw(solver, sampling.seed(), index)),
        values -> {
          for (int i = 0; i < values.length; i++) {
            tallies.get(i).add(values[i]);
          }
          afterDraw.run();
        });
  }

  private double[] measure(Draw draw) {
    return quantities.stream().mapToDouble(quantity -> quantity.applyAsDouble(draw)).toArray();
  }
}
