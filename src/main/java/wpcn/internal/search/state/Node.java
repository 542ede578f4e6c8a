package wpcn.internal.search.state;

import wpcn.internal.ipm.program.Point;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.search.proof.Reason;

/** A box of harvested powers that the branch and bound has yet to rule out. */
public final class Node {
  public double[] lower = new double[0];
  public double[] upper = new double[0];

  /** No allocation in the box has a higher value. */
  public double bound;

  /** For the proof: why that is so, and the box's number. */
  public Reason reason = Reason.EVIDENT;

  public int id;

  /** Whether the box is back in the queue to be solved more closely. */
  public boolean revisited;

  /** The parent's solution. */
  public final Point start = new Point();

  public void resize(int users) {
    lower = Matrices.atLeast(lower, users);
    upper = Matrices.atLeast(upper, users);
  }

  public void copyFrom(Node other, int users) {
    resize(users);
    System.arraycopy(other.lower, 0, lower, 0, users);
    System.arraycopy(other.upper, 0, upper, 0, users);
    bound = other.bound;
    reason = other.reason;
    revisited = other.revisited;
    start.copyFrom(other.start);
  }
}
