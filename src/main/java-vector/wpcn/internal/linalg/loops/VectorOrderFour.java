package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static wpcn.internal.linalg.loops.VectorComplex.CONJUGATE;
import static wpcn.internal.linalg.loops.VectorComplex.SECOND_ENTRY;
import static wpcn.internal.linalg.loops.VectorComplex.SWAP;
import static wpcn.internal.linalg.loops.VectorComplex.TURN;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Order 4, written out. The products are {@link VectorComplex}'s, with A in registers. */
final class VectorOrderFour {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  private VectorOrderFour() {}

  static void times(int columns, double[] a, double[] b, double[] c) {
    for (int half = 0; half < 8; half += 4) {
      DoubleVector a0 = fromArray(FOUR, a, half), a1 = fromArray(FOUR, a, half + 8);
      DoubleVector a2 = fromArray(FOUR, a, half + 16), a3 = fromArray(FOUR, a, half + 24);
      for (int at = 0; at < 8 * columns; at += 8) {
        DoubleVector q = a3.mul(broadcast(FOUR, b[at + 7]));
        DoubleVector p = a0.mul(broadcast(FOUR, b[at]));
        q = a0.fma(broadcast(FOUR, b[at + 1]), q);
        p = a1.fma(broadcast(FOUR, b[at + 2]), p);
        q = a1.fma(broadcast(FOUR, b[at + 3]), q);
        p = a2.fma(broadcast(FOUR, b[at + 4]), p);
        q = a2.fma(broadcast(FOUR, b[at + 5]), q);
        p = a3.fma(broadcast(FOUR, b[at + 6]), p);
        q.rearrange(SWAP).fma(TURN, p).intoArray(c, at + half);
      }
    }
  }

  static void adjointTimes(int columns, double[] a, double[] b, double[] c) {
    DoubleVector a0 = fromArray(FOUR, a, 0).blend(fromArray(FOUR, a, 6), SECOND_ENTRY);
    DoubleVector a1 = fromArray(FOUR, a, 2).blend(fromArray(FOUR, a, 8), SECOND_ENTRY);
    DoubleVector a2 = fromArray(FOUR, a, 4).blend(fromArray(FOUR, a, 10), SECOND_ENTRY);
    DoubleVector a3 = fromArray(FOUR, a, 6).blend(fromArray(FOUR, a, 12), SECOND_ENTRY);
    DoubleVector a4 = fromArray(FOUR, a, 16).blend(fromArray(FOUR, a, 22), SECOND_ENTRY);
    DoubleVector a5 = fromArray(FOUR, a, 18).blend(fromArray(FOUR, a, 24), SECOND_ENTRY);
    DoubleVector a6 = fromArray(FOUR, a, 20).blend(fromArray(FOUR, a, 26), SECOND_ENTRY);
    DoubleVector a7 = fromArray(FOUR, a, 22).blend(fromArray(FOUR, a, 28), SECOND_ENTRY);
    for (int at = 0; at < 8 * columns; at += 8) {
      DoubleVector re = broadcast(FOUR, b[at]), im = broadcast(FOUR, b[at + 1]);
      DoubleVector p0 = a0.mul(re), q0 = a0.mul(im), p1 = a4.mul(re), q1 = a4.mul(im);
      re = broadcast(FOUR, b[at + 2]);
      im = broadcast(FOUR, b[at + 3]);
      p0 = a1.fma(re, p0);
      q0 = a1.fma(im, q0);
      p1 = a5.fma(re, p1);
      q1 = a5.fma(im, q1);
      re = broadcast(FOUR, b[at + 4]);
      im = broadcast(FOUR, b[at + 5]);
      p0 = a2.fma(re, p0);
      q0 = a2.fma(im, q0);
      p1 = a6.fma(re, p1);
      q1 = a6.fma(im, q1);
      re = broadcast(FOUR, b[at + 6]);
      im = broadcast(FOUR, b[at + 7]);
      a3.fma(re, p0).fma(CONJUGATE, a3.fma(im, q0).rearrange(SWAP)).intoArray(c, at);
      a7.fma(re, p1).fma(CONJUGATE, a7.fma(im, q1).rearrange(SWAP)).intoArray(c, at + 4);
    }
  }

  /** As {@link KernelSet#rotateFour}. */
  static void rotate(double[] u, int x, int y, double cosine, double re, double im) {
    DoubleVector xr = fromArray(FOUR, u, x), xi = fromArray(FOUR, u, x + 4);
    DoubleVector yr = fromArray(FOUR, u, y), yi = fromArray(FOUR, u, y + 4);
    DoubleVector c = broadcast(FOUR, cosine), sr = broadcast(FOUR, re), si = broadcast(FOUR, im);
    xr.mul(c).sub(yr.fma(sr, yi.mul(si))).intoArray(u, x);
    xi.fma(c, yr.mul(si)).sub(yi.mul(sr)).intoArray(u, x + 4);
    yr.fma(c, xr.mul(sr)).sub(xi.mul(si)).intoArray(u, y);
    yi.fma(c, xi.fma(sr, xr.mul(si))).intoArray(u, y + 4);
  }
}
