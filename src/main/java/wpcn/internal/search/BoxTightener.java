package wpcn.internal.search;

import wpcn.internal.ipm.InputCurve;
import wpcn.internal.ipm.Prices;
import wpcn.internal.ipm.Program;
import wpcn.internal.model.Roster;
import wpcn.internal.model.Terminal;
import wpcn.internal.model.Uplink;

/**
 * Shrinks a node's box, using its prices, to the part that could still beat the cutoff.
 *
 * <p>The bound of {@link Prices} holds for each τ0 and each y_k separately, and for any prices.
 * Scaling all prices up or down tilts it in τ0, which confines τ0. Lowering the price of a user who
 * is too weak to be given time tilts it in that user's y, and shows that it needs little more than
 * its circuit's power.
 */
final class BoxTightener {
  /** The bound is curved in the scale of the prices, so the best tilt is about 2√gap. */
  private static final double TILT = 2;

  private static final double MAX_TILT = 0.5;

  /** A lowered price aims just short of making the user worth its time. */
  private static final double SHORT_OF_WORTH = 0.98;

  private static final int NEWTON_STEPS = 3;

  /** A box keeps at least this share of its width, so that it stays well clear of rounding. */
  private static final double LEAST_WIDTH = 1e-3;

  private double cutoff;
  private double send;
  private double charge;
  private double circuits;
  private double shortest;
  private double longest;

  /** Returns false if nothing is left. The program's curves must be those of the node. */
  boolean tighten(Program program, Node node, double level) {
    Roster roster = program.roster;
    Prices prices = node.start.prices;
    send = prices.send(roster, 1);
    charge = prices.power;
    circuits = 0;
    for (int k = 0; k < roster.count; k++) {
      charge += profit(program, prices, k);
      circuits += prices.energy[k] * roster.users[k].circuit;
    }
    cutoff = level - Prices.ROUNDING * (prices.power + Math.abs(charge) + send + circuits);
    longest = roster.longestHarvestTime();
    shortest = longest;
    if (!roster.isHarvestTimeFixed()) {
      shortest = program.harvestTimeFloor();
      double factor = 1 + Math.min(MAX_TILT, TILT * Math.sqrt(node.bound / level - 1));
      confineHarvestTime(prices.send(roster, factor), factor);
      confineHarvestTime(prices.send(roster, 1 / factor), 1 / factor);
    }
    boolean open = !(shortest > longest);
    for (int k = 0; open && k < roster.count; k++) {
      open = confineOutput(program, node, k);
    }
    return open;
  }

  private static double profit(Program program, Prices prices, int k) {
    return program.curves[k].profit(prices.energy[k], prices.input[k], 0);
  }

  /** (1 − τ0) send + factor (τ0 charge − circuits) must exceed the cutoff. */
  private void confineHarvestTime(double scaledSend, double factor) {
    double slope = factor * charge - scaledSend;
    double edge = (cutoff - scaledSend + factor * circuits) / slope;
    if (slope > 0 && edge > shortest) {
      shortest = edge;
    } else if (slope < 0 && edge < longest) {
      longest = edge;
    }
  }

  private boolean confineOutput(Program program, Node node, int k) {
    Terminal user = program.roster.users[k];
    Prices prices = node.start.prices;
    double from = node.lower[k];
    double to = node.upper[k];
    node.lower[k] = Math.max(from, user.circuit / longest);
    cut(program, node, k, prices.energy[k]);
    double lowered = user.sends() ? breakEvenPrice(user.uplink, prices, k) : 0;
    if (lowered < prices.energy[k]) {
      cut(program, node, k, lowered);
    }
    // A box that ends at the ceiling also stands for the outputs between that and saturation.
    if (node.lower[k] > node.upper[k] + user.curve.beyondCeiling(node.upper[k])) {
      return false;
    }
    node.lower[k] = Math.min(node.lower[k], node.upper[k]);
    double missing = LEAST_WIDTH * (to - from) - (node.upper[k] - node.lower[k]);
    if (missing > 0) {
      node.lower[k] = Math.max(from, node.lower[k] - missing);
      node.upper[k] = Math.min(to, node.upper[k] + missing);
    }
    return true;
  }

  /** About the β at which the user's time would be worth {@code send}, by Newton in log β. */
  private double breakEvenPrice(Uplink uplink, Prices prices, int k) {
    double aim = SHORT_OF_WORTH * send / prices.rate[k];
    double price = Math.min(prices.energy[k] / prices.rate[k], SHORT_OF_WORTH * uplink.gain(0));
    if (uplink.surplus(price) >= aim) {
      return prices.energy[k];
    }
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double step = (uplink.surplus(price) - aim) / (price * uplink.powerAt(price));
      price *= Math.exp(Math.max(-1, Math.min(1, step)));
    }
    return price * prices.rate[k];
  }

  /**
   * With β_k changed to {@code price}, the bound exceeds the cutoff only where price·y − π f(y) is
   * at least some amount. The curve f is convex, so its tangent turns that into a limit on y.
   */
  private void cut(Program program, Node node, int k, double price) {
    Prices prices = node.start.prices;
    Terminal user = program.roster.users[k];
    InputCurve curve = program.curves[k];
    double own = user.sends() ? prices.rate[k] * user.uplink.surplus(price / prices.rate[k]) : 0;
    double worth = Math.max(own, send);
    double excess = cutoff - worth + circuits + (price - prices.energy[k]) * user.circuit;
    double others = charge - profit(program, prices, k);
    double needed = excess / (excess > 0 ? longest : shortest) + worth - others;
    double y = node.start.outputs[k];
    double slope = price - prices.input[k] * curve.slopeAt(y);
    double edge = y + (needed - price * y + prices.input[k] * curve.at(y)) / slope;
    if (slope > 0 && edge > node.lower[k]) {
      node.lower[k] = edge;
    } else if (slope < 0 && edge < node.upper[k]) {
      node.upper[k] = edge;
    }
  }
}
