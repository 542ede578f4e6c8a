package wpcn.internal.export;

import java.util.ArrayList;
import java.util.List;
import wpcn.Harvester;
import wpcn.internal.model.HarvestCurve;

/**
 * The convex relaxation of one user's harvester, y ≤ Φ(θ). Both powers are shares of the most that
 * the user can receive and harvest.
 */
final class HarvestRows {
  /** The harvester's inverse is infinite at saturation, so the program stops just short of it. */
  private static final double SATURATION_CAP = 1 - 1e-9;

  /** The least y that runs the circuit, and the most that the program allows. */
  final double lower;

  final double upper;

  /** The unit of y, in watts. */
  final double mostHarvested;

  private final Harvester harvester;
  private final double mostReceived;

  /** A new curve is the identity, which every linear harvester is in these units. */
  private final HarvestCurve curve = new HarvestCurve();

  private record Corner(double input, double output) {
    double slopeTo(Corner next) {
      return (next.output - output) / (next.input - input);
    }
  }

  /** Takes the most that the user can receive and the least that it must harvest, in watts. */
  HarvestRows(Harvester harvester, double mostReceived, double need) {
    this.harvester = harvester;
    this.mostReceived = mostReceived;
    mostHarvested = harvester.output(mostReceived);
    if (harvester instanceof Harvester.Logistic logistic) {
      curve.setLogistic(
          logistic.saturation() / mostHarvested,
          logistic.steepness() * mostReceived,
          logistic.threshold() / mostReceived);
    }
    lower = need / mostHarvested;
    upper = Math.min(1, SATURATION_CAP * curve.saturation());
  }

  /** {@return whether some beam gives the user any power, and enough for its circuit} */
  boolean canRun() {
    return mostHarvested > 0 && lower <= upper;
  }

  /** {@return the least θ that runs the circuit} */
  double leastInput() {
    if (harvester instanceof Harvester.Table table) {
      return corners(table).get(0).input;
    }
    return curve.isLinear()
        ? lower
        : curve.concavePart(lower) - curve.convexFactor() * Math.log1p(-lower / curve.saturation());
  }

  void addTo(ConicProgram program, int y, Affine theta) {
    program.requireNonNegative(Affine.of(-1, y).plus(upper));
    if (harvester instanceof Harvester.Table table) {
      addHull(program, hull(corners(table)), y, theta);
    } else if (curve.isLinear()) {
      program.requireNonNegative(Affine.of(-1, y).plus(1, theta));
    } else {
      addCone(program, y, theta);
    }
  }

  /** C3a: θ ≥ chord(y) − log(1 − y/M)/a, as 1 − y/M ≥ exp(a (chord(y) − θ)). */
  private void addCone(ConicProgram program, int y, Affine theta) {
    double a = 1 / curve.convexFactor();
    // The concave term rises by log(1 + x)/a over the box, a form that is exact on a narrow one.
    double tangent = a * curve.concaveSlope(lower);
    double x = tangent * (upper - lower);
    double slope = x > 0 ? tangent * Math.log1p(x) / x : tangent;
    program.requireExponential(
        Affine.of(-1 / curve.saturation(), y).plus(1),
        Affine.zero().plus(1),
        Affine.of(slope, y).plus(a * curve.concavePart(lower) - slope * lower).plus(-a, theta));
  }

  /** θ reaches the hull's first corner, and y lies below each of its lines. */
  private static void addHull(ConicProgram program, List<Corner> hull, int y, Affine theta) {
    program.requireNonNegative(Affine.zero().plus(1, theta).plus(-hull.get(0).input));
    for (int i = 1; i < hull.size(); i++) {
      Corner start = hull.get(i - 1);
      double slope = start.slopeTo(hull.get(i));
      Affine row = Affine.of(-1, y).plus(slope, theta).plus(start.output - slope * start.input);
      // A step in the table would otherwise give a row of huge coefficients.
      program.requireNonNegative(Affine.zero().plus(1 / Math.max(1, slope), row));
    }
  }

  /** {@return the table from the least input that runs the circuit to the most that can arrive} */
  private List<Corner> corners(Harvester.Table table) {
    double[] inputs = table.inputs();
    double[] outputs = table.outputs();
    List<Corner> all = new ArrayList<>(List.of(new Corner(0, 0)));
    for (int i = 0; i < inputs.length && inputs[i] < mostReceived; i++) {
      all.add(new Corner(inputs[i] / mostReceived, outputs[i] / mostHarvested));
    }
    all.add(new Corner(1, 1));
    int first = 0;
    while (all.get(first).output < lower) {
      first++;
    }
    List<Corner> corners = new ArrayList<>(all.subList(first, all.size()));
    if (first > 0) {
      Corner below = all.get(first - 1);
      double input = below.input + (lower - below.output) / below.slopeTo(all.get(first));
      corners.add(0, new Corner(input, lower));
    }
    return corners;
  }

  /** {@return the corners of the least concave function above these} */
  private static List<Corner> hull(List<Corner> corners) {
    List<Corner> hull = new ArrayList<>();
    for (Corner corner : corners) {
      while (!hull.isEmpty() && isCovered(hull, corner)) {
        hull.remove(hull.size() - 1);
      }
      hull.add(corner);
    }
    return hull;
  }

  /** Whether the hull's last corner is needless, given the next. Scaling may merge two inputs. */
  private static boolean isCovered(List<Corner> hull, Corner next) {
    Corner last = hull.get(hull.size() - 1);
    return next.input <= last.input
        || (hull.size() > 1 && hull.get(hull.size() - 2).slopeTo(last) <= last.slopeTo(next));
  }
}
