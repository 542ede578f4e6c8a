package wpcn.internal.search;

import org.jspecify.annotations.Nullable;
import wpcn.internal.ipm.Point;
import wpcn.internal.model.Network;
import wpcn.internal.model.Roster;

/** The last solve's solution, kept as a start for the next one if that has the same shape. */
final class WarmStart {
  private final Point point = new Point();
  private int[] members = new int[0];
  private boolean stored;
  private boolean maxMin;

  void store(Roster roster, Point solution) {
    if (members.length < roster.count) {
      members = new int[roster.count];
    }
    for (int k = 0; k < roster.count; k++) {
      members[k] = signature(roster, k);
    }
    point.copyFrom(solution);
    maxMin = roster.maxMin;
    stored = true;
  }

  /** The stored solution if it fits, once; otherwise null. */
  @Nullable Point recall(Network network, Roster roster) {
    boolean fits =
        stored
            && maxMin == roster.maxMin
            && point.plan.order == network.order
            && point.plan.userCount == roster.count;
    for (int k = 0; fits && k < roster.count; k++) {
      fits = members[k] == signature(roster, k);
    }
    stored = false;
    return fits ? point : null;
  }

  private static int signature(Roster roster, int k) {
    return 2 * roster.users[k].index + (roster.users[k].sends() ? 1 : 0);
  }
}
