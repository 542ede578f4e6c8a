package wpcn.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * A harvester's curve y = Φ(θ) and its inverse θ = Ψ(y), in any consistent units.
 *
 * <p>For the logistic model aΨ(y) = log(1 + y/c) − log(1 − y/M), with the knee c = M exp(−ab). The
 * first term is concave and the second convex. The linear model is Ψ(y) = y/η. A table has no
 * derivatives: programs work from its {@link #table corners}.
 */
public final class HarvestCurve {
  /** Each step keeps two thirds of the range, so this reaches the last digit. */
  private static final int TERNARY_STEPS = 100;

  /** Leaves M − y with seven digits, and costs a tenth of the smallest gap. */
  public static final double POLE_MARGIN = 1e-9;

  private boolean linear = true;

  /** M; infinite for the linear model and for tables. */
  private double saturation = Double.POSITIVE_INFINITY;

  /** a, or η for the linear model. */
  private double steepness = 1;

  private double knee = Double.POSITIVE_INFINITY;

  /** The points in watts, if this is a table. */
  private @Nullable PiecewiseCurve points;

  private final ScaledTable table = new ScaledTable();

  public void setTable(PiecewiseCurve curve) {
    setTable(curve, 1, 1);
  }

  private void setTable(PiecewiseCurve curve, double inputUnit, double outputUnit) {
    linear = false;
    saturation = Double.POSITIVE_INFINITY;
    points = curve;
    table.set(curve, inputUnit, outputUnit);
  }

  public boolean isTable() {
    return points != null;
  }

  /** The corners, if this is a table. */
  public ScaledTable table() {
    return table;
  }

  public void setLogistic(double m, double a, double b) {
    points = null;
    linear = false;
    saturation = m;
    steepness = a;
    knee = m * Math.exp(-a * b);
  }

  public void setLinear(double efficiency) {
    points = null;
    linear = true;
    saturation = Double.POSITIVE_INFINITY;
    steepness = efficiency;
    knee = Double.POSITIVE_INFINITY;
  }

  /**
   * Becomes {@code other}, which is in watts, with inputs and outputs counted in the given units.
   */
  public void setScaled(HarvestCurve other, double inputUnit, double outputUnit) {
    if (other.points != null) {
      setTable(other.points, inputUnit, outputUnit);
      return;
    }
    points = null;
    linear = other.linear;
    saturation = other.saturation / outputUnit;
    knee = other.knee / outputUnit;
    steepness = other.steepness * inputUnit / (linear ? outputUnit : 1);
  }

  public boolean isLinear() {
    return linear;
  }

  public double saturation() {
    return saturation;
  }

  /** The most that a program lets a user harvest; Ψ has a pole just above it. */
  public double ceiling() {
    return saturation * (1 - POLE_MARGIN);
  }

  /** What a bound over outputs up to {@code upper} misses, if that is the ceiling. */
  public double beyondCeiling(double upper) {
    return upper >= ceiling() ? saturation - upper : 0;
  }

  /** Φ(θ), in a form that keeps its digits at tiny inputs. */
  public double output(double input) {
    if (isTable()) {
      return table.output(input);
    }
    double x = steepness * input;
    if (linear) {
      return x;
    }
    double decay = Math.exp(-x);
    double rise = x < Logs.CANCELLATION ? -Math.expm1(-x) : 1 - decay;
    return saturation * rise / (1 + decay * saturation / knee);
  }

  /** Ψ(y): the input that gives this output; infinite from M on. */
  public double input(double output) {
    if (linear) {
      return output / steepness;
    }
    if (isTable()) {
      return table.input(output);
    }
    if (output >= saturation) {
      return Double.POSITIVE_INFINITY;
    }
    return Logs.log1p(output * (saturation + knee) / (knee * (saturation - output))) / steepness;
  }

  /** Ψ′(y). */
  public double inputSlope(double output) {
    if (linear) {
      return 1 / steepness;
    }
    return (saturation + knee) / (steepness * (knee + output) * (saturation - output));
  }

  /** Ψ″(y) / Ψ′(y). */
  public double inputBend(double output) {
    return linear
        ? 0
        : (2 * output + knee - saturation) / ((knee + output) * (saturation - output));
  }

  /** The output below which Ψ is concave and above which it is convex. */
  public double inflection() {
    return linear ? 0 : (saturation - knee) / 2;
  }

  /**
   * Whether the curve grows nearly exponentially here: past its knee, and short of its inflection.
   */
  public boolean isExponentialAt(double output) {
    return !isTable() && output > knee && output < inflection();
  }

  /** The concave term of Ψ, log(1 + y/c)/a; for the linear model, all of Ψ. */
  public double concavePart(double output) {
    return (linear ? output : Logs.log1p(output / knee)) / steepness;
  }

  /** The slope of {@link #concavePart}. */
  public double concaveSlope(double output) {
    return 1 / (linear ? steepness : steepness * (knee + output));
  }

  /** The factor 1/a of the convex term of Ψ, −log(1 − y/M); 0 for the linear model. */
  public double convexFactor() {
    return linear ? 0 : 1 / steepness;
  }

  /** The y in [lower, upper] that maximises gain·y − multiplier·Ψ(y). */
  public double mostProfitable(double gain, double dual, double lower, double upper) {
    if (linear) {
      return gain * steepness > dual ? upper : lower;
    }
    // Ψ′(y) = gain/multiplier is (c + y)(M − y) = product. Its larger root is the one local
    // maximum.
    double half = (saturation + knee) / 2;
    double product = dual * 2 * half / (gain * steepness);
    if (!(product < half * half)) {
      return lower;
    }
    double peak = saturation - product / (half + Math.sqrt(half * half - product));
    peak = Math.max(lower, Math.min(Math.min(upper, Math.nextDown(saturation)), peak));
    return gain * (peak - lower) > dual * (input(peak) - input(lower)) ? peak : lower;
  }

  /**
   * The y in [lower, upper] that maximises gain·log y − multiplier·Ψ(y). A formula has one peak.
   */
  public double mostLogProfitable(double gain, double dual, double lower, double upper) {
    if (isTable()) {
      return table.mostLogProfitable(gain, dual, lower, upper);
    }
    double peak;
    if (linear) {
      peak = gain * steepness / dual;
    } else {
      // y Ψ′(y) = gain/multiplier is y² + p y − cM = 0.
      double p = dual * (saturation + knee) / (gain * steepness) - (saturation - knee);
      double root = Math.sqrt(p * p + 4 * knee * saturation);
      peak = p > 0 ? 2 * knee * saturation / (p + root) : (root - p) / 2;
    }
    return Math.max(lower, Math.min(Math.min(upper, Math.nextDown(saturation)), peak));
  }

  /** The largest Φ(θ)/θ. The ratio has one peak, because Φ is convex and then concave. */
  public double peakEfficiency() {
    if (linear) {
      return steepness;
    }
    double low = 0;
    double high = saturation;
    for (int i = 0; i < TERNARY_STEPS; i++) {
      double left = low + (high - low) / 3;
      double right = high - (high - low) / 3;
      if (left / input(left) < right / input(right)) {
        low = left;
      } else {
        high = right;
      }
    }
    return high / input(high);
  }
}
