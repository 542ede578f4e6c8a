package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;

/**
 * The dual constraint D − Γ ⪰ 0 in the whole space, where the diagonal D sums each antenna's
 * multipliers of power, the total's among them.
 */
public final class DualSlack {
  /** The shift is found to within this factor. */
  private static final double RESOLUTION = 2.5;

  /** What a residual may yet gain, as a multiple of its square over Σ d_l p_l. */
  private static final double LOCAL_GAIN = 10;

  /** The multipliers of power are always shifted by this share of the gap, and by rounding. */
  private static final double LEAST_SHIFT = 0.05;

  private static final double ROUNDING = 1e-14;

  /** The shift is first sought at this multiple of the least one, and then in step with the gap. */
  private static final double FIRST_GUESS = 16;

  private static final double GUESS = 0.7;

  /** A shift that falls to this share of itself in one step shows that no direction is missing. */
  private static final double FALLING = 0.5;

  /** A shift that was not measured counts as this multiple of the least one. */
  private static final double USUAL_SHIFT = 100;

  private final Kernels kernels;
  private final Iterate iterate;

  /** What the multipliers of power must rise by, in value, for the constraint to hold. */
  public double shift;

  private double leastShift;
  private boolean violated;

  private final ScaledChannels scaled;
  private double[] diagonal = new double[0];
  private double[] caps = new double[0];
  private double[] tall = new double[0];
  private double[] work = new double[0];

  public DualSlack(Kernels kernels, Iterate iterate, ScaledChannels scaled) {
    this.scaled = scaled;
    this.kernels = kernels;
    this.iterate = iterate;
  }

  /** Takes the iterate's new program. */
  public void begin() {
    leastShift = 0;
    violated = false;
    if (iterate.needsSlack()) {
      shift = Double.POSITIVE_INFINITY;
      diagonal = Matrices.atLeast(diagonal, iterate.order);
      scaled.resize();
    }
  }

  /**
   * Sets the shift for the present iterate.
   *
   * @param wanted if not, a costly shift is left at +∞
   */
  public void update(boolean wanted) {
    if (iterate.form.hasFixedRank()) {
      estimateLocally();
      return;
    }
    double before = leastShift;
    double earlier = shift;
    double cost = iterate.limits.dualCost();
    boolean known = before > 0 && earlier < Double.POSITIVE_INFINITY;
    leastShift = LEAST_SHIFT * iterate.gap() / iterate.harvestTime + ROUNDING * cost;
    shift = Double.POSITIVE_INFINITY;
    if (wanted) {
      double guess = leastShift * (known ? GUESS * earlier / before : FIRST_GUESS);
      shift = measure(iterate.worst.whole(), iterate.worst.duals, guess);
    }
    double expected =
        FALLING * (known ? earlier : Math.min(FALLING * cost, USUAL_SHIFT * leastShift));
    violated = wanted && before > 0 && shift > Math.max(leastShift, expected);
  }

  /** Whether the shift is more than the least one, and has hardly fallen in the last step. */
  public boolean staysViolated() {
    return violated;
  }

  /**
   * Finds a shift that is proven enough: the least one, or not far more than is needed. The search
   * leaves a guess in ever longer strides, and then bisects.
   */
  private double measure(double[] channels, double[] duals, double guess) {
    double least = leastShift;
    boolean uniform = iterate.limits.limits.count == 0;
    if (uniform) {
      Arrays.fill(diagonal, 1);
      scaled.set(diagonal, channels, duals);
    }
    double low = 0;
    double tried = guess > RESOLUTION * least ? guess : least;
    double high = Double.POSITIVE_INFINITY;
    for (double stride = RESOLUTION;
        high > Math.max(least, 1.01 * RESOLUTION * low) && tried > 0 && Double.isFinite(tried);
        stride *= stride) {
      iterate.limits.spreadDuals(tried, diagonal);
      if (!uniform) {
        scaled.set(diagonal, channels, duals);
      }
      if (scaled.isBelow(uniform ? diagonal[0] : 1)) {
        high = tried;
      } else {
        low = tried;
      }
      tried =
          low == 0
              ? Math.max(least, high / stride)
              : Double.isFinite(high) ? Math.sqrt(low) * Math.sqrt(high) : low * stride;
    }
    return high;
  }

  /** After {@link #update}: a shift that is enough for other channels and their columns' π. */
  double shiftFor(double[] channels, double[] duals) {
    return measure(channels, duals, leastShift);
  }

  /** Writes D with half of the least shift, which leaves the other half for rounding. */
  void writeDiagonal(double[] into) {
    iterate.limits.spreadDuals(leastShift / 2, into);
  }

  /**
   * At a held rank D − Γ need not become positive. There the shift is no proof, but an estimate of
   * what is left to gain nearby, from the residual of (D − Γ) U = U Z.
   */
  private void estimateLocally() {
    BeamCone cone = iterate.cone;
    int n = iterate.order;
    int r = cone.rank;
    caps = Matrices.atLeast(caps, n);
    tall = Matrices.atLeast(tall, cone.basis.length);
    work = Matrices.atLeast(work, 2 * cone.capacity * Math.max(n, iterate.worst.width));
    iterate.limits.spreadDuals(0, diagonal);
    Matrices.adjoint(r, iterate.worst.width, iterate.worst.alongBeams, work);
    Matrices.scale(iterate.worst.width, r, iterate.worst.duals, work, null, work);
    kernels.times(n, iterate.worst.width, r, iterate.worst.whole(), work, tall);
    kernels.times(n, r, r, cone.basis, cone.dual, work);
    iterate.limits.inverseCaps(caps);
    double sum = 0;
    for (int at = 0; at < 2 * n * r; at++) {
      int i = at / 2 % n;
      double residual = diagonal[i] * cone.basis[at] - tall[at] - work[at];
      sum += cone.values[at / 2 / n] * residual * residual * Math.min(1, n / caps[i]);
    }
    shift = LOCAL_GAIN * sum / (iterate.harvestTime * Math.abs(iterate.limits.dualCost()));
  }
}
