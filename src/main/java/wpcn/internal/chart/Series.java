package wpcn.internal.chart;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One named set of points in a {@link LineChart}.
 *
 * @param colour which colour and marker shape to use, from 0
 * @param dash which dash pattern to use, from 0; 0 is solid with filled markers
 */
public record Series(String name, List<DataPoint> points, Ink ink, int colour, int dash) {
  /** What is drawn for a series. */
  public enum Ink {
    LINE,
    MARKERS,
    BOTH,
    /** A faint line beside a curve of the same colour. Those of one name share a legend entry. */
    FAINT,
    /** Grey rings that single out points of other series. */
    RINGS
  }

  /** A point whose error bar reaches from {@code low} to {@code high}. */
  public record DataPoint(double x, double y, double low, double high) {}

  public Series {
    points = List.copyOf(points);
  }

  /** A smooth curve. Both its colour and its dashes follow {@code style}, counted from 0. */
  public static Series line(String name, double[] x, double[] y, int style) {
    return new Series(name, points(x, y), Ink.LINE, style, style);
  }

  /** Measurements, marked and joined. Colour and shape follow {@code style}, counted from 0. */
  public static Series joined(String name, double[] x, double[] y, int style) {
    return new Series(name, points(x, y), Ink.BOTH, style, 0);
  }

  /** Measurements, not joined. Colour and shape follow {@code style}, counted from 0. */
  public static Series markers(String name, double[] x, double[] y, int style) {
    return new Series(name, points(x, y), Ink.MARKERS, style, 1);
  }

  private static List<DataPoint> points(double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .mapToObj(i -> new DataPoint(x[i], y[i], y[i], y[i]))
        .toList();
  }
}
