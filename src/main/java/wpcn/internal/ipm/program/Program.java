package wpcn.internal.ipm.program;

import java.util.Arrays;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.PowerLimits;
import wpcn.internal.model.ServedUsers;

/**
 * One program for the interior-point method, in the solver's units.
 *
 * <pre>
 * maximise    Σ w_k R_k  or  ν ≤ R_k / w_k,     R_k = τ_k r_k((z_k − P_c) / τ_k)
 * subject to  h_k(W) ≥ τ0 f_k(z_k / τ0)         (C3a and C3b)
 *             l_k τ0 ≤ z_k ≤ u_k τ0,  z_k ≥ P_c,  τ_k ≥ 0
 *             W ⪰ 0,  Tr W = τ0,  τ0 + Σ τ_k = 1
 * </pre>
 *
 * <p>Here W = τ0 V, and z_k is the energy harvested. Power and time are always worth using up, so
 * C1 and C2 are equalities. With power limits, Tr W ≤ τ0 and Σ_{i in group} W_ii ≤ p τ0. When the
 * utility is harvested power, τ0 = 1, there are no τ_k, and R_k = z_k.
 */
public final class Program {
  public ServedUsers served = new ServedUsers();
  public InputCurve[] curves = new InputCurve[0];

  /** The order of W. */
  public int order;

  public int columns;

  public PowerLimits limits = new PowerLimits();

  /** The downlinks side by side, order × columns. */
  public double[] channels = new double[0];

  public final Stage stage;

  public Program(Stage stage) {
    this.stage = stage;
  }

  /** Takes the users and their network's channels. Their curves have yet to be set. */
  public void setUsers(ServedUsers members) {
    served = members;
    order = members.network.order;
    columns = members.network.columns;
    limits = members.network.limits;
    channels = members.network.channels;
    int had = curves.length;
    if (had < members.count) {
      curves = Arrays.copyOf(curves, members.count);
      for (int k = had; k < members.count; k++) {
        curves[k] = new InputCurve();
      }
    }
  }

  /** Gives every user the convex envelope over all that it can harvest. */
  public void relaxWidest() {
    for (int k = 0; k < served.count; k++) {
      curves[k].setEnvelope(
          served.users[k].curve, served.leastOutput(k), served.mostOutput(k), Double.NaN);
    }
  }

  /** Likewise with chords, which make each user's C3a one exponential cone. */
  public void relaxToChords() {
    for (int k = 0; k < served.count; k++) {
      double least = served.users[k].circuit / served.longestHarvestTime();
      curves[k].setChord(served.users[k].curve, least, served.mostOutput(k));
    }
  }

  /** The least τ0 at which the boxes cover every circuit. */
  public double shortestHarvestTime() {
    double shortest = 0;
    for (int k = 0; k < served.count; k++) {
      shortest = Math.max(shortest, served.users[k].circuit / curves[k].upper);
    }
    return shortest;
  }

  /** For bounds: below this no τ0 is feasible, even with outputs above the ceiling. */
  public double harvestTimeFloor() {
    return shortestHarvestTime() * (1 - 2 * HarvestCurve.POLE_MARGIN);
  }

  /** Whether the boxes leave no room to cover the circuits. */
  public boolean isEmpty() {
    return !(shortestHarvestTime() < served.longestHarvestTime());
  }

  public boolean isConvex() {
    for (int k = 0; k < served.count; k++) {
      if (!curves[k].isConvex()) {
        return false;
      }
    }
    return true;
  }
}
