package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * A step ΔW = U ΔX Uᴴ + C Uᴴ + U Cᴴ with C orthogonal to U, or a gradient, which acts on one by the
 * sum of two dot products. A step that the {@link Preconditioner} made also carries what goes with
 * it.
 */
final class BeamStep {
  /** ΔX, r × r and Hermitian. */
  double[] inside = new double[0];

  /** C, n × r. */
  double[] outside = new double[0];

  /** What the {@link MultiplierSystem} finds, and the steps of the single antennas' multipliers. */
  double[] reduced = new double[0];

  double[] singles = new double[0];

  private int insideLength;
  private int outsideLength;
  private int reducedLength;
  private int singleLength;

  void resize(BeamCone cone, int reducedSize, int singleRows) {
    insideLength = 2 * cone.rank * cone.rank;
    outsideLength = cone.rank < cone.order ? 2 * cone.order * cone.rank : 0;
    reducedLength = reducedSize;
    singleLength = singleRows;
    inside = Matrices.atLeast(inside, 2 * cone.capacity * cone.capacity);
    outside = Matrices.atLeast(outside, 2 * cone.order * cone.capacity);
    reduced = Matrices.atLeast(reduced, reducedSize);
    singles = Matrices.atLeast(singles, cone.order);
  }

  void clear() {
    Arrays.fill(inside, 0, insideLength, 0);
    Arrays.fill(outside, 0, outsideLength, 0);
    Arrays.fill(reduced, 0, reducedLength, 0);
    Arrays.fill(singles, 0, singleLength, 0);
  }

  double dot(BeamStep other) {
    return Vectors.dot(insideLength, inside, other.inside)
        + Vectors.dot(outsideLength, outside, other.outside);
  }

  /** Becomes x + factor · y. Either may be this one. */
  void set(BeamStep x, double factor, BeamStep y) {
    Vectors.combine(insideLength, x.inside, factor, y.inside, inside);
    Vectors.combine(outsideLength, x.outside, factor, y.outside, outside);
    Vectors.combine(reducedLength, x.reduced, factor, y.reduced, reduced);
    Vectors.combine(singleLength, x.singles, factor, y.singles, singles);
  }
}
