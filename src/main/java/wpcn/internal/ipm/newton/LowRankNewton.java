package wpcn.internal.ipm.newton;

import java.util.function.BooleanSupplier;
import wpcn.internal.ipm.constraints.BeamCone;
import wpcn.internal.ipm.constraints.DualSlack;
import wpcn.internal.ipm.constraints.Iterate;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * Newton steps that also turn the beams, by preconditioned conjugate gradients.
 *
 * <p>The Newton matrix is P + E, where P is the {@link Preconditioner} and E is the {@link
 * Curvature} less P₀. E acts on ΔW alone, so every residual lies there. P·p and P₀·p are carried by
 * their recurrences, so the constraints' huge weights never multiply anything.
 */
public final class LowRankNewton implements NewtonSystem {
  /** The error that a step may keep, relative to its size, in the preconditioner's norm. */
  private static final double PREDICTOR_ERROR = 0.4;

  private static final double CORRECTOR_ERROR = 0.15;

  /**
   * That norm hardly sees faint beams, on which the dual constraint depends as much as on any. So
   * once that has stayed violated a few times, the errors are multiplied by this.
   */
  private static final double WHILE_VIOLATED = 0.03;

  private static final int MAX_VIOLATIONS = 4;

  private static final int MAX_PRODUCTS = 60;

  private final Iterate iterate;
  private final DualSlack slack;
  private final BooleanSupplier late;
  private final Curvature curvature;
  private final Preconditioner preconditioner;
  private boolean prepared;

  /** The step x, z = P⁻¹r and the direction p. */
  private final BeamStep step = new BeamStep();

  private final BeamStep correction = new BeamStep();
  private final BeamStep direction = new BeamStep();

  /** The residual r, P₀·z, P₀·p, P·p and E·p. */
  private final BeamStep residual = new BeamStep();

  private final BeamStep image = new BeamStep();
  private final BeamStep simple = new BeamStep();
  private final BeamStep preconditioned = new BeamStep();
  private final BeamStep excess = new BeamStep();

  /** E·x. The corrector starts from the predictor's, because the two steps are alike. */
  private final BeamStep excessOfStep = new BeamStep();

  private final BeamStep[] steps = {step, correction, direction};
  private final BeamStep[] gradients = {
    residual, image, simple, preconditioned, excess, excessOfStep
  };
  private double[] coordinates = new double[0];
  private final double error;
  private int violations;

  /**
   * Steps are cut short once {@code late} is true.
   *
   * @param error a factor on the error that a step may keep
   */
  public LowRankNewton(
      Kernels kernels, Iterate iterate, DualSlack slack, BooleanSupplier late, double error) {
    this.error = error;
    this.slack = slack;
    this.iterate = iterate;
    this.late = late;
    curvature = new Curvature(kernels, iterate, slack);
    preconditioner = new Preconditioner(kernels, iterate, curvature);
  }

  @Override
  public void begin() {
    violations = 0;
    preconditioner.schur.begin();
  }

  @Override
  public void prepare() {
    violations += slack.staysViolated() ? 1 : 0;
    curvature.prepare();
    prepared = preconditioner.prepare();
    for (BeamStep vector : steps) {
      vector.resize(
          iterate.cone,
          preconditioner.schur.count + MultiplierSystem.BORDER,
          preconditioner.schur.singles);
    }
    for (BeamStep vector : gradients) {
      vector.resize(iterate.cone, 0, 0);
    }
    coordinates = Matrices.atLeast(coordinates, iterate.cone.rhs.length);
  }

  @Override
  public boolean factor(boolean exact, double shift) {
    return prepared && preconditioner.system.factor(exact, shift);
  }

  @Override
  public void solve(boolean taken) {
    BeamCone cone = iterate.cone;
    int r = cone.rank;
    if (!taken) {
      excessOfStep.clear();
    }
    residual.set(curvature.gradient, -1, excessOfStep);
    cone.layout.toMatrix(cone.rhs, 0.5, image.inside);
    Vectors.combine(2 * r * r, residual.inside, 1, image.inside, residual.inside);
    preconditioner.solve(residual, true, step, image);
    refine(
        (violations > MAX_VIOLATIONS ? WHILE_VIOLATED * error : error)
            * (taken ? CORRECTOR_ERROR : PREDICTOR_ERROR));
    for (int l = 0; l < preconditioner.schur.singles; l++) {
      int row = iterate.limits.row + l;
      iterate.rows.slackStep[row] =
          preconditioner.singleAim(l) - step.singles[l] / iterate.rows.weight[row];
    }
    preconditioner.system.recover(step.reduced);
    cone.layout.toCoordinates(step.inside, 1, coordinates);
    cone.setStep(coordinates);
    cone.turn = curvature.turns ? step.outside : null;
  }

  /** Conjugate gradients from the preconditioner's own step. */
  private void refine(double tolerance) {
    double enough = tolerance * tolerance * step.dot(image);
    applyExcess(step, image);
    residual.set(excessOfStep, -1, excess);
    excessOfStep.set(excessOfStep, -1, residual);
    direction.clear();
    simple.clear();
    preconditioned.clear();
    double before = Double.POSITIVE_INFINITY;
    for (int count = 1; ; count++) {
      preconditioner.solve(residual, false, correction, image);
      double left = residual.dot(correction);
      if (!(left > enough) || count == MAX_PRODUCTS || late.getAsBoolean()) {
        break;
      }
      direction.set(correction, left / before, direction);
      simple.set(image, left / before, simple);
      preconditioned.set(residual, left / before, preconditioned);
      before = left;
      applyExcess(direction, simple);
      double bend = direction.dot(preconditioned) + direction.dot(excess);

      // On the true curves P can be positive definite where P + E is not.
      if (!(bend > 0)) {
        break;
      }
      step.set(step, left / bend, direction);
      excessOfStep.set(excessOfStep, left / bend, excess);
      residual.set(residual, -left / bend, excess);
      residual.set(residual, -left / bend, preconditioned);
    }
    // Along the heavy rows a residual hardly moves W, but it does move their multipliers.
    step.set(step, 1, correction);
  }

  private void applyExcess(BeamStep vector, BeamStep itsImage) {

    curvature.apply(vector, excess);
    excess.set(excess, -1, itsImage);
  }
}
