package wpcn.internal.proof;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import wpcn.Harvester;

/** A harvester's curve y = Φ(θ) in watts, and the least input Ψ(y) that gives an output. */
sealed interface Rectifier {
  static Rectifier of(Harvester harvester) {
    if (harvester instanceof Harvester.Logistic curve) {
      double knee = curve.saturation() * Math.exp(-curve.steepness() * curve.threshold());
      return new Sigmoid(curve.saturation(), curve.steepness(), knee);
    }
    if (harvester instanceof Harvester.Table table) {
      return new Corners(fromZero(table.inputs()), fromZero(table.outputs()));
    }
    return new Line(((Harvester.Linear) harvester).efficiency());
  }

  private static double[] fromZero(double[] values) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(values)).toArray();
  }

  double harvest(double input);

  /** Infinite for an output that is never reached. */
  double input(double output);

  /** Every local maximum of ratio · y − Ψ(y), or of ratio · log y − Ψ(y), and maybe more points. */
  double[] peaks(double ratio, boolean logarithmic);

  /** Φ(θ) = ηθ. */
  record Line(double efficiency) implements Rectifier {
    @Override
    public double harvest(double input) {
      return efficiency * input;
    }

    @Override
    public double input(double output) {
      return output / efficiency;
    }

    @Override
    public double[] peaks(double ratio, boolean logarithmic) {
      return new double[] {ratio * efficiency};
    }
  }

  /** aΨ(y) = log(1 + y/c) − log(1 − y/M), so that Ψ′(y) = (M + c) / (a (c + y) (M − y)). */
  record Sigmoid(double m, double a, double c) implements Rectifier {
    @Override
    public double harvest(double input) {
      return -m * Math.expm1(-a * input) / (1 + Math.exp(-a * input) * m / c);
    }

    @Override
    public double input(double y) {
      return y >= m ? Double.POSITIVE_INFINITY : Math.log1p(y / c * (m + c) / (m - y)) / a;
    }

    /** The larger root of Ψ′(y) = ratio, or of y Ψ′(y) = ratio. Both equations are quadratic. */
    @Override
    public double[] peaks(double ratio, boolean logarithmic) {
      double q = (m + c) / (a * ratio);
      double peak;
      if (logarithmic) {
        double p = q - (m - c);
        double root = Math.hypot(p, 2 * Math.sqrt(c * m));
        peak = p > 0 ? 2 * c * m / (p + root) : (root - p) / 2;
      } else {
        double half = (m + c) / 2;
        peak = m - q / (half + Math.sqrt(half * half - q));
      }
      return new double[] {Math.min(peak, Math.nextDown(m))};
    }
  }

  /** Straight lines through points, from (0, 0) on, and level past the last. */
  final class Corners implements Rectifier {
    private final double[] inputs;
    private final double[] outputs;

    Corners(double[] inputs, double[] outputs) {
      this.inputs = inputs;
      this.outputs = outputs;
    }

    @Override
    public double harvest(double input) {
      return follow(inputs, outputs, input, outputs[outputs.length - 1]);
    }

    @Override
    public double input(double output) {
      return follow(outputs, inputs, output, Double.POSITIVE_INFINITY);
    }

    /** The y where the line through the points first reaches x. */
    private static double follow(double[] xs, double[] ys, double x, double beyond) {
      int low = 0;
      int high = xs.length;
      while (high - low > 1) {
        int middle = (low + high) / 2;
        low = xs[middle] < x ? middle : low;
        high = xs[middle] < x ? high : middle;
      }
      if (x <= 0 || high == xs.length) {
        return x <= 0 ? 0 : beyond;
      }
      return Math.min(
          ys[high], ys[low] + (x - xs[low]) / (xs[high] - xs[low]) * (ys[high] - ys[low]));
    }

    @Override
    public double[] peaks(double ratio, boolean logarithmic) {
      double[] peaks = Arrays.copyOf(outputs, (logarithmic ? 2 : 1) * outputs.length);
      for (int i = 1; logarithmic && i < outputs.length; i++) {
        peaks[outputs.length + i] =
            ratio * (outputs[i] - outputs[i - 1]) / (inputs[i] - inputs[i - 1]);
      }
      return peaks;
    }
  }
}
