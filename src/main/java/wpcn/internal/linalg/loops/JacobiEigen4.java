package wpcn.internal.linalg.loops;

import java.util.Arrays;

/**
 * {@link JacobiEigen} for order 4, the solver's usual size, with the matrix in registers.
 *
 * <p>A round clears a_01 and a_23, whose square roots overlap in the processor, and then renames
 * the coordinates (0, 2, 3, 1) as (0, 1, 2, 3). Three rounds visit all six pairs. Meanwhile each
 * eigenvector is its four real parts and then its four imaginary parts.
 */
final class JacobiEigen4 {
  private JacobiEigen4() {}

  /** As {@link JacobiEigen#decompose}, of the matrix times {@code scale}. */
  static boolean decompose(double[] a, double scale, double[] values, double[] vectors) {
    // [ d0  p  e  f ]
    // [     d1 g  h ]
    // [        d2 q ]
    // [           d3]
    double d0 = scale * a[0], d1 = scale * a[10], d2 = scale * a[20], d3 = scale * a[30];
    double pr = scale * a[8], pi = scale * a[9], qr = scale * a[28], qi = scale * a[29];
    double er = scale * a[16], ei = scale * a[17], fr = scale * a[24], fi = scale * a[25];
    double gr = scale * a[18], gi = scale * a[19], hr = scale * a[26], hi = scale * a[27];
    int column1 = 1, column2 = 2, column3 = 3;
    Arrays.fill(vectors, 0, 32, 0);
    vectors[0] = vectors[9] = vectors[18] = vectors[27] = 1;
    int idleRounds = 0;
    for (int round = 0; idleRounds < 3 && round < 3 * JacobiEigen.MAX_SWEEPS; round++) {
      idleRounds++;
      double square = pr * pr + pi * pi;
      if (JacobiEigen.matters(square, d0, d1)) {
        double d = 0.5 * (d1 - d0), r = Math.sqrt(d * d + square), sum = Math.abs(d) + r;
        double k = 1 / Math.sqrt(2 * r * sum), sign = Math.copySign(1, d);
        double c = sum * k, sr = sign * pr * k, si = sign * pi * k, shift = sign * square / sum;
        d0 -= shift;
        d1 += shift;
        // Rows: (e, g) ← (c e − s g, s̄ e + c g), and the same for (f, h).
        double xr = er, xi = ei, yr = fr, yi = fi;
        er = c * xr - (sr * gr - si * gi);
        ei = c * xi - (sr * gi + si * gr);
        gr = c * gr + (sr * xr + si * xi);
        gi = c * gi + (sr * xi - si * xr);
        fr = c * yr - (sr * hr - si * hi);
        fi = c * yi - (sr * hi + si * hr);
        hr = c * hr + (sr * yr + si * yi);
        hi = c * hi + (sr * yi - si * yr);
        KernelSets.IN_USE.rotateFour(vectors, 0, 8 * column1, c, sr, si);
        idleRounds = 0;
      }
      square = qr * qr + qi * qi;
      if (JacobiEigen.matters(square, d2, d3)) {
        double d = 0.5 * (d3 - d2), r = Math.sqrt(d * d + square), sum = Math.abs(d) + r;
        double k = 1 / Math.sqrt(2 * r * sum), sign = Math.copySign(1, d);
        double c = sum * k, sr = sign * qr * k, si = sign * qi * k, shift = sign * square / sum;
        d2 -= shift;
        d3 += shift;
        // Columns: (e, f) ← (c e − s̄ f, s e + c f), and the same for (g, h).
        double xr = er, xi = ei, yr = gr, yi = gi;
        er = c * xr - (sr * fr + si * fi);
        ei = c * xi - (sr * fi - si * fr);
        fr = c * fr + (sr * xr - si * xi);
        fi = c * fi + (sr * xi + si * xr);
        gr = c * yr - (sr * hr + si * hi);
        gi = c * yi - (sr * hi - si * hr);
        hr = c * hr + (sr * yr - si * yi);
        hi = c * hi + (sr * yi + si * yr);
        KernelSets.IN_USE.rotateFour(vectors, 8 * column2, 8 * column3, c, sr, si);
        idleRounds = 0;
      }
      // Renaming gives (p, q, e, h) ← (e, h̄, f, ḡ), and moves the two cleared entries to f and g.
      pr = er;
      pi = ei;
      qr = hr;
      qi = -hi;
      er = fr;
      ei = fi;
      hr = gr;
      hi = -gi;
      fr = fi = gr = gi = 0;
      double value = d1;
      d1 = d2;
      d2 = d3;
      d3 = value;
      int column = column1;
      column1 = column2;
      column2 = column3;
      column3 = column;
    }
    values[0] = d0;
    values[column1] = d1;
    values[column2] = d2;
    values[column3] = d3;
    for (int at = 0; at < 32; at += 8) {
      interleave(vectors, at);
    }
    return idleRounds == 3;
  }

  private static void interleave(double[] u, int at) {
    double r1 = u[at + 1], r2 = u[at + 2], r3 = u[at + 3];
    double i0 = u[at + 4], i1 = u[at + 5], i2 = u[at + 6];
    u[at + 1] = i0;
    u[at + 2] = r1;
    u[at + 3] = i1;
    u[at + 4] = r2;
    u[at + 5] = i2;
    u[at + 6] = r3;
  }
}
