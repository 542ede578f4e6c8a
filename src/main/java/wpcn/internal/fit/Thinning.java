package wpcn.internal.fit;

import java.util.ArrayList;
import java.util.List;
import wpcn.internal.fit.curve.Reading;

/**
 * Fewer points whose straight lines stay on or below those of a table. Merely dropping points would
 * not do: a chord lies above a convex stretch.
 *
 * @param loss no output of the table is lowered by more than this share
 */
record Thinning(List<Reading> points, double loss) {
  /** A line passes this share below a dropped point, so that rounding cannot lift it above. */
  private static final double CLEARANCE = 1e-13;

  /** The smallest loss that is tried, which leaves room for the clearance. */
  private static final double LEAST_LOSS = 1e-11;

  /** The search for the loss stops when it is known to this factor. */
  private static final double PRECISION = 1.01;

  /** {@return at most {@code limit} points, with about the least loss that allows} */
  static Thinning to(int limit, List<Reading> table) {
    double tooSmall = LEAST_LOSS;
    Thinning best = within(1, table);
    while (best.loss > PRECISION * tooSmall) {
      Thinning tried = within(Math.sqrt(tooSmall * best.loss), table);
      if (tried.points.size() <= limit) {
        best = tried;
      } else {
        tooSmall = tried.loss;
      }
    }
    return best;
  }

  /** Draws each line as far as some slope keeps it between (1 − loss) × output and the output. */
  private static Thinning within(double loss, List<Reading> table) {
    List<Reading> points = new ArrayList<>(List.of(table.get(0)));
    int next = 1;
    while (next < table.size()) {
      Reading start = points.get(points.size() - 1);
      Reading end = table.get(next);
      double steepest = slope(start, end, 1 - CLEARANCE);
      double flattest = slope(start, end, 1 - loss);
      for (next++; next < table.size(); next++) {
        Reading point = table.get(next);
        steepest = Math.min(steepest, slope(start, point, 1 - CLEARANCE));
        flattest = Math.max(flattest, slope(start, point, 1 - loss));
        if (flattest > steepest) {
          break;
        }
        double output = start.output() + steepest * (point.input() - start.input());
        end = new Reading(point.input(), output);
      }
      points.add(end);
    }
    return new Thinning(points, loss);
  }

  /** {@return the slope, not below 0, from {@code start} to a share of a point's output} */
  private static double slope(Reading start, Reading point, double share) {
    return Math.max(0, (share * point.output() - start.output()) / (point.input() - start.input()));
  }
}
