package wpcn.internal.search.state;

import wpcn.internal.ipm.program.Point;
import wpcn.internal.model.ServedUsers;

/** The solution of a program with its multipliers, or none. */
public final class Optimum {
  /** Which program was solved. */
  public enum Kind {
    NONE,

    /** The objective on the true curves. */
    LOCAL,

    /** The power margin, for stand-ins of the users. */
    MARGIN
  }

  public final Point point = new Point();
  private Kind kind = Kind.NONE;

  /** The index in the problem of each of the point's users. */
  private int[] members = new int[0];

  public Kind kind() {
    return kind;
  }

  public int member(int k) {
    return members[k];
  }

  public void clear() {
    kind = Kind.NONE;
  }

  public void set(Kind solved, ServedUsers served, Point solution) {
    kind = solved;
    point.copyFrom(solution);
    members = members.length < served.count ? new int[served.count] : members;
    for (int k = 0; k < served.count; k++) {
      members[k] = served.users[k].index;
    }
  }
}
