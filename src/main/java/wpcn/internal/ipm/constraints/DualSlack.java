package wpcn.internal.ipm.constraints;

import java.util.Arrays;
import wpcn.internal.linalg.Kernels;
import wpcn.internal.linalg.Matrices;
import wpcn.internal.linalg.Vectors;

/**
 * The dual constraint D − Γ ⪰ 0 in the whole space, where the diagonal D sums each antenna's
 * multipliers of power, the total's among them.
 *
 * <p>With A = D^(−1/2) G* diag(√π) it says that A's norm is at most 1. One Cholesky factorisation
 * on A's shorter side proves that, however unequal the antennas are.
 */
public final class DualSlack {
  /** The shift is found to within this factor. */
  private static final double RESOLUTION = 2.5;

  /** A direction this much weaker than the strongest is rounding error. */
  private static final double NEGLIGIBLE = 1e-12;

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

  /** D, with whatever shift was last asked for. */
  public double[] diagonal = new double[0];

  /** Left by {@link #findOutside}: columns x with xᴴDx = 1, and each one's xᴴΓx. */
  public double[] directions = new double[0];

  public double[] gains = new double[0];

  private int gramOrder;
  private double[] rowScales = new double[0];
  private double[] columnScales = new double[0];
  private double[] scaled = new double[0];
  private double[] tall = new double[0];
  private double[] gram = new double[0];
  private double[] identity = new double[0];
  private double[] work = new double[0];

  public DualSlack(Kernels kernels, Iterate iterate) {
    this.kernels = kernels;
    this.iterate = iterate;
  }

  /** Takes the iterate's new program. */
  public void begin() {
    leastShift = 0;
    violated = false;
    if (iterate.needsSlack()) {
      resize();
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

  private void resize() {
    int n = iterate.order;
    int m = iterate.program.columns;
    gramOrder = Math.min(n, m);
    shift = Double.POSITIVE_INFINITY;
    diagonal = Matrices.atLeast(diagonal, n);
    rowScales = Matrices.atLeast(rowScales, n);
    columnScales = Matrices.atLeast(columnScales, m);
    gains = Matrices.atLeast(gains, gramOrder);
    scaled = Matrices.atLeast(scaled, 2 * n * m);
    tall = Matrices.atLeast(tall, 2 * n * m);
    gram = Matrices.atLeast(gram, 2 * gramOrder * gramOrder);
    identity = Matrices.atLeast(identity, 2 * gramOrder * gramOrder);
    Matrices.setIdentity(gramOrder, identity);
    work = Matrices.atLeast(work, 2 * gramOrder * gramOrder);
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
      formGram(channels, duals);
    }
    double low = 0;
    double tried = guess > RESOLUTION * least ? guess : least;
    double high = Double.POSITIVE_INFINITY;
    for (double stride = RESOLUTION;
        high > Math.max(least, 1.01 * RESOLUTION * low) && tried > 0 && Double.isFinite(tried);
        stride *= stride) {
      iterate.limits.spreadDuals(tried, diagonal);
      if (!uniform) {
        formGram(channels, duals);
      }
      if (kernels.isPositive(gramOrder, identity, uniform ? -1 / diagonal[0] : -1, gram, work)) {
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

  /** As {@link #findOutside} in the whole space, for D with half of the least shift. */
  int findTight(double[] channels, double threshold) {
    reserveBasis();
    iterate.limits.spreadDuals(leastShift / 2, diagonal);
    scale(channels, iterate.worst.duals);
    gramOfScaled();
    return decompose(threshold, gramOrder);
  }

  /**
   * At a held rank D − Γ need not become positive. There the shift is no proof, but an estimate of
   * what is left to gain nearby, from the residual of (D − Γ) U = U Z.
   */
  private void estimateLocally() {
    BeamCone cone = iterate.cone;
    int n = iterate.order;
    int r = cone.rank;
    reserveBasis();
    iterate.limits.spreadDuals(0, diagonal);
    Matrices.adjoint(r, iterate.worst.width, iterate.worst.alongBeams, work);
    Matrices.scale(iterate.worst.width, r, iterate.worst.duals, work, null, work);
    kernels.times(n, iterate.worst.width, r, iterate.worst.whole(), work, directions);
    kernels.times(n, r, r, cone.basis, cone.dual, work);
    iterate.limits.inverseCaps(rowScales);
    double sum = 0;
    for (int at = 0; at < 2 * n * r; at++) {
      int i = at / 2 % n;
      double residual = diagonal[i] * cone.basis[at] - directions[at] - work[at];
      sum += cone.values[at / 2 / n] * residual * residual * Math.min(1, n / rowScales[i]);
    }
    shift = LOCAL_GAIN * sum / (iterate.harvestTime * Math.abs(iterate.limits.dualCost()));
  }

  private void formGram(double[] channels, double[] duals) {
    scale(channels, duals);
    gramOfScaled();
  }

  private void scale(double[] channels, double[] duals) {
    for (int i = 0; i < iterate.order; i++) {
      rowScales[i] = 1 / Math.sqrt(diagonal[i]);
    }
    for (int c = 0; c < iterate.program.columns; c++) {
      columnScales[c] = Math.sqrt(duals[c]);
    }
    Matrices.scale(
        iterate.order, iterate.program.columns, rowScales, channels, columnScales, scaled);
  }

  private void gramOfScaled() {
    int n = iterate.order;
    int m = iterate.program.columns;
    if (m < n) {
      kernels.adjointTimes(m, n, m, scaled, scaled, gram);
    } else {
      Matrices.adjoint(n, m, scaled, tall);
      kernels.times(n, m, n, scaled, tall, gram);
    }
  }

  /**
   * Finds the directions, orthogonal to U, in which Γ is strongest beside {@link #diagonal}, and
   * returns how many there are with a gain above a threshold.
   *
   * @param duals the π of each column of the channels
   */
  public int findOutside(double[] channels, double[] duals, double threshold, int most) {
    int n = iterate.order;
    reserveBasis();
    scale(channels, duals);
    if (iterate.cone.rank > 0 && !deflate()) {
      return 0;
    }
    gramOfScaled();
    if (threshold > 0 && kernels.isPositive(gramOrder, identity, -1 / threshold, gram, work)) {
      return 0;
    }
    return decompose(threshold, Math.min(most, n - iterate.cone.rank));
  }

  private int decompose(double threshold, int most) {
    int n = iterate.order;
    if (!kernels.eigen(gramOrder, gram, gains, work)) {
      return 0;
    }
    int count = 0;
    while (count < Math.min(most, gramOrder)
        && gains[count] > Math.max(threshold, NEGLIGIBLE * gains[0])) {
      columnScales[count] = gramOrder < n ? 1 / Math.sqrt(gains[count]) : 1;
      count++;
    }
    if (gramOrder < n) {
      kernels.times(n, gramOrder, count, scaled, work, tall);
    }

    Matrices.scale(n, count, rowScales, gramOrder < n ? tall : work, columnScales, directions);
    return count;
  }

  private void reserveBasis() {
    int most = iterate.cone.capacity;
    directions = Matrices.atLeast(directions, 2 * iterate.order * Math.max(most, gramOrder));
    work = Matrices.atLeast(work, 2 * most * Math.max(iterate.order, iterate.program.columns));
  }

  /** Takes from A its part in the span of D^(−1/2) U. */
  private boolean deflate() {
    int n = iterate.order;
    int m = iterate.program.columns;
    int r = iterate.cone.rank;

    for (int i = 0; i < 2 * n * r; i++) {
      directions[i] = iterate.cone.basis[i] * rowScales[i / 2 % n];
    }
    boolean uniform = iterate.limits.limits.count == 0;
    for (int j = 0; !uniform && j < r; j++) {
      if (!Matrices.orthonormalise(n, j, directions, NEGLIGIBLE, work, 0)) {
        return false;
      }
    }
    double[] basis = uniform ? iterate.cone.basis : directions;
    kernels.adjointTimes(r, n, m, basis, scaled, work);
    kernels.times(n, r, m, basis, work, tall);
    Vectors.combine(2 * n * m, scaled, -1, tall, scaled);
    return true;
  }
}
