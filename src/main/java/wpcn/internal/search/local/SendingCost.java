package wpcn.internal.search.local;

import java.util.Arrays;
import wpcn.internal.model.ScaledUser;
import wpcn.internal.model.Uplink;

/**
 * One user's term c log(P_c + E(τ)) + κτ in the {@link FairnessCertificate}, and a rigorous bound
 * on its minimum over τ ≥ 0.
 *
 * <p>The term is not convex where a much weaker stream switches on. But E is convex, so it lies
 * above its tangents, and along a tangent the term is concave. So the least value at the corners
 * between tangents is a lower bound. The tangent at sending power p is E ≥ (R − sτ)/r′, with s = r
 * − p r′.
 */
final class SendingCost {
  /** Sending powers are searched outwards from the local optimum by this factor. */
  private static final double STRIDE = 4;

  /** A proof usually takes about 20 tangents; past this many, the corners are taken as they are. */
  private static final int MAX_TANGENTS = 2000;

  private static final int MAX_DEPTH = 60;

  private Uplink uplink = new Uplink();
  private double circuit;
  private double throughput;
  private double logDual;
  private double timeDual;
  private double accuracy;
  private int tangents;

  /** The slopes r′ of the last bound's tangents. */
  private final double[] slopes = new double[MAX_TANGENTS + 1];

  private int kept;

  /** The least value that has been seen on the curve itself. */
  private double least;

  void set(ScaledUser user, double level, double c, double kappa) {
    uplink = user.uplink;
    circuit = user.circuit;
    throughput = level * user.weight;
    logDual = c;
    timeDual = kappa;
  }

  /** The term when the user sends with this power. */
  double at(double power) {
    if (uplink.streams() == 0) {
      return term(0, 0);
    }
    double time = throughput / uplink.rate(power);
    return term(time, time * power);
  }

  /** At least how far the minimum lies below the term at this power, to the given accuracy. */
  double possibleSaving(double power, double tolerance) {
    kept = 0;
    if (uplink.streams() == 0) {
      return 0;
    }
    double start = at(power);
    least = start;
    accuracy = tolerance;
    tangents = 0;
    double low = power;
    double slope = tangentAt(low);
    double surplus = uplink.surplus(slope);
    // The tangent at p = 0 is flat, and covers all long times.
    double bound = between(0, uplink.gain(0), 0, low, slope, surplus, 0);
    // The tangent at the highest power must cover τ = 0.
    while (term(0, throughput / slope) < least - accuracy && ++tangents < MAX_TANGENTS) {
      double high = STRIDE * low;
      double highSlope = tangentAt(high);
      double highSurplus = uplink.surplus(highSlope);
      bound = Math.min(bound, between(low, slope, surplus, high, highSlope, highSurplus, 0));
      low = high;
      slope = highSlope;
      surplus = highSurplus;
    }
    // At a vanishing SNR the tangents cannot be told apart, but the flat one alone is then enough.
    double flat = term(0, throughput / uplink.gain(0));
    return start - Math.max(flat, Math.min(bound, term(0, throughput / slope)));
  }

  /** A bound from the corner of two tangents, or where that is too weak, from more between them. */
  private double between(
      double low,
      double lowSlope,
      double lowSurplus,
      double high,
      double highSlope,
      double highSurplus,
      int depth) {
    double scale = throughput / (highSurplus * lowSlope - lowSurplus * highSlope);
    if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
      return Double.NEGATIVE_INFINITY;
    }
    double corner = term(scale * (lowSlope - highSlope), scale * (highSurplus - lowSurplus));
    if (corner >= least - accuracy || depth == MAX_DEPTH || ++tangents >= MAX_TANGENTS) {
      return corner;
    }
    double middle = low > 0 ? Math.sqrt(low * high) : high / STRIDE;
    double slope = tangentAt(middle);
    double surplus = uplink.surplus(slope);
    double time = throughput / (surplus + middle * slope);
    least = Math.min(least, term(time, time * middle));
    return Math.min(
        between(low, lowSlope, lowSurplus, middle, slope, surplus, depth + 1),
        between(middle, slope, surplus, high, highSlope, highSurplus, depth + 1));
  }

  private double tangentAt(double power) {
    slopes[kept] = uplink.rateSlope(power);
    return slopes[kept++];
  }

  /** Those of the last {@link #possibleSaving}. Allocates. */
  double[] slopes() {
    return Arrays.copyOf(slopes, kept);
  }

  private double term(double time, double energy) {
    return logDual * Math.log(circuit + energy) + timeDual * time;
  }
}
