package wpcn.internal.ipm.program;

import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.Logs;

/**
 * The received power f(y) that a program charges one user for harvesting y in [lower, upper]. It
 * stands in for the harvester's inverse Ψ in constraint C3a, h(W) ≥ τ0 f(z/τ0).
 *
 * <p>Up to {@code lineEnd} it is α + s·y − q·log(1 − y/M), which makes C3a an exponential cone.
 * Beyond that it is Ψ itself. For a table it is a {@link Polyline}.
 */
public final class InputCurve {
  /** The envelope's tangent point is found to this share of its distance from the pole at M. */
  private static final double TANGENT_ACCURACY = 1e-9;

  private static final int MAX_TANGENT_STEPS = 60;

  private enum Shape {
    CONE,
    ENVELOPE,
    EXACT,
    LINES
  }

  private HarvestCurve harvester = new HarvestCurve();
  private Shape shape = Shape.EXACT;
  private double intercept;
  private double gradient;
  private double logFactor;
  private double lineEnd;
  public final Polyline polyline = new Polyline();

  public double lower;
  public double upper;

  /** f(lower). */
  double leastInput;

  /** f, f′ and f″ at the point last evaluated. */
  public double value;

  public double slope;
  public double curvature;

  /**
   * A relaxation with one exponential cone: the chord of Ψ's concave term. A table gets its whole
   * convex hull.
   */
  public void setChord(HarvestCurve curve, double from, double to) {
    if (curve.isTable()) {
      setEnvelope(curve, from, to, Double.POSITIVE_INFINITY);
      return;
    }
    double start = curve.concavePart(from);
    double chord = (curve.concavePart(to) - start) / (to - from);
    set(Shape.CONE, curve, from, to, start - chord * from, chord, curve.convexFactor());
  }

  /** Ψ's tangent at {@code output}, as in the paper's linearisation. Neither safe nor a bound. */
  public void setLine(HarvestCurve curve, double from, double to, double output) {
    double tangent = curve.inputSlope(output);
    set(Shape.CONE, curve, from, to, curve.input(output) - tangent * output, tangent, 0);
  }

  /** A restriction with one exponential cone: the tangent of Ψ's concave term. */
  public void setTangent(HarvestCurve curve, double from, double to, double output) {
    double tangent = curve.concaveSlope(output);
    double start = curve.concavePart(output) - tangent * output;
    set(Shape.CONE, curve, from, to, start, tangent, curve.convexFactor());
  }

  /** Ψ itself, which is not convex below its inflection. */
  public void setExact(HarvestCurve curve, double from, double to) {
    shape = Shape.EXACT;
    harvester = curve;
    lower = from;
    upper = to;
    lineEnd = Double.NEGATIVE_INFINITY;
    leastInput = curve.input(from);
  }

  /** A restriction of a table that is exact around an output above {@code from}. */
  public void setMajorant(HarvestCurve curve, double from, double to, double output) {
    polyline.setMajorant(curve.table(), from, to, output);
    setLines(curve, from);
  }

  /** Holds a table's output within a negligible range, at the input of its lower end. */
  public void setLevel(HarvestCurve curve, double from, double to) {
    polyline.setLevel(curve.table(), from, to);
    setLines(curve, from);
  }

  private void setLines(HarvestCurve curve, double from) {
    shape = Shape.LINES;
    harvester = curve;
    lower = from;
    upper = polyline.end();
    leastInput = at(from);
  }

  /**
   * The tightest relaxation. For a formula it is a line from the lower end that touches Ψ, and then
   * Ψ.
   *
   * @param focus the output expected, near which a table's hull is exact, or NaN
   */
  public void setEnvelope(HarvestCurve curve, double from, double to, double focus) {
    if (curve.isTable()) {
      polyline.setHull(curve.table(), from, to, focus);
      setLines(curve, from);
      return;
    }
    setExact(curve, from, to);
    shape = Shape.ENVELOPE;
    if (from >= curve.inflection()) {
      return;
    }
    gradient = (curve.input(to) - leastInput) / (to - from);
    lineEnd = Double.POSITIVE_INFINITY;
    if (to > curve.inflection() && curve.inputSlope(to) > gradient) {
      lineEnd = touchingPoint();
      gradient = (curve.input(lineEnd) - leastInput) / (lineEnd - from);
    }
    intercept = leastInput - gradient * from;
    logFactor = 0;
  }

  /** Solves Ψ′(y)(y − lower) = Ψ(y) − Ψ(lower) by Newton's method inside a bracket. */
  private double touchingPoint() {
    double left = harvester.inflection();
    double right = upper;
    double y = (left + right) / 2;
    for (int i = 0; i < MAX_TANGENT_STEPS; i++) {
      double rise = harvester.inputSlope(y) * (y - lower);
      double excess = rise - (harvester.input(y) - leastInput);
      double step = -excess / (rise * harvester.inputBend(y));
      if (Math.abs(step) <= TANGENT_ACCURACY * (harvester.saturation() - y)) {
        break;
      }
      if (excess > 0) {
        right = y;
      } else {
        left = y;
      }
      y = y + step > left && y + step < right ? y + step : (left + right) / 2;
    }
    return y;
  }

  private void set(
      Shape kind, HarvestCurve curve, double from, double to, double alpha, double s, double q) {
    shape = kind;
    harvester = curve;
    lower = from;
    upper = to;
    intercept = alpha;
    gradient = s;
    logFactor = q;
    lineEnd = Double.POSITIVE_INFINITY;
    leastInput = at(from);
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }

  /** f(y). */
  public double at(double y) {
    if (shape == Shape.LINES) {
      return polyline.lineAt(polyline.lineOf(y), y);
    }
    return y > lineEnd ? harvester.input(y) : cone(intercept, gradient, logFactor, y);
  }

  private double cone(double alpha, double s, double q, double y) {
    double line = alpha + s * y;
    return q == 0 ? line : line - q * Logs.log1p(-y / harvester.saturation());
  }

  /** f′(y). */
  public double slopeAt(double y) {
    evaluate(y);
    return slope;
  }

  public void evaluate(double y) {
    if (shape == Shape.LINES) {
      int line = polyline.lineOf(y);
      value = polyline.lineAt(line, y);
      slope = polyline.slopes[line];
      curvature = 0;
      return;
    }
    value = at(y);
    if (y > lineEnd) {
      slope = harvester.inputSlope(y);
      curvature = slope * harvester.inputBend(y);
    } else {
      double pole = logFactor == 0 ? 0 : 1 / (harvester.saturation() - y);
      slope = gradient + logFactor * pole;
      curvature = logFactor * pole * pole;
    }
  }

  /** The number of rows that the curve takes. */
  public int lines() {
    return shape == Shape.LINES ? polyline.lines : 1;
  }

  /** Where to split the box of an envelope, given the relaxed output and the place wanted. */
  public double splitPoint(double relaxed, double wanted) {
    return shape == Shape.LINES ? polyline.splitPoint(harvester.table(), relaxed, wanted) : wanted;
  }

  public boolean isConvex() {
    return shape != Shape.EXACT;
  }

  /**
   * The largest gain·y − multiplier·f(y) over the box. For the exact curve, Ψ's concave term is
   * replaced by its tangent at {@code around}: the duality gap then closes at a local optimum.
   */
  public double profit(double gain, double dual, double around) {
    if (shape == Shape.LINES) {
      return polyline.profit(gain, dual);
    }
    if (shape == Shape.ENVELOPE) {
      // A curve and its convex envelope have the same conjugate.
      double y = harvester.mostProfitable(gain, dual, lower, upper);
      double earned = gain * (y + harvester.beyondCeiling(upper));
      return earned - dual * (y == lower ? leastInput : harvester.input(y));
    }
    if (shape == Shape.CONE) {
      return coneProfit(gain, dual, intercept, gradient, logFactor);
    }
    double tangent = harvester.concaveSlope(around);
    double start = harvester.concavePart(around) - tangent * around;
    return coneProfit(gain, dual, start, tangent, harvester.convexFactor());
  }

  private double coneProfit(double gain, double dual, double alpha, double s, double q) {
    double net = gain - dual * s;
    double y = lower;
    if (net > 0) {
      y =
          q == 0
              ? upper
              : Math.max(lower, Math.min(upper, harvester.saturation() - dual * q / net));
    }
    return gain * y - dual * cone(alpha, s, q, y);
  }
}
