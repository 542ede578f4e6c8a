package wpcn.internal.search;

import wpcn.internal.ipm.Point;
import wpcn.internal.linalg.Matrices;

/** A box of harvested powers that the branch and bound has yet to rule out. */
final class Node {
  double[] lower = new double[0];
  double[] upper = new double[0];

  /** No allocation in the box has a higher value. */
  double bound;

  /** For the proof: why that is so, and the box's number. */
  Reason reason = Reason.EVIDENT;

  int id;

  /** Whether the box is back in the queue to be solved more closely. */
  boolean revisited;

  /** The parent's solution. */
  final Point start = new Point();

  void resize(int users) {
    lower = Matrices.atLeast(lower, users);
    upper = Matrices.atLeast(upper, users);
  }

  void copyFrom(Node other, int users) {
    resize(users);
    System.arraycopy(other.lower, 0, lower, 0, users);
    System.arraycopy(other.upper, 0, upper, 0, users);
    bound = other.bound;
    reason = other.reason;
    revisited = other.revisited;
    start.copyFrom(other.start);
  }
}
