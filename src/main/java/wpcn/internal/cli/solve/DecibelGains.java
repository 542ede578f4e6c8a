package wpcn.internal.cli.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.problem.PowerLimit;

/** What one more decibel of each power limit would add to a result's value, to first order. */
final class DecibelGains {
  /** The derivative of ln(power) in decibels. */
  private static final double LOG_PER_DECIBEL = Math.log(10) / 10;

  private DecibelGains() {}

  /**
   * {@return a line for maxPower, one for all of antennaPower, and one for each limit worth most}
   *
   * @param reached the limits that bind, of which {@code shown} get a line
   * @param amount writes a size of the value with its unit
   */
  static List<String> lines(
      Problem problem,
      ResultView result,
      List<PowerLimit> reached,
      int shown,
      DoubleFunction<String> amount) {
    DoubleFunction<String> signed = gain -> (gain < 0 ? "-" : "+") + amount.apply(Math.abs(gain));
    List<String> lines = new ArrayList<>();
    double total = LOG_PER_DECIBEL * problem.maxPower() * result.maxPowerGradient();
    lines.add(signed.apply(total) + " from maxPower");
    if (reached.stream().anyMatch(limit -> !limit.isGroup())) {
      double all =
          PowerLimit.of(problem).stream()
              .filter(limit -> !limit.isGroup())
              .mapToDouble(limit -> gain(result, limit))
              .sum();
      lines.add(signed.apply(all) + " from antennaPower at all antennas");
    }
    reached.stream()
        .sorted(Comparator.comparingDouble(limit -> -Math.abs(gain(result, limit))))
        .limit(shown)
        .forEach(limit -> lines.add(signed.apply(gain(result, limit)) + " from " + limit.name()));
    if (reached.size() > shown) {
      lines.add("and no more than that from each of the other " + (reached.size() - shown));
    }
    return lines;
  }

  private static double gain(ResultView result, PowerLimit limit) {
    double perWatt =
        limit.isGroup()
            ? result.antennaGroupsGradient(limit.index())
            : result.antennaPowerGradient(limit.index());
    return LOG_PER_DECIBEL * limit.watts() * perWatt;
  }
}
