package wpcn.internal.fit;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import wpcn.internal.chart.Axis;
import wpcn.internal.chart.LineChart;
import wpcn.internal.chart.Series;
import wpcn.internal.fit.curve.Reading;

/** Draws the readings and both models, on axes where equal distances are equal errors. */
public final class FitChart {
  private static final int SEGMENTS = 400;

  /** More markers than this merge into a band and only make the file large. */
  private static final int MAX_MARKERS = 2000;

  private static final double MILLIWATTS = 1e3;

  private FitChart() {}

  /** {@return the chart as SVG} */
  public static String svg(Fit fit, String title) {
    boolean log = fit.weighting() == Weighting.RELATIVE;
    Axis.Scale scale = log ? Axis.Scale.LOG : Axis.Scale.FROM_ZERO;
    double[] inputs = inputs(fit.readings(), log);
    return new LineChart(
            title,
            new Axis("Received power (mW)", scale),
            new Axis("Harvested power (mW)", scale),
            List.of(
                markers(fit.readings()),
                line(fit.modelName(), inputs, fit.harvester()::output, 0),
                line("linear", inputs, x -> fit.efficiency() * x, 1)))
        .svg();
  }

  private static double[] inputs(List<Reading> readings, boolean log) {
    DoubleSummaryStatistics range =
        readings.stream().mapToDouble(Reading::input).filter(x -> x > 0).summaryStatistics();
    double ratio = range.getMax() / range.getMin();
    double[] inputs = new double[SEGMENTS + 1];
    for (int i = 0; i <= SEGMENTS; i++) {
      double share = (double) i / SEGMENTS;
      inputs[i] = log ? range.getMin() * Math.pow(ratio, share) : range.getMax() * share;
    }
    return inputs;
  }

  private static Series markers(List<Reading> readings) {
    int stride = (readings.size() - 1) / MAX_MARKERS + 1;
    double[] x = new double[(readings.size() - 1) / stride + 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> MILLIWATTS * readings.get(i * stride).input());
    Arrays.setAll(y, i -> MILLIWATTS * readings.get(i * stride).output());
    return Series.markers(stride == 1 ? "measured" : "measured, 1 in " + stride, x, y, 2);
  }

  private static Series line(String name, double[] inputs, DoubleUnaryOperator model, int style) {
    return Series.line(
        name,
        Arrays.stream(inputs).map(x -> MILLIWATTS * x).toArray(),
        Arrays.stream(inputs).map(x -> MILLIWATTS * model.applyAsDouble(x)).toArray(),
        style);
  }
}
