package wpcn;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import wpcn.internal.model.HarvestCurve;
import wpcn.internal.model.PiecewiseCurve;

/** The curve Φ that turns received radio power into harvested power. */
public sealed interface Harvester {
  /** {@return the harvested power in watts, for a received power in watts} */
  double output(double input);

  /** {@return the largest ratio of output to input; above 1 the curve is not physical} */
  double peakEfficiency();

  /**
   * The saturating curve Φ(θ) = M (1 − exp(−aθ)) / (1 + exp(−a(θ − b))).
   *
   * @param saturation M, the most that can be harvested, in watts
   * @param steepness a, per watt
   * @param threshold b, the input at which the curve is steepest, in watts; may be 0
   */
  record Logistic(double saturation, double steepness, double threshold) implements Harvester {
    /** Past this a·b, exp(−ab) squared is no longer a normal double. */
    private static final double MAX_EXPONENT = 300;

    /** Checks the parameters. */
    public Logistic {
      Checks.positive("M", saturation);
      Checks.positive("a", steepness);
      Checks.nonNegative("b", threshold);
      if (steepness * threshold > MAX_EXPONENT) {
        throw new InvalidProblemException(
            "b",
            "a·b must be at most 300 (a per watt, b in watts), but is " + steepness * threshold);
      }
    }

    @Override
    public double output(double input) {
      return curve().output(input);
    }

    @Override
    public double peakEfficiency() {
      return curve().peakEfficiency();
    }

    private HarvestCurve curve() {
      HarvestCurve curve = new HarvestCurve();
      curve.setLogistic(saturation, steepness, threshold);
      return curve;
    }
  }

  /**
   * The line Φ(θ) = ηθ.
   *
   * @param efficiency η, above 0 and at most 1
   */
  record Linear(double efficiency) implements Harvester {
    /** Checks the parameter. */
    public Linear {
      Checks.efficiency("efficiency", efficiency);
    }

    @Override
    public double output(double input) {
      return efficiency * input;
    }

    @Override
    public double peakEfficiency() {
      return efficiency;
    }
  }

  /**
   * A curve given by points, such as a measured one. Straight lines in watts join (0, 0) and the
   * points, and past the last point the output stays level. Immutable.
   */
  final class Table implements Harvester {
    /** The most points in a table. */
    public static final int MAX_POINTS = 1000;

    private final double[] inputs;
    private final double[] outputs;
    final PiecewiseCurve curve;

    /**
     * Checks and copies the points.
     *
     * @param inputs received powers in watts, each above the one before
     * @param outputs the powers harvested there, none below the one before
     */
    public Table(double[] inputs, double[] outputs) {
      this.inputs = Checks.given("input", inputs).clone();
      this.outputs = Checks.given("output", outputs).clone();
      Checks.table(this.inputs, this.outputs);
      curve = new PiecewiseCurve(this.inputs, this.outputs);
    }

    /** {@return a copy of the points' inputs, in watts} */
    public double[] inputs() {
      return inputs.clone();
    }

    /** {@return a copy of the points' outputs, in watts} */
    public double[] outputs() {
      return outputs.clone();
    }

    @Override
    public double output(double input) {
      return curve.output(input);
    }

    @Override
    public double peakEfficiency() {
      return curve.peakEfficiency();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Table table
          && Arrays.equals(inputs, table.inputs)
          && Arrays.equals(outputs, table.outputs);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(inputs) + Arrays.hashCode(outputs);
    }

    @Override
    public String toString() {
      return "Table[inputs="
          + Arrays.toString(inputs)
          + ", outputs="
          + Arrays.toString(outputs)
          + "]";
    }
  }
}
