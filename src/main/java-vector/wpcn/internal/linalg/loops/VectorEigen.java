package wpcn.internal.linalg.loops;

import static jdk.incubator.vector.DoubleVector.SPECIES_256;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The method of {@link TridiagonalEigen}, laid out for vectors. A complex vector is its real parts
 * and then its imaginary parts, each padded with zeros to a multiple of 4. The reflections run from
 * the last column back, so that what is left to do always starts at row 0.
 */
final class VectorEigen implements Eigensolver {
  private static final VectorSpecies<Double> FOUR = SPECIES_256;

  /** The matrix by columns; column m becomes v_m, whose entries end with a 1 in row m − 1. */
  private double[] a = {};

  /** U by rows. */
  private double[] u = {};

  private double[] z = {};
  private double[] w = {};
  private double[] offDiagonal = {};
  private double[] taus = {};

  /** The padded length, and so the distance from a real part to its imaginary part. */
  private int half;

  @Override
  public void reserve(int n) {
    int padded = (n + 3) & -4;
    a = Entries.atLeast(a, 2 * padded * n);
    u = Entries.atLeast(u, 2 * padded * n);
    z = Entries.atLeast(z, padded * n);
    w = Entries.atLeast(w, 2 * padded);
    offDiagonal = Entries.atLeast(offDiagonal, n);
    taus = Entries.atLeast(taus, 2 * n);
  }

  @Override
  public boolean decompose(int n, double[] matrix, double[] values, double[] vectors) {
    reserve(n);
    half = (n + 3) & -4;
    split(n, matrix);
    for (int m = n - 1; m >= 0; m--) {
      values[m] = a[2 * half * m + m];
      if (m > 0 && makeReflector(m)) {
        reflectRest(m);
      }
    }
    if (!TridiagonalQl.diagonalise(n, values, offDiagonal, z, half)) {
      return false;
    }
    Arrays.fill(u, 0, 2 * half * n, 0);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i < n; i++) {
        u[2 * half * i + j] = z[half * j + i];
      }
    }
    for (int m = 1; m < n; m++) {
      for (int j = 0; j < half; j += 4) {
        reflectColumns(m, j);
      }
    }
    join(n, vectors);
    return true;
  }

  /** Both triangles come from the lower one, so that they agree exactly. */
  private void split(int n, double[] matrix) {
    Arrays.fill(a, 0, 2 * half * n, 0);
    for (int j = 0; j < n; j++) {
      a[2 * half * j + j] = matrix[2 * (j + j * n)];
      for (int i = j + 1; i < n; i++) {
        double re = matrix[2 * (i + j * n)], im = matrix[2 * (i + j * n) + 1];
        a[2 * half * j + i] = a[2 * half * i + j] = re;
        a[2 * half * j + half + i] = im;
        a[2 * half * i + half + j] = -im;
      }
    }
  }

  private void join(int n, double[] vectors) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        vectors[2 * (i + j * n)] = u[2 * half * i + j];
        vectors[2 * (i + j * n) + 1] = u[2 * half * i + half + j];
      }
    }
  }

  /**
   * Replaces x, the part of column m above the diagonal, by v with Hᴴ x = β e_last and β real.
   * Returns false if x is already negligible.
   */
  private boolean makeReflector(int m) {
    int x = 2 * half * m, y = x + half;
    double square = 0;
    for (int i = 0; i < m; i++) {
      square += a[x + i] * a[x + i] + a[y + i] * a[y + i];
    }
    double norm = Math.sqrt(square);
    if (norm <= TridiagonalQl.NEGLIGIBLE) {
      offDiagonal[m - 1] = taus[2 * m] = taus[2 * m + 1] = 0;
      return false;
    }
    double beta = -Math.copySign(norm, a[x + m - 1]);
    double re = a[x + m - 1] - beta, im = a[y + m - 1], inverse = 1 / (re * re + im * im);
    offDiagonal[m - 1] = beta;
    taus[2 * m] = -re / beta;
    taus[2 * m + 1] = -im / beta;
    for (int i = 0; i < m - 1; i++) {
      double xr = a[x + i], xi = a[y + i];
      a[x + i] = (xr * re + xi * im) * inverse;
      a[y + i] = (xi * re - xr * im) * inverse;
    }
    a[x + m - 1] = 1;
    a[y + m - 1] = 0;
    for (int i = m; (i & 3) != 0; i++) {
      a[x + i] = a[y + i] = 0;
    }
    return true;
  }

  /** A ← Hᴴ A H = A − v wᴴ − w vᴴ, where w = τ A v − ½ |τ|² (vᴴ A v) v. */
  private void reflectRest(int m) {
    int v = 2 * half * m;
    double tr = taus[2 * m], ti = taus[2 * m + 1], form = 0;
    for (int i = 0; i < m; i += 4) {
      form += multiply(m, i);
    }
    form *= 0.5 * (tr * tr + ti * ti);
    for (int i = 0; i < m; i++) {
      double re = w[i], im = w[half + i];
      w[i] = form * a[v + i] - (tr * re - ti * im);
      w[half + i] = form * a[v + half + i] - (tr * im + ti * re);
    }
    for (int i = m; (i & 3) != 0; i++) {
      w[i] = w[half + i] = 0;
    }
    for (int i = 0; i < m; i += 4) {
      update(m, i);
    }
  }

  /** Writes rows i to i + 3 of A v to w, and returns their share of vᴴ A v. */
  private double multiply(int m, int i) {
    int v = 2 * half * m;
    DoubleVector rr = zero(FOUR), ii = rr, ri = rr, ir = rr;
    for (int j = 0, at = i; j < m; j++, at += 2 * half) {
      DoubleVector vr = broadcast(FOUR, a[v + j]), vi = broadcast(FOUR, a[v + half + j]);
      DoubleVector re = fromArray(FOUR, a, at), im = fromArray(FOUR, a, at + half);
      rr = re.fma(vr, rr);
      ii = im.fma(vi, ii);
      ri = re.fma(vi, ri);
      ir = im.fma(vr, ir);
    }
    DoubleVector re = rr.sub(ii), im = ri.add(ir);
    re.intoArray(w, i);
    im.intoArray(w, half + i);
    DoubleVector form = re.fma(fromArray(FOUR, a, v + i), im.mul(fromArray(FOUR, a, v + half + i)));
    return (form.lane(0) + form.lane(1)) + (form.lane(2) + form.lane(3));
  }

  /** Rows i to i + 3 of A += v wᴴ + w vᴴ, where w now has the opposite sign. */
  private void update(int m, int i) {
    int v = 2 * half * m;
    DoubleVector xr = fromArray(FOUR, a, v + i), xi = fromArray(FOUR, a, v + half + i);
    DoubleVector yr = fromArray(FOUR, w, i), yi = fromArray(FOUR, w, half + i);
    for (int j = 0, at = i; j < m; j++, at += 2 * half) {
      DoubleVector vr = broadcast(FOUR, a[v + j]), vi = broadcast(FOUR, a[v + half + j]);
      DoubleVector wr = broadcast(FOUR, w[j]), wi = broadcast(FOUR, w[half + j]);
      DoubleVector re = xr.fma(wr, xi.fma(wi, yr.fma(vr, yi.fma(vi, fromArray(FOUR, a, at)))));
      DoubleVector im = xi.fma(wr, yi.fma(vr, fromArray(FOUR, a, at + half)));
      re.intoArray(a, at);
      im.sub(xr.fma(wi, yr.mul(vi))).intoArray(a, at + half);
    }
  }

  /** U ← H_m U = U − v (τ vᴴ U), for columns j to j + 3. */
  private void reflectColumns(int m, int j) {
    int v = 2 * half * m;
    DoubleVector rr = zero(FOUR), ii = rr, ri = rr, ir = rr;
    for (int i = 0, at = j; i < m; i++, at += 2 * half) {
      DoubleVector vr = broadcast(FOUR, a[v + i]), vi = broadcast(FOUR, a[v + half + i]);
      DoubleVector re = fromArray(FOUR, u, at), im = fromArray(FOUR, u, at + half);
      rr = re.fma(vr, rr);
      ii = im.fma(vi, ii);
      ri = re.fma(vi, ri);
      ir = im.fma(vr, ir);
    }
    DoubleVector tr = broadcast(FOUR, -taus[2 * m]), ti = broadcast(FOUR, -taus[2 * m + 1]);
    DoubleVector pr = rr.add(ii), pi = ir.sub(ri);
    DoubleVector sr = pr.mul(tr).sub(pi.mul(ti)),
        si = pi.fma(tr, pr.mul(ti)),
        minus = zero(FOUR).sub(si);
    for (int i = 0, at = j; i < m; i++, at += 2 * half) {
      DoubleVector vr = broadcast(FOUR, a[v + i]), vi = broadcast(FOUR, a[v + half + i]);
      sr.fma(vr, minus.fma(vi, fromArray(FOUR, u, at))).intoArray(u, at);
      si.fma(vr, sr.fma(vi, fromArray(FOUR, u, at + half))).intoArray(u, at + half);
    }
  }
}
