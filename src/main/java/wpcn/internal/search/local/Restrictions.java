package wpcn.internal.search.local;

import wpcn.internal.ipm.program.InputCurve;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/** Convex curves that never promise more than a harvester gives, and are exact at one output. */
public final class Restrictions {
  /** Inputs for the same output that differ by more than this factor span a plateau. */
  private static final double PLATEAU = 1 + 1e-9;

  /** An output, or an SNR, this far below a user's best adds nothing at any gap. */
  private static final double NOTHING = 1e-12;

  /** A table's box ends at this multiple of the output, or at this share of the user's best. */
  private static final double REACH = 2;

  private static final double LEAST_REACH = 1e-3;

  private Restrictions() {}

  /** Restricts every user of a program, at what it harvests under an evaluated plan. */
  public static void around(Program program, Plan plan) {
    ServedUsers served = program.served;
    for (int k = 0; k < served.count; k++) {
      HarvestCurve curve = served.users[k].curve;
      double output = Math.min(served.mostOutput(k), served.users[k].safeOutput(plan.received[k]));
      if (curve.isTable()) {
        table(program, k, output);
      } else {
        double reach = output + (1 - curve.concavePart(output)) / curve.concaveSlope(output);
        double most = Math.min(served.mostOutput(k), reach);
        program.curves[k].setTangent(curve, served.leastOutput(k), most, output);
      }
    }
  }

  /** The highest output that a table's restriction allows. A narrow box makes a start warmer. */
  static double reach(double output) {
    return Math.min(1, Math.max(LEAST_REACH, REACH * output));
  }

  /** Restricts one user, whose harvester is a table. */
  static void table(Program program, int k, double output) {
    ScaledUser user = program.served.users[k];
    InputCurve curve = program.curves[k];
    double least = program.served.leastOutput(k);
    double above = Math.max(output, Math.nextUp(least));
    if (output <= least && user.curve.input(above) > PLATEAU * user.curve.input(least)) {
      // The user stays on the plateau, or in the dead zone, where its box begins.
      double gain = user.sends() ? Math.max(1, user.uplink.gain(0)) : 1;
      curve.setLevel(user.curve, least, least + NOTHING / gain);
    } else if (least < 1) {
      curve.setMajorant(user.curve, least, reach(above), Math.min(1, above));
    } else {
      curve.setLevel(user.curve, least, 1);
    }
  }
}
