package wpcn.internal.search.tree;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.InputCurve;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;
import wpcn.internal.model.Uplink;
import wpcn.internal.search.proof.Prover;
import wpcn.internal.search.proof.Reason;
import wpcn.internal.search.state.Node;

/**
 * Shrinks a node's box, using its multipliers, to the part that could still beat the cutoff.
 *
 * <p>The bound of {@link Duals} holds for each τ0 and each y_k separately, and for any multipliers.
 * Scaling all multipliers up or down tilts it in τ0, which tightens τ0. Lowering the multiplier of
 * a user who is too weak to be given time tilts it in that user's y, and shows that it needs little
 * more than its circuit's power.
 */
final class BoxTightener {
  /** The bound is curved in the scale of the multipliers, so the best tilt is about 2√gap. */
  private static final double TILT = 2;

  private static final double MAX_TILT = 0.5;

  /** A lowered multiplier aims just short of where the user would be given time. */
  private static final double SHORT_OF_SENDING = 0.98;

  private static final int NEWTON_STEPS = 3;

  /** A box keeps at least this share of its width, so that it stays well clear of rounding. */
  private static final double LEAST_WIDTH = 1e-3;

  private final Prover prover;

  /** Why the last part was cut away. If it was all that was left, that covers its edge too. */
  private Reason reason = Reason.EVIDENT;

  private double cutoff;
  private double send;
  private double charge;
  private double circuits;
  private double shortest;
  private double longest;

  BoxTightener(Prover prover) {
    this.prover = prover;
  }

  /** Returns false if nothing is left. The program's curves must be those of the node. */
  boolean tighten(Program program, Node node, double level) {
    ServedUsers served = program.served;
    Duals duals = node.start.duals;
    send = duals.send(served, 1);
    charge = duals.power;
    circuits = duals.circuits(served);
    for (int k = 0; k < served.count; k++) {
      charge += profit(program, duals, k);
    }
    cutoff = level - Duals.ROUNDING * (duals.power + Math.abs(charge) + send + circuits);
    reason = Reason.EVIDENT;
    longest = served.longestHarvestTime();
    shortest = longest;
    if (!served.isHarvestTimeFixed()) {
      shortest = program.harvestTimeFloor();
      double factor = 1 + Math.min(MAX_TILT, TILT * Math.sqrt(node.bound / level - 1));
      tightenHarvestTime(served, node, factor);
      tightenHarvestTime(served, node, 1 / factor);
    }
    boolean open = !(shortest > longest);
    for (int k = 0; open && k < served.count; k++) {
      open = tightenOutput(program, node, k);
    }
    if (!open) {
      prover.close(node.id, reason);
    }
    return open;
  }

  private static double profit(Program program, Duals duals, int k) {
    return program.curves[k].profit(duals.energy[k], duals.input[k], 0);
  }

  /** (1 − τ0) send + factor (τ0 charge − circuits) must exceed the cutoff. */
  private void tightenHarvestTime(ServedUsers served, Node node, double factor) {
    double scaledSend = node.start.duals.send(served, factor);
    double slope = factor * charge - scaledSend;
    double edge = (cutoff - (1 + Duals.ROUNDING) * scaledSend + factor * circuits) / slope;
    if (shortest <= longest && (slope > 0 ? edge > shortest : slope < 0 && edge < longest)) {
      shortest = slope > 0 ? edge : shortest;
      longest = slope > 0 ? longest : edge;
      reason = prover.dual(served, node.start, factor);
      node.id = prover.trim(node.id, null, edge, slope > 0, reason);
    }
  }

  private boolean tightenOutput(Program program, Node node, int k) {
    ScaledUser user = program.served.users[k];
    Duals duals = node.start.duals;
    double from = node.lower[k];
    double to = node.upper[k];
    node.lower[k] = Math.max(from, user.circuit / longest);
    cut(program, node, k, duals.energy[k]);
    // Harvested power adds ς_k to the objective, so the bound holds only for β_k ≥ ς_k.
    double least = program.served.charging ? duals.rate[k] : 0;
    double lowered = user.sends() ? breakEvenDual(user.uplink, duals, k) : least;
    if (lowered < duals.energy[k]) {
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

  /** About the β at which the user's term would be {@code send}, by Newton in log β. */
  private double breakEvenDual(Uplink uplink, Duals duals, int k) {
    double aim = SHORT_OF_SENDING * send / duals.rate[k];
    double dual = Math.min(duals.energy[k] / duals.rate[k], SHORT_OF_SENDING * uplink.gain(0));
    if (uplink.surplus(dual) >= aim) {
      return duals.energy[k];
    }
    for (int i = 0; i < NEWTON_STEPS; i++) {
      double step = (uplink.surplus(dual) - aim) / (dual * uplink.powerAt(dual));
      dual *= Math.exp(Math.max(-1, Math.min(1, step)));
    }
    return dual * duals.rate[k];
  }

  /**
   * With β_k changed to {@code multiplier}, the bound exceeds the cutoff only where multiplier·y −
   * π f(y) is at least some amount. The curve f is convex, so its tangent turns that into a limit
   * on y.
   */
  private void cut(Program program, Node node, int k, double dual) {
    Duals duals = node.start.duals;
    ScaledUser user = program.served.users[k];
    InputCurve curve = program.curves[k];
    double ofUser = user.sends() ? duals.rate[k] * user.uplink.surplus(dual / duals.rate[k]) : 0;
    double sending = Math.max(ofUser, send);
    double excess = cutoff - sending + circuits + (dual - duals.energy[k]) * user.circuit;
    double others = charge - profit(program, duals, k);
    double needed = excess / (excess > 0 ? longest : shortest) + sending - others;
    double y = node.start.outputs[k];
    double slope = dual - duals.input[k] * curve.slopeAt(y);
    double edge = y + (needed - dual * y + duals.input[k] * curve.at(y)) / slope;
    boolean open = node.lower[k] <= node.upper[k];
    if (open && (slope > 0 ? edge > node.lower[k] : slope < 0 && edge < node.upper[k])) {
      (slope > 0 ? node.lower : node.upper)[k] = edge;
      reason = prover.dual(program.served, node.start, k, dual);
      node.id = prover.trim(node.id, user, edge, slope > 0, reason);
    }
  }
}
