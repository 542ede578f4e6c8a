package wpcn.internal.search;

import wpcn.internal.ipm.Point;
import wpcn.internal.ipm.Prices;
import wpcn.internal.model.Roster;

/**
 * Proves a local max-min optimum global, without branching.
 *
 * <p>The energy constraint is priced after taking logarithms, log(P_c + E_k) ≤ log τ0 + log y_k,
 * because log Φ is concave where Φ is not. E_k(τ) is the energy that user k needs to reach its
 * share of ν in time τ. For any c, π, κ ≥ 0, no allocation reaches ν if
 *
 * <pre>
 * Σ min_τ [c_k log(P_c + E_k(τ)) + κτ] + min_τ0 [κτ0 − Σ c_k log τ0] − κ
 *     > λ_max(Σ π_k G_k G_kᴴ) + Σ max_y [c_k log y − π_k Ψ(y)]
 * </pre>
 */
final class FairnessCertificate {
  /** The share of the inequality's slack that the bounds on the minima may use up. */
  private static final double SLACK_SHARE = 0.3;

  /** Where the proof fails, the level's excess is multiplied by this and it is tried again. */
  private static final double RETREAT = 3;

  private static final int MAX_RETREATS = 5;

  private static final int BISECTIONS = 24;

  private final SendingCost cost = new SendingCost();

  /**
   * The lowest level that the point's prices are found to exclude, from {@code level} up; +∞ if
   * there is none near.
   */
  double bound(Roster roster, Point point, double value, double level) {
    double excess = level - value;
    for (int i = 0; i <= MAX_RETREATS; i++) {
      double tried = i == 0 ? level : value + excess;
      if (slack(roster, point, tried) > 0) {
        return tried;
      }
      excess *= RETREAT;
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Narrows a box to the outputs that could reach the level. Where the proof falls short by some
   * amount, no user's c log y − πΨ(y) can be further than that below its maximum.
   */
  void confine(Roster roster, Point point, double level, Node box) {
    double shortfall = -slack(roster, point, level);
    for (int k = 0; k < roster.count && shortfall > 0; k++) {
      double peak = bestOutput(roster, point, k);
      double least = harvest(roster, point, k, peak) - shortfall;
      double inside = Math.min(peak, box.upper[k]);
      box.lower[k] = edge(roster, point, k, least, inside, box.lower[k]);
      box.upper[k] = edge(roster, point, k, least, inside, box.upper[k]);
    }
  }

  /** Bisects between the one peak and an end of the range, and errs towards the end. */
  private static double edge(
      Roster roster, Point point, int k, double least, double peak, double end) {
    double inside = peak;
    double outside = end;
    for (int i = 0; i < BISECTIONS; i++) {
      double y = (inside + outside) / 2;
      if (harvest(roster, point, k, y) < least) {
        outside = y;
      } else {
        inside = y;
      }
    }
    return outside;
  }

  /** At most the left side less the right; −∞ if the prices are of no use. */
  private double slack(Roster roster, Point point, double level) {
    Prices prices = point.prices;
    double harvestTime = point.plan.harvestTime;
    double total = 0;
    for (int k = 0; k < roster.count; k++) {
      total += logPrice(point, k);
    }
    // With τ0 free, this κ makes the point's τ0 the minimiser.
    double timePrice = (roster.isHarvestTimeFixed() ? prices.send(roster, 1) : total) / harvestTime;
    double slack = timePrice * (harvestTime - 1) - total * Math.log(harvestTime) - prices.power;
    double size = timePrice + prices.power;
    for (int k = 0; k < roster.count; k++) {
      cost.set(roster.users[k], level, logPrice(point, k), timePrice);
      double sending = cost.at(sendingPower(roster, point, k));
      double harvest = harvest(roster, point, k, bestOutput(roster, point, k));
      slack += sending - harvest;
      size += Math.abs(sending) + Math.abs(harvest);
    }
    slack -= Prices.ROUNDING * size;
    if (!(slack > 0 && slack < Double.POSITIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double accuracy = SLACK_SHARE * slack / roster.count;
    for (int k = 0; k < roster.count; k++) {
      cost.set(roster.users[k], level, logPrice(point, k), timePrice);
      slack -= cost.possibleSaving(sendingPower(roster, point, k), accuracy);
    }
    return slack;
  }

  /** c_k = β_k y_k. */
  private static double logPrice(Point point, int k) {
    return point.prices.energy[k] * point.outputs[k];
  }

  private static double sendingPower(Roster roster, Point point, int k) {
    double energy = point.plan.harvestTime * point.outputs[k] - roster.users[k].circuit;
    return energy / point.plan.times[k];
  }

  /** The y that maximises {@link #harvest}, over all that the user can harvest. */
  private static double bestOutput(Roster roster, Point point, int k) {
    return roster.users[k].curve.mostLogProfitable(
        logPrice(point, k), point.prices.input[k], roster.leastOutput(k), 1);
  }

  /** c log y − πΨ(y). */
  private static double harvest(Roster roster, Point point, int k, double y) {
    return logPrice(point, k) * Math.log(y)
        - point.prices.input[k] * roster.users[k].curve.input(y);
  }
}
