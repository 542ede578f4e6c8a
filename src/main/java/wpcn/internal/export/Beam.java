package wpcn.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import wpcn.ComplexMatrix;

/**
 * The energy covariance V = A + iB, in units of the most that the station can radiate, as
 * variables, and the power that it delivers.
 *
 * <p>The formats have no complex numbers, so V stands as [A −B; B A] and a channel G as [Re G; Im
 * G]. That keeps semidefiniteness and every Tr(Gᴴ V G).
 */
final class Beam {
  private final ConicProgram program;
  private final int antennas;
  private final int real;
  private final int imaginary;

  /** Adds V with V ⪰ 0 and Tr V ≤ 1. The comments call its unit by the given name. */
  Beam(ConicProgram program, int antennas, String unit) {
    this.program = program;
    this.antennas = antennas;
    real = program.addVariables(triangle(antennas), "Re V / " + unit + ", lower triangle by rows");
    imaginary =
        program.addVariables(
            triangle(antennas - 1), "Im V / " + unit + ", below the diagonal by rows");
    program.requireSemidefinite(2 * antennas, this::entry);
    limit(IntStream.range(0, antennas).boxed().toList(), 1);
  }

  /** Lets these antennas radiate at most this much together. */
  void limit(List<Integer> group, double power) {
    // The trace already keeps every sum within 1, and a far larger constant costs a solver digits.
    if (power > 1) {
      return;
    }
    Affine spare = Affine.zero().plus(power);
    for (int i : group) {
      spare.plus(-1, entry(i, i));
    }
    program.requireNonNegative(spare);
  }

  Affine trace() {
    Affine sum = Affine.zero();
    IntStream.range(0, antennas).forEach(i -> sum.plus(1, entry(i, i)));
    return sum;
  }

  private static int triangle(int order) {
    return order * (order + 1) / 2;
  }

  private Affine entry(int i, int j) {
    int row = i % antennas;
    int column = j % antennas;
    int high = Math.max(row, column);
    int low = Math.min(row, column);
    if (i / antennas == j / antennas) {
      return Affine.of(1, real + triangle(high) + low);
    }
    return row == column
        ? Affine.zero()
        : Affine.of((i > j) == (row > column) ? 1 : -1, imaginary + triangle(high - 1) + low);
  }

  /**
   * Returns a θ that can reach the worst-case received power, and no more.
   *
   * @param amplitude the unit of the channel and of its error radius; θ is in units of its square
   */
  Affine received(Form form, String user, ComplexMatrix channel, double radius, double amplitude) {
    double[][] g = new double[channel.columns()][2 * antennas];
    for (int j = 0; j < g.length; j++) {
      for (int i = 0; i < antennas; i++) {
        g[j][i] = channel.re(i, j) / amplitude;
        g[j][antennas + i] = channel.im(i, j) / amplitude;
      }
    }
    if (radius == 0) {
      // The multiplier would be infinite.
      return nominalPower(g);
    }
    int omega = program.addVariables(1, user + " S-procedure multiplier");
    program.requireNonNegative(Affine.of(1, omega));
    double squaredRadius = (radius / amplitude) * (radius / amplitude);
    return form == Form.PAPER
        ? paperLmi(user, g, squaredRadius, omega)
        : compactLmi(form == Form.SPARSE, user, g, squaredRadius, omega);
  }

  /** [I⊗V + ωI, (I⊗V) g; ·, gᴴ(I⊗V)g − ωυ² − θ] ⪰ 0, where g stacks the columns of G. */
  private Affine paperLmi(String user, double[][] g, double squaredRadius, int omega) {
    int theta = program.addVariables(1, user + " received power, as a share of its most");
    int size = 2 * antennas;
    int last = size * g.length;
    program.requireSemidefinite(
        Form.PAPER.order(antennas, g.length),
        (i, j) -> {
          if (j == last) {
            return nominalPower(g).plus(-squaredRadius, omega).plus(-1, theta);
          }
          if (i == last) {
            return rowTimes(j % size, g[j / size]);
          }
          return i / size == j / size ? shifted(i % size, j % size, omega) : Affine.zero();
        });
    return Affine.of(1, theta);
  }

  /**
   * [V + ωI, VG; ·, T] ⪰ 0, with θ = Tr(GᴴVG) − ωυ² − Tr T. The sparse LMI has ωG in place of VG
   * and ω‖G‖² in place of the trace. Its θ is a difference of terms that grow like 1/υ, which costs
   * a solver digits.
   */
  private Affine compactLmi(
      boolean sparse, String user, double[][] g, double squaredRadius, int omega) {
    int t = program.addVariables(triangle(g.length), user + " T, lower triangle by rows");
    int size = 2 * antennas;
    program.requireSemidefinite(
        Form.COMPACT.order(antennas, g.length),
        (i, j) -> {
          if (j >= size) {
            return Affine.of(1, t + triangle(i - size) + j - size);
          }
          if (i < size) {
            return shifted(i, j, omega);
          }
          return sparse ? Affine.of(g[i - size][j], omega) : rowTimes(j, g[i - size]);
        });
    double squaredNorm = Arrays.stream(g).flatMapToDouble(Arrays::stream).map(x -> x * x).sum();
    Affine theta = sparse ? Affine.of(squaredNorm, omega) : nominalPower(g);
    theta.plus(-squaredRadius, omega);
    for (int j = 0; j < g.length; j++) {
      theta.plus(-1, t + triangle(j) + j);
    }
    return theta;
  }

  /** An entry of V + ωI. */
  private Affine shifted(int i, int j, int omega) {
    return entry(i, j).plus(i == j ? 1 : 0, omega);
  }

  private Affine rowTimes(int row, double[] vector) {
    Affine sum = Affine.zero();
    for (int j = 0; j < vector.length; j++) {
      sum.plus(vector[j], entry(row, j));
    }
    return sum;
  }

  /** Tr(Gᴴ V G). */
  private Affine nominalPower(double[][] g) {
    Affine sum = Affine.zero();
    for (int i = 0; i < 2 * antennas; i++) {
      for (int j = 0; j <= i; j++) {
        double product = 0;
        for (double[] column : g) {
          product += column[i] * column[j];
        }
        sum.plus(i == j ? product : 2 * product, entry(i, j));
      }
    }
    return sum;
  }
}
