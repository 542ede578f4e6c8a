package wpcn.internal.proof;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import wpcn.User;

/** One user: the most that it can receive, and what its harvest and its uplink are worth. */
final class Device {
  /** A singular value counts as this share of the largest one smaller than it was computed. */
  private static final double SINGULAR_ROUNDING = 1e-13;

  /** A peak below this many watts may have been lost to underflow. */
  private static final double LEAST_PEAK = 1e-140;

  private static final double LN2 = Math.log(2);

  final Rectifier curve;
  final double circuit;
  final double weight;
  final double[][] downlink;
  final double radius;

  /** No allocation lets it be sure of more received power, in watts. */
  final double reach;

  /** Each stream's worst-case SNR for a watt drawn from the harvest, falling, and above 0. */
  private final double[] gains;

  /**
   * @param caps the most that each antenna may radiate
   */
  Device(User user, double maxPower, double[] caps, double noisePower) {
    curve = Rectifier.of(user.harvester());
    circuit = user.circuitPower();
    weight = user.weight();
    downlink = Spectra.columns(user.downlink());
    radius = user.downlinkError();
    double total = Math.min(maxPower, Arrays.stream(caps).sum());
    double amplitude = bestAmplitude(Spectra.singularValues(user.downlink()));
    reach = Math.min(total * amplitude * amplitude, caps.length * worstReceived(caps));
    double[] values = Spectra.singularValues(user.uplink());
    double lost = user.uplinkError() + SINGULAR_ROUNDING * values[values.length - 1];
    gains = new double[(int) Arrays.stream(values).filter(value -> value > lost).count()];
    double scale = user.amplifierEfficiency() / noisePower;
    Arrays.setAll(gains, i -> scale * square(values[values.length - 1 - i] - lost));
  }

  /** The error can bring every singular value down to the s with Σ max(σ − s, 0)² = υ². */
  private double bestAmplitude(double[] values) {
    DoublePredicate inBall =
        s -> norm(Arrays.stream(values).map(value -> Math.max(0, value - s)).toArray()) <= radius;
    return Math.max(0, least(inBall) - SINGULAR_ROUNDING * values[values.length - 1]);
  }

  /** What arrives from V = diag(caps) when the error takes the share v/(v + ω) of each row. */
  private double worstReceived(double[] caps) {
    double[] rows = new double[caps.length];
    for (double[] column : downlink) {
      Arrays.setAll(rows, i -> Math.hypot(rows[i], Math.hypot(column[2 * i], column[2 * i + 1])));
    }
    double[] part = new double[caps.length];
    double omega =
        least(
            tried -> {
              Arrays.setAll(part, i -> rows[i] * (caps[i] / (caps[i] + tried)));
              return norm(part) <= radius * (1 + SINGULAR_ROUNDING);
            });
    Arrays.setAll(part, i -> Math.sqrt(caps[i]) * rows[i] / (1 + caps[i] / omega));
    return square(norm(part));
  }

  /** The least double from 0 on that passes a monotone test. Their bits are ordered as they are. */
  static double least(DoublePredicate test) {
    long low = -1;
    long high = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      boolean passes = test.test(Double.longBitsToDouble(middle));
      low = passes ? low : middle;
      high = passes ? middle : high;
    }
    return Double.longBitsToDouble(high);
  }

  static double norm(double[] x) {
    double sum = 0;
    for (double entry : x) {
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  private static double square(double x) {
    return x * x;
  }

  /** The largest gain · y − π Ψ(y) from low to high, or likewise with log y for y. */
  double profit(double gain, double pi, double low, double high, boolean logarithmic) {
    double[] peaks = curve.peaks(gain / pi, logarithmic);
    double most = Double.NEGATIVE_INFINITY;
    if (logarithmic && gain > 0 && low < LEAST_PEAK) {
      // The logarithm makes much of a lost peak, so this bounds all that lies below the least one.
      most = gain * Math.log(Math.min(high, LEAST_PEAK)) - pi * Math.min(reach, curve.input(low));
    }
    for (int i = -2; i < peaks.length; i++) {
      double y = i == -1 ? high : i >= 0 && peaks[i] > low ? Math.min(high, peaks[i]) : low;
      double earned = gain == 0 ? 0 : gain * (logarithmic ? Math.log(y) : y);
      most = Math.max(most, earned - pi * Math.min(reach, curve.input(y)));
    }
    return most;
  }

  /** r(p) in bits: fills the strongest streams to one level, counted from the weakest in use. */
  double rate(double power) {
    double best = 0;
    for (int on = 1; on <= gains.length; on++) {
      double spare = power;
      double nats = 0;
      for (int i = 0; i < on; i++) {
        double lead = (gains[i] - gains[on - 1]) / gains[on - 1];
        spare -= lead / gains[i];
        nats += Math.log1p(lead);
      }
      best = spare >= 0 ? nats + on * Math.log1p(gains[on - 1] * spare / on) : best;
    }
    return best / LN2;
  }

  /** The largest r(p) − slope · p. Each stream that is worth its power adds a term. */
  double surplus(double slope) {
    double nats = 0;
    for (double gain : gains) {
      double snr = Math.max(0, gain / (slope * LN2) - 1);
      nats += Math.log1p(snr) - 1 / (1 + 1 / snr);
    }
    return Math.max(0, nats) / LN2;
  }

  /**
   * At most the least c log(P_c + E) + κτ over the times τ and energies E that carry a throughput
   * R. For each slope s, E ≥ (R − τ surplus(s)) / s. Along such a line the term is concave, and so
   * is least at an end. Each line serves until it meets the next one or the floor, which comes
   * last; past the floor the term would not be concave.
   */
  double leastCost(double throughput, double c, double kappa, double[] slopes) {
    if (c == 0 || gains.length == 0) {
      return c == 0 ? 0 : c * Math.log(circuit);
    }
    double floor = throughput * LN2 / gains[0];
    double least = Double.POSITIVE_INFINITY;
    double time = 0;
    for (int i = 0; i < slopes.length; i++) {
      double start = throughput / slopes[i];
      double fall = surplus(slopes[i]) / slopes[i];
      boolean last = i + 1 == slopes.length;
      double nextStart = last ? floor : throughput / slopes[i + 1];
      double nextFall = last ? 0 : surplus(slopes[i + 1]) / slopes[i + 1];
      double meeting = Math.min((start - nextStart) / (fall - nextFall), (start - floor) / fall);
      double end = meeting > time && Double.isFinite(meeting) ? meeting : time;
      for (double tau : new double[] {time, end}) {
        double energy = Math.max(floor, start - fall * tau);
        least = Math.min(least, c * Math.log(circuit + energy) + kappa * tau);
      }
      time = end;
    }
    return Math.min(least, c * Math.log(circuit + floor) + kappa * time);
  }
}
