package wpcn.internal.ipm;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.LimitRows;
import wpcn.internal.ipm.constraints.Retraction;
import wpcn.internal.ipm.constraints.ScaledChannels;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;
import wpcn.internal.model.ScaledUser;

/** Chooses the columns of a low-rank W: the first ones, those to add, and those to drop. */
final class RankRule {
  /** An error radius of this share of a user's best amplitude calls for beams of its own. */
  private static final double LARGE_ERROR = 0.2;

  private static final double HUGE_ERROR = 0.5;

  /**
   * To share out the power of N limited antennas among K users takes about this times √(KN) beams.
   */
  private static final double EVENING = 0.25;

  /** The fewest columns that are sought at a time. */
  private static final int FEW = 2;

  /** A user is shown if the beams reach this share of what its error cannot cancel. */
  private static final double SHOWN = 0.1;

  /**
   * The last of the first columns, and any that antenna limits add, are left out if they reach the
   * users this much less than the best.
   */
  private static final double FAINT = 0.22;

  /** A direction is added where Γ is at least this share of D. */
  private static final double WORTH_ADDING = 0.97;

  /** While Z is this share of Σ d_l p_l at the weakest column, no direction is likely missing. */
  private static final double AMPLE = 0.02;

  /** A column is idle if Z is this share of D there, and its power is small beside that. */
  private static final double IDLE = 0.15;

  /** The rank grows by at most this share of itself in one iteration. */
  private static final double GROWTH = 0.25;

  private final Iterate iterate;
  private final BeamCone cone;
  private final DualSlack slack;
  private final ScaledChannels scaled;
  private final Retraction retraction;
  private double[] diagonal = new double[0];
  private double[] wanted = new double[0];

  RankRule(Iterate iterate, DualSlack slack, ScaledChannels scaled, Retraction retraction) {
    this.retraction = retraction;
    this.iterate = iterate;
    cone = iterate.cone;
    this.slack = slack;
    this.scaled = scaled;
  }

  /**
   * Exact channels need at most √K beams. Errors add about one for every three users, but seldom
   * call for more than half of the space. Only huge ones do, up to a beam for each user.
   */
  static int firstRank(Program program) {
    return firstRank(program, EVENING);
  }

  private static int firstRank(Program program, double evening) {
    double beams = Math.sqrt(program.served.count) + 1;
    double further = 0;
    double errors = 0;
    for (int k = 0; k < program.served.count; k++) {
      double radius = program.served.users[k].radius;
      errors += Math.min(1, radius / LARGE_ERROR);
      further += Math.min(1, Math.max(0, radius / HUGE_ERROR - 1) / 3) * 2 / 3;
    }
    double even = evening * Math.sqrt(errors * program.limits.singles);
    beams =
        Math.max(beams + errors / 3, program.served.maxMin ? Math.min(program.columns, even) : 0);
    int half = (program.order + 1) / 2;
    return Math.min(program.order, (int) (Math.min(beams, half) + further));
  }

  /**
   * Starts from the directions that reach the users best for what the antennas may radiate. A user
   * whose error can cancel them all would have no gradient, so it gets further ones.
   */
  boolean placeFirst(double load) {
    int n = iterate.order;
    diagonal = Matrices.atLeast(diagonal, n);
    wanted = Matrices.atLeast(wanted, iterate.program.columns);
    iterate.limits.inverseCaps(diagonal);
    int most = firstRank(iterate.program);
    double power = n * iterate.harvestTime / most;
    while (markHidden()) {
      int count = scaled.findOutside(diagonal, iterate.program.channels, wanted, 0, most);
      int least = Math.max(FEW, Math.min(count, firstRank(iterate.program, 0)) - 1);
      while (count > least && scaled.gains[count - 1] < FAINT * scaled.gains[0]) {
        count--;
      }
      if (count == 0) {
        break;
      }
      for (int j = 0; j < count; j++) {
        cone.append(scaled.directions, j, power, 0);
      }
      iterate.limits.aimAtLoad(load, iterate.harvestTime);
      if (!retraction.restore()) {
        return false;
      }
      iterate.rotateChannels();
      iterate.evaluateBeams();
      power = Vectors.dot(n, iterate.limits.byAntenna, diagonal) / cone.rank;
      most = Math.max(FEW, cone.rank / 2);
    }
    return cone.rank > 0;
  }

  private boolean markHidden() {
    Arrays.fill(wanted, 0);
    boolean any = false;
    for (int k = 0; k < iterate.users; k++) {
      ScaledUser user = iterate.blocks[k].user;
      double all = 0;
      double shown = 0;
      for (int c = user.firstColumn; c < user.firstColumn + user.antennas; c++) {
        all += Matrices.columnPower(iterate.order, iterate.program.channels, c);
        shown += Matrices.columnPower(cone.rank, iterate.channels, c);
      }
      if (shown <= SHOWN * all + (1 - SHOWN) * user.radius * user.radius) {
        Arrays.fill(wanted, user.firstColumn, user.firstColumn + user.antennas, 1);
        any = true;
      }
    }
    return any;
  }

  /**
   * Adds centred columns where D − Γ is nearly singular or worse. Returns whether there are any.
   */
  boolean grow() {
    int r = cone.rank;
    int room = iterate.order - r;
    if (room <= 0 || !slack.staysViolated()) {
      return false;
    }
    LimitRows limits = iterate.limits;
    diagonal = Matrices.atLeast(diagonal, iterate.order);
    limits.spreadDuals(0, diagonal);
    int count =
        scaled.findOutside(
            diagonal,
            iterate.worst.whole(),
            iterate.worst.duals,
            WORTH_ADDING,
            Math.min(room, Math.max(FEW, (int) (GROWTH * r))));

    double mu = iterate.gap() / iterate.degree();
    double least = Math.sqrt(mu * r / (iterate.harvestTime * limits.dualCost()));
    for (int j = 0; j < count; j++) {
      double dual = Math.min(1, Math.max(least, Math.abs(1 - scaled.gains[j])));
      cone.append(scaled.directions, j, mu / dual, dual);
    }

    return count > 0;
  }

  /** Whether there are signs that the columns are too few. */
  boolean mayLack() {
    return slack.staysViolated()
        || !(cone.dualAt(cone.rank - 1) > AMPLE * iterate.limits.dualCost());
  }

  /** Drops the weakest columns while they are idle, but for one to turn towards what is missing. */
  void shrink() {
    int r = cone.rank;
    int n = iterate.order;
    double total = iterate.harvestTime * iterate.limits.dualCost();
    int used = r;
    diagonal = Matrices.atLeast(diagonal, n);
    iterate.limits.spreadDuals(0, diagonal);
    while (used > 1) {
      double cost = Matrices.columnPower(n, cone.basis, used - 1, diagonal);
      double unused = (cone.dualAt(used - 1) - cancelled(used - 1)) / cost;
      if (!(unused > IDLE && cone.values[used - 1] * cost * r < IDLE * unused * total)) {
        break;
      }
      used--;
    }
    if (used + 1 < r) {
      cone.setRank(used + 1);
    }
  }

  /**
   * How much Γ would rise along a column without it, going by the last evaluation. A faint beam
   * that draws a user's error is in use: dropped, it would at once be found missing.
   */
  private double cancelled(int column) {
    double sum = 0;
    for (int k = 0; k < iterate.users; k++) {
      sum += iterate.multipliers[k] * iterate.blocks[k].received.cancelledGain(column);
    }
    return sum;
  }
}
