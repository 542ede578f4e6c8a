package wpcn.internal.search.methods;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.Network;
import wpcn.internal.model.ServedUsers;

/** The last solve's solution, kept as a start for the next one if that has the same shape. */
final class WarmStart {
  private final Point point = new Point();
  private int[] members = new int[0];
  private boolean stored;
  private boolean maxMin;
  private boolean charging;

  void store(ServedUsers served, Point solution) {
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
  @Nullable Point recall(Network network, ServedUsers served) {
    boolean fits =
        stored
            && maxMin == served.maxMin
            && charging == served.charging
            && point.duals.fits(network.limits)
            && point.plan.order == network.order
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
}
