package wpcn.internal.model;

import wpcn.internal.linalg.Matrices;

/**
 * A {@link PiecewiseCurve} in the solver's units, with its inverse.
 *
 * <p>Ψ(y) is the least input that gives the output y. It jumps just above each plateau, and above 0
 * if there is a dead zone. Segment i joins the corners i − 1 and i.
 */
public final class ScaledTable {
  /** 0.1% above the last input, and a hair more, so that no round number lies on the border. */
  private static final double AT_END = 1.001 + 1e-9;

  private int count;
  private double[] inputs = new double[0];
  private double[] outputs = new double[0];

  void set(PiecewiseCurve curve, double inputUnit, double outputUnit) {
    count = curve.corners();
    inputs = Matrices.atLeast(inputs, count);
    outputs = Matrices.atLeast(outputs, count);
    for (int i = 0; i < count; i++) {
      inputs[i] = curve.inputAt(i) / inputUnit;
      outputs[i] = curve.outputAt(i) / outputUnit;
    }
  }

  public int corners() {
    return count;
  }

  public double inputAt(int corner) {
    return inputs[corner];
  }

  public double outputAt(int corner) {
    return outputs[corner];
  }

  double output(double input) {
    return PiecewiseCurve.interpolate(inputs, outputs, count, input);
  }

  /** Ψ(y); infinite above the last output. */
  public double input(double output) {
    return output > outputs[count - 1]
        ? Double.POSITIVE_INFINITY
        : PiecewiseCurve.interpolate(outputs, inputs, count, output);
  }

  /** The first corner whose output is at least y, or {@link #corners} if there is none. */
  public int cornerReaching(double output) {
    return PiecewiseCurve.firstAtLeast(outputs, count, output);
  }

  /** Ψ′ on a segment; infinite on a plateau. */
  public double inputSlope(int segment) {
    double rise = outputs[segment] - outputs[segment - 1];
    return rise > 0 ? (inputs[segment] - inputs[segment - 1]) / rise : Double.POSITIVE_INFINITY;
  }

  boolean isPastEnd(double input) {
    return isPast(inputs[count - 1], input);
  }

  /** Whether an input is above a table's last by more than a solver's aim at that point. */
  public static boolean isPast(double lastInput, double input) {
    return input > AT_END * lastInput;
  }

  /** Whether some inputs above 0 give nothing. */
  public boolean hasDeadZone() {
    return outputs[1] == 0;
  }

  /** The y in [lower, upper] that maximises gain·log y − dual·Ψ(y): the best of the segments'. */
  double mostLogProfitable(double gain, double dual, double lower, double upper) {
    double best = lower;
    double most = gain * Math.log(lower) - dual * input(lower);
    for (int i = Math.max(1, cornerReaching(lower)); i < count && outputs[i - 1] < upper; i++) {
      double slope = inputSlope(i);
      double y = Math.min(Math.min(upper, outputs[i]), gain / (dual * slope));
      if (y > outputs[i - 1] && y > lower) {
        double profit = gain * Math.log(y) - dual * (inputs[i - 1] + slope * (y - outputs[i - 1]));
        if (!(profit <= most)) {
          most = profit;
          best = y;
        }
      }
    }
    return best;
  }
}
