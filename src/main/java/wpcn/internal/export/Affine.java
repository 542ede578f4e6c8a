package wpcn.internal.export;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/** A constant plus multiples of variables, under construction. Each method returns this sum. */
final class Affine {
  private final SortedMap<Integer, Double> terms = new TreeMap<>();
  private double constant;

  static Affine zero() {
    return new Affine();
  }

  static Affine of(double factor, int variable) {
    return zero().plus(factor, variable);
  }

  Affine plus(double value) {
    constant += value;
    return this;
  }

  /** A variable keeps one coefficient, and none if that is 0: CBF allows no repeated position. */
  Affine plus(double factor, int variable) {
    if (terms.merge(variable, factor, Double::sum) == 0) {
      terms.remove(variable);
    }
    return this;
  }

  Affine plus(double factor, Affine other) {
    other.terms.forEach((variable, coefficient) -> plus(factor * coefficient, variable));
    return plus(factor * other.constant);
  }

  double constant() {
    return constant;
  }

  SortedMap<Integer, Double> terms() {
    return Collections.unmodifiableSortedMap(terms);
  }
}
