package wpcn.bench.measure;

import java.util.stream.DoubleStream;

/** Order statistics. Of no numbers they are NaN. */
public final class Percentiles {
  private final double[] sorted;

  public Percentiles(DoubleStream numbers) {
    sorted = numbers.sorted().toArray();
  }

  public static double median(DoubleStream numbers) {
    return new Percentiles(numbers).at(50);
  }

  /** For a rank from 0 to 100; between two numbers, their mean. */
  public double at(double rank) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double place = rank / 100 * (sorted.length - 1);
    return (sorted[(int) Math.floor(place)] + sorted[(int) Math.ceil(place)]) / 2;
  }
}
