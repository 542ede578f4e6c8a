package wpcn.internal.export;

import java.util.ArrayList;
import java.util.List;

/** Maximises an affine function of free variables, over linear rows, exponential cones and LMIs. */
final class ConicProgram {
  /** Makes entry (i, j ≤ i) of a symmetric matrix on demand, so that no LMI is held in memory. */
  @FunctionalInterface
  interface MatrixEntries {
    Affine at(int i, int j);
  }

  /** A matrix that must be positive semidefinite. Its entries have no constant term. */
  record Lmi(int order, MatrixEntries entries) {}

  /** What a run of variables stands for. */
  record Block(int first, int count, String meaning) {
    /** {@return such as "[3..5]", for a file that gives variable 0 this number} */
    String range(int origin) {
      int start = origin + first;
      return "[" + start + (count > 1 ? ".." + (start + count - 1) : "") + "]";
    }
  }

  final Affine objective = Affine.zero();
  final List<Block> blocks = new ArrayList<>();
  final List<Affine> nonNegative = new ArrayList<>();

  /** Three rows for each cone. */
  final List<Affine> exponential = new ArrayList<>();

  final List<Lmi> lmis = new ArrayList<>();
  private int variables;

  /** Enough digits to read back as the same double, in every locale. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException("a coefficient of the program is " + value);
    }
    return Double.toString(value);
  }

  /** Adds variables, and returns the index of the first. */
  int addVariables(int count, String meaning) {
    if (count > 0) {
      blocks.add(new Block(variables, count, meaning));
    }
    variables += count;
    return variables - count;
  }

  int variables() {
    return variables;
  }

  void requireNonNegative(Affine row) {
    nonNegative.add(row);
  }

  /** Requires bound ≥ scale · exp(exponent / scale). */
  void requireExponential(Affine bound, Affine scale, Affine exponent) {
    exponential.addAll(List.of(bound, scale, exponent));
  }

  void requireSemidefinite(int order, MatrixEntries entries) {
    lmis.add(new Lmi(order, entries));
  }
}
