package wpcn.internal.search.tree;

import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.InputCurve;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Matrices;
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
 * more than its circuit's power. At the extremes, the multipliers of power alone cap what each user
 * can harvest, and those of energy alone show what it must.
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

  /** Less than this share of a box is not worth a step in the proof. */
  private static final double WORTHWHILE = 0.01;

  /** A cap leaves this share of the power spare, for the rounding in a change of units. */
  private static final double SPARE_POWER = 1 + 1e-9;

  private final Prover prover;

  /** Each β_k, lowered as far as that costs nothing, and each π_k Ψ_k at the box's lower end. */
  private double[] lowered = new double[0];

  private double[] demands = new double[0];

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
    lowered = Matrices.atLeast(lowered, served.count);
    demands = Matrices.atLeast(demands, served.count);
    boolean open = !(shortest > longest);
    for (int k = 0; open && k < served.count; k++) {
      open = tightenOutput(program, node, k);
    }
    open = open && capByPower(served, node) && raiseByValue(served, node);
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
    lowered[k] =
        Math.min(duals.energy[k], user.sends() ? breakEvenDual(user.uplink, duals, k) : least);
    if (lowered[k] < duals.energy[k]) {
      cut(program, node, k, lowered[k]);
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
    // A parent's output may lie outside the box, where the curve is not convex.
    double y = Math.max(curve.lower(), Math.min(curve.upper(), node.start.outputs[k]));
    double slope = dual - duals.input[k] * curve.slopeAt(y);
    double edge = y + (needed - dual * y + duals.input[k] * curve.at(y)) / slope;
    boolean open = node.lower[k] <= node.upper[k];
    if (open && (slope > 0 ? edge > node.lower[k] : slope < 0 && edge < node.upper[k])) {
      (slope > 0 ? node.lower : node.upper)[k] = edge;
      reason = prover.dual(program.served, node.start, k, dual);
      node.id = prover.trim(node.id, user, edge, slope > 0, reason);
    }
  }

  /** Σ π_k Ψ_k(y_k) is at most the term of power. Returns false if nothing is left. */
  private boolean capByPower(ServedUsers served, Node node) {
    Duals duals = node.start.duals;
    double spare = SPARE_POWER * duals.power;
    for (int k = 0; k < served.count; k++) {
      demands[k] = duals.input[k] * served.users[k].curve.input(node.lower[k]);
      spare -= demands[k];
    }
    if (spare < 0) {
      reason = prover.needs(served.network, served, node.start, 0);
      return false;
    }
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      double input = (spare + demands[k]) / duals.input[k];
      double width = node.upper[k] - node.lower[k];
      double edge =
          Math.max(SPARE_POWER * user.curve.output(input), node.lower[k] + LEAST_WIDTH * width);
      if (edge < node.upper[k] - WORTHWHILE * width && user.curve.input(edge) >= input) {
        node.upper[k] = edge;
        node.id =
            prover.trim(
                node.id, user, edge, false, prover.needs(served.network, served, node.start, 0));
      }
    }
    return true;
  }

  /**
   * With no multipliers of power, (1 − τ0) send + τ0 Σ β_k y_k − circuits must exceed the cutoff.
   * Returns false if nothing is left.
   */
  private boolean raiseByValue(ServedUsers served, Node node) {
    double[] rates = node.start.duals.rate;
    double sending = 0;
    double harvest = 0;
    double excess = cutoff;
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      if (user.sends()) {
        sending = Math.max(sending, rates[k] * user.uplink.surplus(lowered[k] / rates[k]));
      }
      harvest += lowered[k] * (node.upper[k] + user.curve.beyondCeiling(node.upper[k]));
      excess += (lowered[k] - (served.charging ? rates[k] : 0)) * user.circuit;
    }
    excess -= sending + Duals.ROUNDING * (sending + harvest);
    double spare = harvest - sending - excess / (excess > 0 ? longest : shortest);
    if (spare < 0) {
      reason = prover.withoutPower(served, node.start.duals, lowered);
      return false;
    }
    for (int k = 0; k < served.count; k++) {
      double width = node.upper[k] - node.lower[k];
      double edge = node.upper[k] - Math.max(spare / lowered[k], LEAST_WIDTH * width);
      if (edge > node.lower[k] + WORTHWHILE * width) {
        node.lower[k] = edge;
        node.id =
            prover.trim(
                node.id,
                served.users[k],
                edge,
                true,
                prover.withoutPower(served, node.start.duals, lowered));
      }
    }
    return true;
  }
}
