package wpcn.internal.ipm;

import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.Plan;

/** Where a solve ended: enough to branch on, to bound with, and to start another solve from. */
public final class Point {
  /** All of W's eigenvectors, and the times. Its value is not set. */
  public final Plan plan = new Plan();

  public final Duals duals = new Duals();

  /** y_k = z_k / τ0, as the program's curves allow it. */
  public double[] outputs = new double[0];

  /** h_k(V). */
  public double[] received = new double[0];

  /** The objective on the program's curves. */
  public double objective;

  void resize(int order, int users) {
    plan.resize(order, order, users);
    outputs = Matrices.atLeast(outputs, users);
    received = Matrices.atLeast(received, users);
  }

  public void copyFrom(Point other) {
    plan.copyFrom(other.plan);
    copyAllButPlan(other);
  }

  public void copyAllButPlan(Point other) {
    int users = other.plan.userCount;
    outputs = Matrices.atLeast(outputs, users);
    received = Matrices.atLeast(received, users);
    duals.copyFrom(other.duals, users);
    System.arraycopy(other.outputs, 0, outputs, 0, users);
    System.arraycopy(other.received, 0, received, 0, users);
    objective = other.objective;
  }
}
