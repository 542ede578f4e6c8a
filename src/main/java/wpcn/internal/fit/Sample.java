package wpcn.internal.fit;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import wpcn.internal.fit.curve.Reading;

/** Readings with their weights: a model's cost is Σ (weight × (model − output))². */
final class Sample {
  final double[] inputs;
  final double[] weights;

  /** Weight × output. */
  final double[] targets;

  Sample(List<Reading> readings, Weighting weighting) {
    inputs = readings.stream().mapToDouble(Reading::input).toArray();
    weights = new double[inputs.length];
    targets = new double[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      double output = readings.get(i).output();
      weights[i] = weighting == Weighting.RELATIVE ? 1 / output : 1;
      targets[i] = weights[i] * output;
    }
  }

  int size() {
    return inputs.length;
  }

  /** {@return weight × model at each input} */
  double[] weighted(DoubleUnaryOperator model) {
    double[] shape = new double[size()];
    for (int i = 0; i < shape.length; i++) {
      shape[i] = weights[i] * model.applyAsDouble(inputs[i]);
    }
    return shape;
  }

  /** {@return the factor, not below 0, that brings a weighted shape nearest to the targets} */
  double bestScale(double[] shape) {
    double overlap = 0;
    double size = 0;
    for (int i = 0; i < shape.length; i++) {
      overlap += shape[i] * targets[i];
      size += shape[i] * shape[i];
    }
    return Math.max(0, overlap / size);
  }

  /** Summed from the residuals, since the expanded form cancels when the fit is good. */
  double cost(double scale, double[] shape) {
    double sum = 0;
    for (int i = 0; i < shape.length; i++) {
      double residual = scale * shape[i] - targets[i];
      sum += residual * residual;
    }
    return sum;
  }

  double rmsError(DoubleUnaryOperator model) {
    return Math.sqrt(cost(1, weighted(model)) / size());
  }
}
