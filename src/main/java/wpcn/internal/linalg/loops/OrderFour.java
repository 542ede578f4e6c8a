package wpcn.internal.linalg.loops;

/**
 * {@code Matrices} for four antennas, written out. Entering a loop costs about as much as four
 * trips through it, so these take under half the time of the general code.
 */
public final class OrderFour {
  private OrderFour() {}

  static void adjointTimes(int columns, double[] a, double[] b, double[] c) {
    for (int at = 0; at < 8 * columns; at += 8) {
      double r0 = b[at], i0 = b[at + 1], r1 = b[at + 2], i1 = b[at + 3];
      double r2 = b[at + 4], i2 = b[at + 5], r3 = b[at + 6], i3 = b[at + 7];
      c[at] = dot(a, 0, 2, r0, i0, r1, i1, r2, i2, r3, i3);
      c[at + 1] = dot(a, 0, 2, i0, -r0, i1, -r1, i2, -r2, i3, -r3);
      c[at + 2] = dot(a, 8, 2, r0, i0, r1, i1, r2, i2, r3, i3);
      c[at + 3] = dot(a, 8, 2, i0, -r0, i1, -r1, i2, -r2, i3, -r3);
      c[at + 4] = dot(a, 16, 2, r0, i0, r1, i1, r2, i2, r3, i3);
      c[at + 5] = dot(a, 16, 2, i0, -r0, i1, -r1, i2, -r2, i3, -r3);
      c[at + 6] = dot(a, 24, 2, r0, i0, r1, i1, r2, i2, r3, i3);
      c[at + 7] = dot(a, 24, 2, i0, -r0, i1, -r1, i2, -r2, i3, -r3);
    }
  }

  static void times(int columns, double[] a, double[] b, double[] c) {
    for (int at = 0; at < 8 * columns; at += 8) {
      double r0 = b[at], i0 = b[at + 1], r1 = b[at + 2], i1 = b[at + 3];
      double r2 = b[at + 4], i2 = b[at + 5], r3 = b[at + 6], i3 = b[at + 7];
      c[at] = dot(a, 0, 8, r0, -i0, r1, -i1, r2, -i2, r3, -i3);
      c[at + 1] = dot(a, 0, 8, i0, r0, i1, r1, i2, r2, i3, r3);
      c[at + 2] = dot(a, 2, 8, r0, -i0, r1, -i1, r2, -i2, r3, -i3);
      c[at + 3] = dot(a, 2, 8, i0, r0, i1, r1, i2, r2, i3, r3);
      c[at + 4] = dot(a, 4, 8, r0, -i0, r1, -i1, r2, -i2, r3, -i3);
      c[at + 5] = dot(a, 4, 8, i0, r0, i1, r1, i2, r2, i3, r3);
      c[at + 6] = dot(a, 6, 8, r0, -i0, r1, -i1, r2, -i2, r3, -i3);
      c[at + 7] = dot(a, 6, 8, i0, r0, i1, r1, i2, r2, i3, r3);
    }
  }

  /** Σ Re a_k · p_k + Im a_k · q_k over four entries of a, a stride apart. */
  private static double dot(
      double[] a,
      int at,
      int stride,
      double p0,
      double q0,
      double p1,
      double q1,
      double p2,
      double q2,
      double p3,
      double q3) {
    return ((a[at] * p0 + a[at + 1] * q0) + (a[at + stride] * p1 + a[at + stride + 1] * q1))
        + ((a[at + 2 * stride] * p2 + a[at + 2 * stride + 1] * q2)
            + (a[at + 3 * stride] * p3 + a[at + 3 * stride + 1] * q3));
  }

  public static void rowPowers(int first, int count, double[] a, double[] powers) {
    double p0 = 0, p1 = 0, p2 = 0, p3 = 0;
    for (int at = 8 * first; at < 8 * (first + count); at += 8) {
      p0 += a[at] * a[at] + a[at + 1] * a[at + 1];
      p1 += a[at + 2] * a[at + 2] + a[at + 3] * a[at + 3];
      p2 += a[at + 4] * a[at + 4] + a[at + 5] * a[at + 5];
      p3 += a[at + 6] * a[at + 6] + a[at + 7] * a[at + 7];
    }
    powers[0] = p0;
    powers[1] = p1;
    powers[2] = p2;
    powers[3] = p3;
  }

  public static void lowerGram(int first, int count, double[] a, double[] products) {
    double r10 = 0, r20 = 0, r30 = 0, r21 = 0, r31 = 0, r32 = 0;
    double i10 = 0, i20 = 0, i30 = 0, i21 = 0, i31 = 0, i32 = 0;
    for (int at = 8 * first; at < 8 * (first + count); at += 8) {
      double r0 = a[at], i0 = a[at + 1], r1 = a[at + 2], i1 = a[at + 3];
      double r2 = a[at + 4], i2 = a[at + 5], r3 = a[at + 6], i3 = a[at + 7];
      r10 += r1 * r0 + i1 * i0;
      i10 += i1 * r0 - r1 * i0;
      r20 += r2 * r0 + i2 * i0;
      i20 += i2 * r0 - r2 * i0;
      r30 += r3 * r0 + i3 * i0;
      i30 += i3 * r0 - r3 * i0;
      r21 += r2 * r1 + i2 * i1;
      i21 += i2 * r1 - r2 * i1;
      r31 += r3 * r1 + i3 * i1;
      i31 += i3 * r1 - r3 * i1;
      r32 += r3 * r2 + i3 * i2;
      i32 += i3 * r2 - r3 * i2;
    }
    products[0] = r10;
    products[1] = i10;
    products[2] = r20;
    products[3] = i20;
    products[4] = r30;
    products[5] = i30;
    products[6] = r21;
    products[7] = i21;
    products[8] = r31;
    products[9] = i31;
    products[10] = r32;
    products[11] = i32;
  }

  /** LDLᴴ of A + tB, with d_j the pivots and (r_ij, i_ij) the entries left below them. */
  public static boolean isPositive(double[] a, double t, double[] b) {
    double d0 = a[0] + t * b[0], e = 1 / d0;
    double r10 = a[2] + t * b[2], i10 = a[3] + t * b[3];
    double r20 = a[4] + t * b[4], i20 = a[5] + t * b[5];
    double r30 = a[6] + t * b[6], i30 = a[7] + t * b[7];
    double d1 = a[10] + t * b[10] - (r10 * r10 + i10 * i10) * e;
    double d2 = a[20] + t * b[20] - (r20 * r20 + i20 * i20) * e;
    double d3 = a[30] + t * b[30] - (r30 * r30 + i30 * i30) * e;
    double r21 = a[12] + t * b[12] - (r20 * r10 + i20 * i10) * e;
    double i21 = a[13] + t * b[13] - (i20 * r10 - r20 * i10) * e;
    double r31 = a[14] + t * b[14] - (r30 * r10 + i30 * i10) * e;
    double i31 = a[15] + t * b[15] - (i30 * r10 - r30 * i10) * e;
    double r32 = a[22] + t * b[22] - (r30 * r20 + i30 * i20) * e;
    double i32 = a[23] + t * b[23] - (i30 * r20 - r30 * i20) * e;
    e = 1 / d1;
    d2 -= (r21 * r21 + i21 * i21) * e;
    d3 -= (r31 * r31 + i31 * i31) * e;
    r32 -= (r31 * r21 + i31 * i21) * e;
    i32 -= (i31 * r21 - r31 * i21) * e;
    return d0 > 0 && d1 > 0 && d2 > 0 && d3 * d2 > r32 * r32 + i32 * i32;
  }
}
