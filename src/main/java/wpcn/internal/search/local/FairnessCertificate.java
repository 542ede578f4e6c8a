package wpcn.internal.search.local;

import java.util.ArrayList;
import java.util.List;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.search.proof.Prover;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Node;

/**
 * Proves a local max-min optimum global, without branching.
 *
 * <p>The energy constraint is dualised after taking logarithms, log(P_c + E_k) ≤ log τ0 + log y_k,
 * because log Φ is concave where Φ is not. E_k(τ) is the energy that user k needs to reach its
 * share of ν in time τ. For any c, π, κ ≥ 0, no allocation reaches ν if
 *
 * <pre>
 * Σ min_τ [c_k log(P_c + E_k(τ)) + κτ] + min_τ0 [κτ0 − Σ c_k log τ0] − κ
 *     > power + Σ max_y [c_k log y − π_k Ψ(y)]
 * </pre>
 *
 * <p>Here power is that of {@link Duals}. A table's logarithm need not be concave. The proof is
 * then still valid, but may fall short.
 */
final class FairnessCertificate {
  /** The share of the inequality's slack that the bounds on the minima may use up. */
  private static final double SLACK_SHARE = 0.3;

  /** Where the proof fails, the level's excess is multiplied by this and it is tried again. */
  private static final double RETREAT = 3;

  private static final double ROOMY = 0.7;

  private static final int MAX_RETREATS = 5;

  private static final int BISECTIONS = 24;

  private final SendingCost cost = new SendingCost();
  private final Prover prover;

  /** Of the last {@link #slack}: κ, each c_k, and for a proof each user's tangents. */
  private double timeDual;

  private double[] logDuals = new double[0];
  private final List<double[]> slopes = new ArrayList<>();

  FairnessCertificate(Prover prover) {
    this.prover = prover;
  }

  /** The leaf for the level that was tried last. */
  Reason reason(ServedUsers served, Point point, double level) {
    return prover.level(served, point, level, logDuals, timeDual, slopes);
  }

  /**
   * The lowest level that the point's multipliers are found to exclude, from just below {@code
   * level} up; +∞ if there is none near.
   */
  double bound(ServedUsers served, Point point, double value, double level) {
    double excess = level - value;
    // A bound closer than is asked for leaves room to tidy the plan.
    if (slack(served, point, value + ROOMY * excess, false) > 0) {
      return value + ROOMY * excess;
    }
    for (int i = 0; i <= MAX_RETREATS; i++) {
      double tried = i == 0 ? level : value + excess;
      if (slack(served, point, tried, false) > 0) {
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
  void tighten(ServedUsers served, Point point, double level, Node box) {
    double shortfall = -slack(served, point, level, true);
    for (int k = 0;
        k < served.count && shortfall > 0 && shortfall < Double.POSITIVE_INFINITY;
        k++) {
      double peak = bestOutput(served, point, k);
      double least = harvest(served, point, k, peak) - shortfall;
      double inside = Math.min(peak, box.upper[k]);
      double lower = edge(served, point, k, least, inside, box.lower[k]);
      double upper = edge(served, point, k, least, inside, box.upper[k]);
      if (lower > box.lower[k]) {
        box.id = prover.trim(box.id, served.users[k], lower, true, reason(served, point, level));
        box.lower[k] = lower;
      }
      if (upper < box.upper[k]) {
        box.id = prover.trim(box.id, served.users[k], upper, false, reason(served, point, level));
        box.upper[k] = upper;
      }
    }
  }

  /** Bisects between the highest peak and an end of the range, and errs towards the end. */
  private double edge(
      ServedUsers served, Point point, int k, double least, double peak, double end) {
    double inside = peak;
    double outside = end;
    for (int i = 0; i < BISECTIONS; i++) {
      double y = (inside + outside) / 2;
      double best = bestOutput(served, point, k, Math.min(y, outside), Math.max(y, outside));
      if (harvest(served, point, k, best) < least) {
        outside = y;
      } else {
        inside = y;
      }
    }
    return outside;
  }

  /**
   * At most the left side less the right; −∞ if the multipliers are of no use.
   *
   * @param evenIfShort whether a result below 0 is of any interest
   */
  private double slack(ServedUsers served, Point point, double level, boolean evenIfShort) {
    Duals duals = point.duals;
    double harvestTime = point.plan.harvestTime;
    double total = 0;
    logDuals = Matrices.atLeast(logDuals, served.count);
    for (int k = 0; k < served.count; k++) {
      logDuals[k] = logDual(served, point, k);
      total += logDuals[k];
    }
    // With τ0 free, this κ makes the point's τ0 the minimiser.
    timeDual = (served.isHarvestTimeFixed() ? duals.send(served, 1) : total) / harvestTime;
    double slack =
        timeDual * (harvestTime - 1) - total * Math.log(harvestTime) - duals.provenPower();
    double size = timeDual + duals.power;
    for (int k = 0; k < served.count; k++) {
      cost.set(served.users[k], level, logDuals[k], timeDual);
      double sending = cost.at(sendingPower(served, point, k));
      double harvest = harvest(served, point, k, bestOutput(served, point, k));
      slack += sending - harvest;
      size += Math.abs(sending) + Math.abs(harvest);
    }
    slack -= Duals.ROUNDING * size;
    if (!Double.isFinite(slack) || (slack <= 0 && !evenIfShort)) {
      return Double.NEGATIVE_INFINITY;
    }
    double accuracy = SLACK_SHARE * Math.abs(slack) / served.count;
    slopes.clear();
    for (int k = 0; k < served.count; k++) {
      cost.set(served.users[k], level, logDuals[k], timeDual);
      slack -= cost.possibleSaving(sendingPower(served, point, k), accuracy);
      if (prover.isOn()) {
        slopes.add(cost.slopes());
      }
    }
    return slack;
  }

  /**
   * c_k = β_k y_k, which at an optimum is π_k y_k Ψ′(y_k). Well below its inflection a steep Ψ is
   * nearly a logarithm, so the least mismatch would carry the maximum over y far away. There the
   * second form is taken.
   */
  private static double logDual(ServedUsers served, Point point, int k) {
    HarvestCurve curve = served.users[k].curve;
    double y = point.outputs[k];
    return y
        * (curve.isExponentialAt(y)
            ? point.duals.input[k] * curve.inputSlope(y)
            : point.duals.energy[k]);
  }

  private static double sendingPower(ServedUsers served, Point point, int k) {
    double energy = point.plan.harvestTime * point.outputs[k] - served.users[k].circuit;
    return energy / point.plan.times[k];
  }

  /** The y that maximises {@link #harvest}, over all that the user can harvest. */
  private double bestOutput(ServedUsers served, Point point, int k) {
    return bestOutput(served, point, k, served.leastOutput(k), 1);
  }

  private double bestOutput(ServedUsers served, Point point, int k, double from, double to) {
    return served.users[k].curve.mostLogProfitable(logDuals[k], point.duals.input[k], from, to);
  }

  /** c log y − πΨ(y). */
  private double harvest(ServedUsers served, Point point, int k, double y) {
    return logDuals[k] * Math.log(y) - point.duals.input[k] * served.users[k].curve.input(y);
  }
}
