package wpcn.internal.search.state;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Plan;
import wpcn.internal.model.ServedUsers;

/**
 * All that one solve hands to the next: starts for a problem of the same shape. A solve that did
 * not come to its end hands on nothing.
 */
public final class WarmStart {
  private final boolean wanted;
  private final Point point = new Point();
  private final Plan sendable = new Plan();
  private int[] members = new int[0];
  private boolean stored;
  private boolean maxMin;
  private boolean charging;
  private boolean ended;

  public WarmStart(boolean wanted) {
    this.wanted = wanted;
  }

  public void beginSolve() {
    if (!ended) {
      stored = false;
      sendable.clear();
    }
    ended = false;
  }

  public void endSolve() {
    ended = true;
  }

  public void store(ServedUsers served, Point solution) {
    if (!wanted) {
      return;
    }
    if (members.length < served.count) {
      members = new int[served.count];
    }
    for (int k = 0; k < served.count; k++) {
      members[k] = signature(served, k);
    }
    point.copyFrom(solution);
    maxMin = served.maxMin;
    charging = served.charging;
    stored = true;
  }

  /** The stored solution if it fits, once; otherwise null. */
  public @Nullable Point recall(ServedUsers served) {
    boolean fits =
        stored
            && maxMin == served.maxMin
            && charging == served.charging
            && point.duals.fits(served.network.limits)
            && point.plan.order == served.network.order
            && point.plan.userCount == served.count;
    for (int k = 0; fits && k < served.count; k++) {
      fits = members[k] == signature(served, k);
    }
    stored = false;
    return fits ? point : null;
  }

  private static int signature(ServedUsers served, int k) {
    return 2 * served.users[k].index + (served.users[k].earns() ? 1 : 0);
  }

  /** Keeps the answer of a search for few beams. */
  public void storeSendable(Plan plan) {
    if (wanted) {
      sendable.copyFrom(plan);
    }
  }

  /** That answer if it fits; otherwise null. */
  public @Nullable Plan recallSendable(ServedUsers served) {
    boolean fits =
        sendable.isFeasible()
            && sendable.order == served.network.order
            && sendable.userCount == served.count
            && sendable.beamCount <= served.network.given.transmitter.maxBeams;
    return fits ? sendable : null;
  }
}
