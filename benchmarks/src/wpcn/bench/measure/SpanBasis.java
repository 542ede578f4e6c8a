package wpcn.bench.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;

/**
 * Without limits on antennas, the beams lie in the span of the downlinks, and wpcn works there. So
 * the peers get that smaller problem too, in the Gram-Schmidt basis, which also makes it sparser.
 */
final class SpanBasis {
  /** A downlink is in the span of those before it if no more than this share of it is left over. */
  private static final double DEPENDENT = 1e-9;

  /** Orthonormal vectors, each with its real and imaginary parts interleaved. */
  private final List<double[]> basis = new ArrayList<>();

  private SpanBasis() {}

  /** Takes a problem of tags, which have one antenna and no uplink. */
  static Problem reduce(Problem problem) {
    if (!problem.antennaPower().isEmpty()) {
      return problem;
    }
    SpanBasis span = new SpanBasis();
    int room = 2 * Math.min(problem.users().size(), problem.users().get(0).downlink().rows());
    List<double[]> coordinates =
        problem.users().stream()
            .map(tag -> span.add(tag.downlink().toInterleaved(), room))
            .toList();
    int order = span.basis.size();
    List<User> tags = new ArrayList<>();
    for (User tag : problem.users()) {
      double[] entries = Arrays.copyOf(coordinates.get(tags.size()), 2 * order);
      tags.add(tag.toBuilder(ComplexMatrix.ofInterleaved(order, 1, entries), null).build());
    }
    return problem.toBuilder().users(tags).build();
  }

  /** Extends the basis to hold this vector, which it overwrites, and returns its coordinates. */
  private double[] add(double[] rest, int room) {
    double[] coordinates = new double[room];
    double length = norm(rest);
    // A second pass restores the orthogonality that round-off takes from the first.
    for (int step = 0; step < 2 * basis.size(); step++) {
      int b = step % basis.size();
      double[] q = basis.get(b);
      double re = 0;
      double im = 0;
      for (int i = 0; i < q.length; i += 2) {
        re += q[i] * rest[i] + q[i + 1] * rest[i + 1];
        im += q[i] * rest[i + 1] - q[i + 1] * rest[i];
      }
      for (int i = 0; i < q.length; i += 2) {
        rest[i] -= re * q[i] - im * q[i + 1];
        rest[i + 1] -= re * q[i + 1] + im * q[i];
      }
      coordinates[2 * b] += re;
      coordinates[2 * b + 1] += im;
    }
    double left = norm(rest);
    if (left > DEPENDENT * length) {
      coordinates[2 * basis.size()] = left;
      basis.add(Arrays.stream(rest).map(x -> x / left).toArray());
    }
    return coordinates;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(Arrays.stream(vector).map(x -> x * x).sum());
  }
}
