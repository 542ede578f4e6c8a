package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Sums and products of runs of real vectors. */
final class VectorRuns {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  private VectorRuns() {}

  /** The product of y with the vector that starts at {@code x[from]}. */
  static double dot(int length, double[] x, int from, double[] y) {
    DoubleVector s0 = zero(FOUR), s1 = s0;
    int i = 0;
    for (; i < length - 7; i += 8) {
      s0 = fromArray(FOUR, x, from + i).fma(fromArray(FOUR, y, i), s0);
      s1 = fromArray(FOUR, x, from + i + 4).fma(fromArray(FOUR, y, i + 4), s1);
    }
    s0 = s0.add(s1);
    double sum = (s0.lane(0) + s0.lane(1)) + (s0.lane(2) + s0.lane(3));
    for (; i < length; i++) {
      sum += x[from + i] * y[i];
    }
    return sum;
  }

  /** As {@code Vectors.dots}, with offsets. A pass that overhangs the last vector repeats it. */
  static void dots(int length, int count, double[] x, double[] y, int from, double[] out, int to) {
    int whole = length & -4, last = count - 1;
    for (int r = 0; r < count; r += 4) {
      int r1 = Math.min(r + 1, last), r2 = Math.min(r + 2, last), r3 = Math.min(r + 3, last);
      int x0 = r * length, x1 = r1 * length, x2 = r2 * length, x3 = r3 * length;
      DoubleVector s0 = zero(FOUR), s1 = s0, s2 = s0, s3 = s0;
      for (int i = 0; i < whole; i += 4) {
        DoubleVector v = fromArray(FOUR, y, from + i);
        s0 = fromArray(FOUR, x, x0 + i).fma(v, s0);
        s1 = fromArray(FOUR, x, x1 + i).fma(v, s1);
        s2 = fromArray(FOUR, x, x2 + i).fma(v, s2);
        s3 = fromArray(FOUR, x, x3 + i).fma(v, s3);
      }
      double t0 = (s0.lane(0) + s0.lane(1)) + (s0.lane(2) + s0.lane(3));
      double t1 = (s1.lane(0) + s1.lane(1)) + (s1.lane(2) + s1.lane(3));
      double t2 = (s2.lane(0) + s2.lane(1)) + (s2.lane(2) + s2.lane(3));
      double t3 = (s3.lane(0) + s3.lane(1)) + (s3.lane(2) + s3.lane(3));
      for (int i = whole; i < length; i++) {
        double v = y[from + i];
        t0 += x[x0 + i] * v;
        t1 += x[x1 + i] * v;
        t2 += x[x2 + i] * v;
        t3 += x[x3 + i] * v;
      }
      out[to + r] = t0;
      out[to + r1] = t1;
      out[to + r2] = t2;
      out[to + r3] = t3;
    }
  }

  /** As {@code Vectors.addCombination}. */
  static void addCombination(
      int length, int count, double[] x, int stride, double[] weights, double[] sum, int at) {
    int i = 0;
    for (; i + 16 <= length; i += 16) {
      addSixteen(count, x, i, stride, weights, sum, at + i);
    }
    for (; i + 4 <= length; i += 4) {
      DoubleVector s = fromArray(FOUR, sum, at + i);
      for (int r = 0, from = i; r < count; r++, from += stride) {
        s = fromArray(FOUR, x, from).fma(broadcast(FOUR, weights[r]), s);
      }
      s.intoArray(sum, at + i);
    }
    for (; i < length; i++) {
      double s = sum[at + i];
      for (int r = 0, from = i; r < count; r++, from += stride) {
        s += x[from] * weights[r];
      }
      sum[at + i] = s;
    }
  }

  private static void addSixteen(
      int count, double[] x, int first, int stride, double[] weights, double[] sum, int at) {
    DoubleVector s0 = fromArray(FOUR, sum, at), s1 = fromArray(FOUR, sum, at + 4);
    DoubleVector s2 = fromArray(FOUR, sum, at + 8), s3 = fromArray(FOUR, sum, at + 12);
    for (int r = 0, from = first; r < count; r++, from += stride) {
      DoubleVector w = broadcast(FOUR, weights[r]);
      s0 = fromArray(FOUR, x, from).fma(w, s0);
      s1 = fromArray(FOUR, x, from + 4).fma(w, s1);
      s2 = fromArray(FOUR, x, from + 8).fma(w, s2);
      s3 = fromArray(FOUR, x, from + 12).fma(w, s3);
    }
    s0.intoArray(sum, at);
    s1.intoArray(sum, at + 4);
    s2.intoArray(sum, at + 8);
    s3.intoArray(sum, at + 12);
  }

  /** As {@link KernelSet#rotate}, for a multiple of 4 rows. */
  static void rotate(double[] z, int from, int rows, double cosine, double sine) {
    DoubleVector c = broadcast(FOUR, cosine), s = broadcast(FOUR, sine);
    for (int at = from; at < from + rows; at += 4) {
      DoubleVector x = fromArray(FOUR, z, at), y = fromArray(FOUR, z, at + rows);
      x.mul(c).sub(y.mul(s)).intoArray(z, at);
      x.fma(s, y.mul(c)).intoArray(z, at + rows);
    }
  }
}
