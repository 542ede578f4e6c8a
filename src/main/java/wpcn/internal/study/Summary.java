package wpcn.internal.study;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;

/** Every metric of one case, over all the draws. */
public record Summary(Map<Metric, Estimate> estimates) {
  public Summary {
    estimates = Map.copyOf(estimates);
  }

  /** Reads the tallies of a simulation that has run. */
  public static Summary of(Map<Metric, Tally> tallies) {
    Map<Metric, Estimate> estimates = new EnumMap<>(Metric.class);
    tallies.forEach((metric, tally) -> estimates.put(metric, tally.estimate()));
    return new Summary(estimates);
  }

  /** The number of solves that a share of draws stands for, over several cases. */
  public static long solves(Metric share, Collection<Summary> summaries) {
    return summaries.stream()
        .mapToLong(each -> Math.round(each.get(share).mean() * each.get(share).count()))
        .sum();
  }

  /** {@link Estimate#UNKNOWN} for a metric that was not computed. */
  public Estimate get(Metric metric) {
    return estimates.getOrDefault(metric, Estimate.UNKNOWN);
  }
}
