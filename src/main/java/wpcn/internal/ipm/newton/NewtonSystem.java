package wpcn.internal.ipm.newton;

/**
 * The derivatives in W at an {@link Iterate}, and the Newton steps that follow from them.
 *
 * <p>In W's eigenbasis the matrix is the form Σ_j d_jᴴ B_j d_j on the columns of ΔW, with B_j =
 * Z/v_j + Σ_k 2π_k A_k/(v_j + ω_k), less one outer product per user for the moving ω_k, plus what
 * {@link ReducedSystem} adds for the constraints.
 */
public interface NewtonSystem {
  /** Takes the iterate's new program. */
  void begin();

  /** Does the part of the factorisation that no retry changes. */
  void prepare();

  /**
   * Returns false if the matrix is not positive definite.
   *
   * @param exact whether to keep the curves' negative curvature
   * @param shift the share of itself to add to each diagonal entry
   */
  boolean factor(boolean exact, double shift);

  /**
   * Solves for the present right-hand sides, and hands each part of the iterate its step.
   *
   * @param taken false for the predictor, which only guides the corrector and may be rough
   */
  void solve(boolean taken);
}
