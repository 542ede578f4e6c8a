package wpcn.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import wpcn.internal.study.Case;

/** One place at which a claim is tested, and the causes to look for if it fails there. */
record Comparison(String place, Measure measure, List<Cause> causes) {
  /**
   * An explanation that is given only if the mean of its evidence is significantly above 0.
   *
   * @param text sentences, in which {@code {}} stands for that mean
   */
  record Cause(String text, Measure evidence) {}

  Comparison(String place, Measure measure) {
    this(place, measure, List.of());
  }

  Comparison because(String text, Measure evidence) {
    List<Cause> more = new ArrayList<>(causes);
    more.add(new Cause(text, evidence));
    return new Comparison(place, measure, more);
  }

  /** Adds a cause to each; its evidence is taken at the first case that the comparison measures. */
  static List<Comparison> because(
      List<Comparison> comparisons, String text, Function<Case, Measure> evidence) {
    return comparisons.stream()
        .map(each -> each.because(text, evidence.apply(each.measure().cases().get(0))))
        .toList();
  }

  /** A measure at each point of each curve. */
  static List<Comparison> atEach(Grid grid, List<Curve> curves, Function<Case, Measure> measure) {
    List<Comparison> comparisons = new ArrayList<>();
    for (Curve curve : curves) {
      for (double x : grid.points()) {
        comparisons.add(
            new Comparison(place(curve, grid.name(x)), measure.apply(grid.at(curve.base(), x))));
      }
    }
    return comparisons;
  }

  /** The change in a measure over each step of each curve. */
  static List<Comparison> steps(Grid grid, List<Curve> curves, Function<Case, Measure> measure) {
    List<Comparison> comparisons = new ArrayList<>();
    for (Curve curve : curves) {
      for (int i = 1; i < grid.points().size(); i++) {
        comparisons.add(change(grid, curve, i - 1, i, measure));
      }
    }
    return comparisons;
  }

  /** The change in a measure between two points of a curve, given by their numbers. */
  static Comparison change(
      Grid grid, Curve curve, int first, int second, Function<Case, Measure> measure) {
    double from = grid.points().get(first);
    double to = grid.points().get(second);
    Measure before = measure.apply(grid.at(curve.base(), from));
    return new Comparison(
        place(curve, grid.name(from, to)), measure.apply(grid.at(curve.base(), to)).minus(before));
  }

  private static String place(Curve curve, String point) {
    return curve.name().isEmpty() ? point : curve.name() + ", " + point;
  }
}
