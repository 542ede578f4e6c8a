package wpcn.internal.search.proof;

import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Solution;
import wpcn.internal.ipm.program.Duals;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.ipm.program.Program;
import wpcn.internal.model.GivenProblem;
import wpcn.internal.model.Network;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.ServedUsers;

/**
 * Keeps a proof in step with the search. Without a writer, nothing here does any work.
 *
 * <p>Cuts and trees are written as they arise. A bound that one leaf proves is only a {@link
 * Reason}, which is written at the end if it is the best.
 */
public final class Prover {
  /** A level is split off a little high, since a nearly flat curve magnifies its rounding. */
  private static final double ABOVE = 1 + 1e-12;

  private final GivenProblem given;
  private @Nullable ProofWriter writer;
  private boolean hasTree;

  /** The users whom the next tree leaves out, if they have changed. */
  private boolean @Nullable [] leftOut;

  public Prover(GivenProblem given) {
    this.given = given;
  }

  public void begin(@Nullable Writer out) {
    writer = out == null ? null : new ProofWriter(given, out);
    hasTree = false;
    leftOut = null;
  }

  public boolean isOn() {
    return writer != null;
  }

  /** That the users' needs exceed the cut at a point, for values above a level. */
  public Reason needs(Network network, ServedUsers served, Point point, double level) {
    return writer == null ? Reason.EVIDENT : new Reason(writer.cut(network, served, point), level);
  }

  /** The bound of a point's multipliers, all but ς multiplied by a factor. */
  public Reason dual(ServedUsers served, Point point, double factor) {
    return writer == null
        ? Reason.EVIDENT
        : new Reason(
            writer.cut(served.network, served, point)
                + writer.dualFields(served, point.duals, point.duals.energy, factor),
            0);
  }

  /** Likewise with another β for one user. */
  public Reason dual(ServedUsers served, Point point, int k, double energyDual) {
    if (writer == null) {
      return Reason.EVIDENT;
    }
    double[] energy = point.duals.energy.clone();
    energy[k] = energyDual;
    return new Reason(
        writer.cut(served.network, served, point)
            + writer.dualFields(served, point.duals, energy, 1),
        0);
  }

  /** The bound with these β, and with no multipliers of power. */
  public Reason withoutPower(ServedUsers served, Duals duals, double[] energyDuals) {
    return writer == null
        ? Reason.EVIDENT
        : new Reason(writer.dualFields(served, duals, energyDuals, 1), 0);
  }

  /** Why the bound of a relaxation's solution holds. */
  public Reason dual(Program program, Solution solution) {
    return program.isEmpty() ? Reason.EVIDENT : dual(program.served, solution.witness, 1);
  }

  /** That no allocation reaches a max-min level, by the multipliers of the logarithms. */
  public Reason level(
      ServedUsers served,
      Point point,
      double level,
      double[] logDuals,
      double timeDual,
      List<double[]> slopes) {
    return writer == null
        ? Reason.EVIDENT
        : new Reason(
            writer.cut(served.network, served, point)
                + writer.levelFields(served, level, logDuals, timeDual, slopes),
            0);
  }

  /** Starts a tree, and returns the box of the allocations with a max-min value above a level. */
  public int plant(ServedUsers served, double level) {
    restart();
    int box = 0;
    for (int k = 0; k < served.count; k++) {
      ScaledUser user = served.users[k];
      if (user.earns() && (level > 0 || served.mustWake(k))) {
        box = trim(box, user, ABOVE * level * user.weight, true, Reason.EVIDENT);
      }
    }
    return box;
  }

  private void restart() {
    boolean[] unpowered = leftOut;
    if (writer != null && unpowered != null) {
      writer.leaveOut(IntStream.range(0, given.userCount).filter(k -> unpowered[k]).toArray());
    } else if (writer != null && hasTree) {
      writer.restart();
    }
    leftOut = null;
    hasTree = true;
  }

  /** Returns the box that holds a user's outputs above a point. With no user, τ0 is split. */
  public int split(int box, @Nullable ScaledUser user, double at) {
    return writer == null ? 0 : writer.split(box, user, at);
  }

  /** Splits a box, closes the side below or above the point, and returns the other. */
  public int trim(int box, @Nullable ScaledUser user, double at, boolean below, Reason reason) {
    int above = split(box, user, at);
    close(below ? box : above, reason);
    return below ? above : box;
  }

  public void close(int box, Reason reason) {
    if (writer != null) {
      writer.leaf(box, reason);
    }
  }

  /** Writes that no allocation runs every circuit. */
  public void refute(Reason reason) {
    // Where users were about to be left out, it has been written already.
    if (leftOut == null) {
      refuteRest(reason);
    }
    leftOut = null;
  }

  /** Likewise for the users who are not left out. */
  public void refuteRest(Reason reason) {
    restart();
    close(0, reason);
  }

  /** After {@link #refute}: goes on with the other users. */
  public void leaveOut(boolean[] unpowered) {
    leftOut = unpowered;
  }

  /** Ends with the reason for the bound, or with null if the last tree shows it. */
  public void end(ServedUsers served, @Nullable Reason reason) {
    if (writer != null) {
      if (reason != null) {
        close(plant(served, reason.level()), reason);
      }
      writer.end();
    }
    writer = null;
  }
}
