package wpcn.internal.ipm.newton;

import java.util.Arrays;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.ipm.constraints.ReceivedPower;
import wpcn.internal.ipm.constraints.UserBlock;
import wpcn.internal.ipm.constraints.WorstChannels;
import wpcn.internal.linalg.HeldMatrix;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The Lagrangian's gradient and curvature in a {@link BeamStep}, never formed as a matrix. With R =
 * ΔX UᴴG* + CᴴG*, the curvature is
 *
 * <pre>
 * Tr(ΔX X⁻¹ ΔX Z) + 2 Tr(Cᴴ (D − Γ) C X⁻¹)
 *     + Σ_k 2π_k [ Tr(R_kᴴ (X + ω_k)⁻¹ R_k) + ‖C UᴴG*_k‖² / ω_k − what the moving ω_k gives back ]
 * </pre>
 */
final class Curvature {
  /** At a fixed rank, D is raised by this share of the root of the relative gap. */
  private static final double FIXED_RANK_DAMPING = 0.5;

  /** From this ratio of K² to n on, a free Y saves more in the Schur complement than it costs. */
  private static final double MANY_USERS = 200;

  private final Kernels kernels;
  private final Iterate iterate;
  private final DualSlack slack;
  private final BeamCone cone;
  private final WorstChannels worst;

  /** Whether there is room outside U, and whether the {@link DiagonalModel}'s Y is free. */
  boolean turns;

  boolean free;

  /** G* if Y is free, and otherwise only its part outside U; n × m. */
  double[] frame = new double[0];

  final HeldMatrix heldFrame;
  final HeldMatrix heldBasis;
  private final HeldMatrix heldAlongBeams;

  /** Each m × r: the adjoints of UᴴG* and of its derivative in ω, and the 2π_k/(v_j + ω_k). */
  double[] alongBeams = new double[0];

  private double[] shifts = new double[0];
  double[] weights = new double[0];

  /** Σ 2π_k UᴴG*_k G*_kᴴU / ω_k, r × r. */
  double[] stiffness = new double[0];

  /** Of Tr((Γ − D) W). */
  final BeamStep gradient = new BeamStep();

  /** D, with its damping. */
  double[] damped = new double[0];

  private double[] perColumn = new double[0];
  private double[] perAntenna = new double[0];
  private double[] wide = new double[0];
  private double[] crossed = new double[0];
  private double[] square = new double[0];
  private double[] tall = new double[0];

  Curvature(Kernels kernels, Iterate iterate, DualSlack slack) {
    this.slack = slack;
    this.kernels = kernels;
    this.iterate = iterate;
    cone = iterate.cone;
    worst = iterate.worst;
    heldFrame = kernels.holdMatrix();
    heldBasis = kernels.holdMatrix();
    heldAlongBeams = kernels.holdMatrix();
  }

  private void resize() {
    int entries = worst.width * cone.capacity;
    turns = cone.rank < cone.order;
    free =
        turns
            && (iterate.limits.limits.count > 0
                || iterate.users * iterate.users > MANY_USERS * cone.order);
    frame = Matrices.atLeast(frame, 2 * cone.order * worst.width);
    alongBeams = Matrices.atLeast(alongBeams, 2 * entries);
    shifts = Matrices.atLeast(shifts, 2 * entries);
    weights = Matrices.atLeast(weights, entries);
    wide = Matrices.atLeast(wide, 2 * entries);
    crossed = Matrices.atLeast(crossed, 2 * entries);
    stiffness = Matrices.atLeast(stiffness, cone.dual.length);
    square = Matrices.atLeast(square, cone.dual.length);
    tall = Matrices.atLeast(tall, cone.basis.length);
    perColumn = Matrices.atLeast(perColumn, worst.width);
    perAntenna = Matrices.atLeast(perAntenna, cone.order);
    damped = Matrices.atLeast(damped, cone.order);
    gradient.resize(cone, 0, 0);
  }

  /** Takes the iterate's worst channels and multipliers, and sets the gradient. */
  void prepare() {
    resize();
    int n = cone.order;
    int m = worst.width;
    int r = cone.rank;
    Matrices.adjoint(r, m, worst.alongBeams, alongBeams);
    heldAlongBeams.set(r, m, worst.alongBeams);
    heldBasis.set(n, r, cone.basis);
    if (worst.exact) {
      Arrays.fill(weights, 0, m * r, 0);
      Arrays.fill(stiffness, 0, 2 * r * r, 0);
    } else {
      weighErrors();
    }
    if (turns) {
      if (free) {
        System.arraycopy(worst.whole(), 0, frame, 0, 2 * n * m);
      } else {
        worst.remove(iterate.channels, frame);
      }
      heldFrame.set(n, m, frame);
    }
    differentiate();
  }

  private void weighErrors() {
    int m = worst.width;
    int r = cone.rank;
    Matrices.adjoint(r, m, iterate.channels, shifts);
    for (int c = 0; c < m; c++) {
      ReceivedPower received = iterate.blocks[Math.max(0, worst.owners[c])].received;
      perColumn[c] = received.omega > 0 ? 2 * worst.duals[c] / received.omega : 0;
      for (int j = 0, at = c; j < r; j++, at += m) {
        weights[at] = 2 * worst.duals[c] * received.resolvent[j];
        shifts[2 * at] *= received.keptSlope[j];
        shifts[2 * at + 1] *= received.keptSlope[j];
      }
    }
    Matrices.scale(m, r, perColumn, alongBeams, null, wide);
    heldAlongBeams.times(r, wide, stiffness);
  }

  /**
   * Where Γ may exceed D outside U, a shift of D keeps the curvature positive and the turns short.
   */
  private double damping() {
    if (!iterate.form.hasFixedRank()) {
      return slack.shift < Double.POSITIVE_INFINITY ? slack.shift : 0;
    }
    double cost = Math.abs(iterate.limits.dualCost());
    return Math.min(cost, FIXED_RANK_DAMPING * Math.sqrt(cost * (iterate.gap() + slack.shift)));
  }

  private void differentiate() {
    int r = cone.rank;
    iterate.limits.spreadDuals(0, perAntenna);

    iterate.limits.spreadDuals(damping(), damped);
    Matrices.scale(worst.width, r, worst.duals, alongBeams, null, wide);
    heldAlongBeams.times(r, wide, gradient.inside);
    boolean hasLimits = free || iterate.limits.limits.count > 0;
    if (hasLimits) {
      Matrices.scale(cone.order, r, perAntenna, cone.basis, null, tall);
      heldBasis.adjointTimes(r, tall, square);
      Vectors.combine(2 * r * r, gradient.inside, -1, square, gradient.inside);
    }
    for (int j = 0; !hasLimits && j < r; j++) {
      gradient.inside[2 * (j + j * r)] -= perAntenna[0];
    }
    Matrices.symmetrise(r, 1, gradient.inside);
    if (turns) {
      heldFrame.times(r, wide, gradient.outside);
      for (int i = 0; i < 2 * cone.order * r; i++) {
        gradient.outside[i] = 2 * (gradient.outside[i] - (hasLimits ? tall[i] : 0));
      }
    }
  }

  /** Writes the curvature times a step. */
  void apply(BeamStep step, BeamStep result) {

    int m = worst.width;
    int r = cone.rank;
    if (turns) {
      heldFrame.adjointTimes(r, step.outside, crossed);
    }
    if (worst.exact) {
      Arrays.fill(wide, 0, 2 * m * r, 0);
      Arrays.fill(result.inside, 0, 2 * r * r, 0);
    } else {
      heldAlongBeams.adjointTimes(r, step.inside, wide);
      Vectors.combine(turns ? 2 * m * r : 0, wide, 1, crossed, wide);
      weigh();
      heldAlongBeams.times(r, wide, result.inside);
    }
    kernels.times(r, r, r, cone.dual, step.inside, square);
    for (int j = 0; j < r; j++) {
      for (int at = 2 * r * j; at < 2 * r * (j + 1); at++) {
        result.inside[at] += square[at] * cone.inverses[j];
      }
    }
    Matrices.symmetrise(r, 1, result.inside);
    if (turns) {
      applyOutside(step.outside, result.outside);
    }
  }

  private void applyOutside(double[] step, double[] result) {
    int n = cone.order;
    int m = worst.width;
    int r = cone.rank;

    for (int j = 0; j < r; j++) {
      for (int c = 0, at = 2 * j * m; c < m; c++, at += 2) {
        double weight = 2 * worst.duals[c] * cone.inverses[j];
        wide[at] -= weight * crossed[at];
        wide[at + 1] -= weight * crossed[at + 1];
      }
    }
    heldFrame.times(r, wide, result);
    if (worst.exact) {
      Arrays.fill(tall, 0, 2 * n * r, 0);
    } else {
      kernels.times(n, r, r, step, stiffness, tall);
    }
    for (int j = 0; j < r; j++) {
      for (int i = 0, at = 2 * j * n; i < n; i++, at += 2) {
        double weight = 2 * damped[i] * cone.inverses[j];
        result[at] += tall[at] + weight * step[at];
        result[at + 1] += tall[at + 1] + weight * step[at + 1];
      }
    }
  }

  /** Scales Rᴴ, and takes from each user's rows the multiple of dG*∕dω by which ω gives way. */
  private void weigh() {
    int m = worst.width;
    Matrices.rowDots(m, cone.rank, wide, shifts, perColumn);
    for (int k = 0; k < iterate.users; k++) {
      UserBlock block = iterate.blocks[k];
      int end = block.user.firstColumn + block.user.antennas;
      double sum = 0;
      for (int c = block.user.firstColumn; c < end; c++) {
        sum += perColumn[c];
      }
      double given = 4 * iterate.multipliers[k] * block.received.shiftWeight * sum;
      Arrays.fill(perColumn, block.user.firstColumn, end, given);
    }
    for (int c = 0; c < m; c++) {
      perColumn[c] = worst.owners[c] < 0 ? 0 : perColumn[c];
    }
    for (int j = 0; j < cone.rank; j++) {
      for (int c = 0, at = j * m; c < m; c++, at++) {
        wide[2 * at] = weights[at] * wide[2 * at] - perColumn[c] * shifts[2 * at];
        wide[2 * at + 1] = weights[at] * wide[2 * at + 1] - perColumn[c] * shifts[2 * at + 1];
      }
    }
  }
}
