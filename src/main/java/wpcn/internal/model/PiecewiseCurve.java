package wpcn.internal.model;

/**
 * A harvester given by points: straight lines join (0, 0) and the points, and past the last one the
 * output stays level. Inputs rise strictly and outputs never fall. Immutable.
 */
public final class PiecewiseCurve {
  /** The corners, the first of which is (0, 0). */
  private final double[] inputs;

  private final double[] outputs;

  /** Takes points that have been checked. The first may be (0, 0) itself. */
  public PiecewiseCurve(double[] pointInputs, double[] pointOutputs) {
    int skipped = pointInputs[0] == 0 ? 1 : 0;
    int count = pointInputs.length - skipped;
    inputs = new double[count + 1];
    outputs = new double[count + 1];
    System.arraycopy(pointInputs, skipped, inputs, 1, count);
    System.arraycopy(pointOutputs, skipped, outputs, 1, count);
  }

  public int corners() {
    return inputs.length;
  }

  public double inputAt(int corner) {
    return inputs[corner];
  }

  public double outputAt(int corner) {
    return outputs[corner];
  }

  /** Φ(θ). */
  public double output(double input) {
    return interpolate(inputs, outputs, inputs.length, input);
  }

  /** The largest Φ(θ)/θ, which is at a corner. */
  public double peakEfficiency() {
    double peak = 0;
    for (int i = 1; i < inputs.length; i++) {
      peak = Math.max(peak, outputs[i] / inputs[i]);
    }
    return peak;
  }

  /** The line through corners from (0, 0) on, at the first place where it reaches x. */
  static double interpolate(double[] xs, double[] ys, int count, double x) {
    int end = firstAtLeast(xs, count, x);
    if (end == 0 || end == count) {
      return ys[Math.min(end, count - 1)];
    }
    double share = (x - xs[end - 1]) / (xs[end] - xs[end - 1]);
    return share == 1 ? ys[end] : Math.min(ys[end], ys[end - 1] + share * (ys[end] - ys[end - 1]));
  }

  /** The first place in a sorted array whose value is at least x, or {@code count}. */
  static int firstAtLeast(double[] sorted, int count, double x) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
