package wpcn.internal.verify.claim;

import java.util.List;
import wpcn.ComplexMatrix;

/**
 * An allocation's times in seconds and covariances in watts, which may break any constraint.
 *
 * @param turns empty for the utility harvested-power, in which no user sends
 */
public record Schedule(double tau0, ComplexMatrix energyCovariance, List<Turn> turns) {
  /** No number may be larger, so that products of several stay finite. */
  static final double LARGEST = 1e30;

  /** One user's τ_k and Q_k. */
  public record Turn(double tau, ComplexMatrix covariance) {}

  public Schedule {
    turns = List.copyOf(turns);
  }
}
