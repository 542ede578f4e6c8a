package wpcn.internal.ipm.program;

import wpcn.internal.linalg.Matrices;
import wpcn.internal.model.ScaledTable;

/**
 * A convex, piecewise linear stand-in f for a table's inverse Ψ. Each line is a row of the program.
 *
 * <p>Many nearly parallel rows slow an interior-point method down. So the lines are exact near the
 * output that is expected, the focus, and ever sparser away from it.
 */
public final class Polyline {
  /** With no focus, about this many lines are spread evenly. */
  private static final int EVEN_LINES = 6;

  /** A box is at least this wide, relative to its end, so that it has an interior. */
  private static final double NARROWEST = 5e-10;

  /** A plateau at the very start of a box is split off with this share of the box. */
  private static final double SLIVER = 1e-4;

  /** Slopes closer than this are one straight line that rounding has bent. */
  private static final double STRAIGHT = 1 + 1e-12;

  /** The corners (y, θ) of f. Segment i joins the corners i and i + 1. */
  private int corners;

  private double[] outputs = new double[0];
  private double[] inputs = new double[0];

  /** Line j is θ = startInputs[j] + slopes[j]·(y − startOutputs[j]). */
  public int lines;

  public double[] slopes = new double[0];
  private double[] startOutputs = new double[0];
  private double[] startInputs = new double[0];

  /**
   * A relaxation: the convex hull of Ψ. Its rows are some of the hull's segments, which lie below
   * it.
   *
   * @param focus NaN if no output is expected, or +∞ to keep every segment
   */
  void setHull(ScaledTable table, double from, double to, double focus) {
    if (to - from < NARROWEST * to) {
      setLevel(table, from, to);
      return;
    }
    reserve(table);
    addToHull(from, table.input(from));
    for (int i = table.cornerReaching(from); i < table.corners() && table.outputAt(i) < to; i++) {
      addToHull(table.outputAt(i), table.inputAt(i));
    }
    addToHull(to, table.input(to));
    int centre = segmentAt(focus);
    int stride = focus == Double.POSITIVE_INFINITY ? 1 : (corners + EVEN_LINES - 2) / EVEN_LINES;
    for (int i = 0; i < corners - 1; i++) {
      boolean near = Double.isFinite(focus) ? isNear(i - centre) : i % stride == 0;
      if (near || i == 0 || i == corners - 2) {
        addLine(i);
      }
    }
  }

  /** A relaxation for a box so narrow that all of it may cost the input of its lower end. */
  void setLevel(ScaledTable table, double from, double to) {
    reserve(table);
    addToHull(from, table.input(Math.min(from, to)));
    addToHull(Math.max(to, from * (1 + NARROWEST)), inputs[0]);
    addLine(0);
  }

  /** Distances of 0, 1, 4, 16 and so on. */
  private static boolean isNear(int distance) {
    int size = Math.abs(distance);
    return size == 0 || (Integer.bitCount(size) == 1 && (size & 0x55555555) != 0);
  }

  private void addToHull(double y, double input) {
    if (corners > 0 && y <= outputs[corners - 1]) {
      return;
    }
    while (corners > 1
        && STRAIGHT * slope(corners - 2)
            >= (input - inputs[corners - 1]) / (y - outputs[corners - 1])) {
      corners--;
    }
    outputs[corners] = y;
    inputs[corners++] = input;
  }

  /**
   * A restriction that equals Ψ on the convex stretch around an output above {@code from}. Away
   * from there its slope only grows, and it ends at the next plateau.
   */
  void setMajorant(ScaledTable table, double from, double to, double output) {
    reserve(table);
    int segment = table.cornerReaching(output);
    double anchor = table.input(output);
    double slope = table.inputSlope(segment);
    // Downwards, the corners are gathered in reverse.
    double y = output;
    double input = anchor;
    for (int i = segment - 1; i >= 0 && table.outputAt(i) > from; i--) {
      if (STRAIGHT * table.inputSlope(i) < slope) {
        input -= slope * (y - table.outputAt(i));
        y = table.outputAt(i);
        slope = table.inputSlope(i);
        outputs[corners] = y;
        inputs[corners++] = input;
      }
    }
    outputs[corners] = from;
    inputs[corners++] = input - slope * (y - from);
    reverse();
    int centre = corners - 1;
    slope = table.inputSlope(segment);
    y = output;
    input = anchor;
    int i = segment;
    for (; table.outputAt(i) < to && table.outputAt(i + 1) > table.outputAt(i); i++) {
      if (table.inputSlope(i + 1) > STRAIGHT * slope) {
        input += slope * (table.outputAt(i) - y);
        y = table.outputAt(i);
        slope = table.inputSlope(i + 1);
        outputs[corners] = y;
        inputs[corners++] = input;
      }
    }
    double end = Math.max(Math.min(to, table.outputAt(i)), from * (1 + NARROWEST));
    outputs[corners] = end;
    inputs[corners++] = input + slope * (end - y);
    joinByChords(centre);
  }

  /** Keeps the corners near a segment, and the ends. Chords lie above a convex curve. */
  private void joinByChords(int centre) {
    int kept = 1;
    for (int i = 1; i < corners; i++) {
      if (i == corners - 1 || isNear(i <= centre ? centre - i : i - centre - 1)) {
        outputs[kept] = outputs[i];
        inputs[kept++] = inputs[i];
        addLine(kept - 2);
      }
    }
    corners = kept;
  }

  private void reverse() {
    for (int i = 0, j = corners - 1; i < j; i++, j--) {
      double y = outputs[i];
      double input = inputs[i];
      outputs[i] = outputs[j];
      inputs[i] = inputs[j];
      outputs[j] = y;
      inputs[j] = input;
    }
  }

  private void reserve(ScaledTable table) {
    int most = table.corners() + 2;
    outputs = Matrices.atLeast(outputs, most);
    inputs = Matrices.atLeast(inputs, most);
    slopes = Matrices.atLeast(slopes, most);
    startOutputs = Matrices.atLeast(startOutputs, most);
    startInputs = Matrices.atLeast(startInputs, most);
    corners = 0;
    lines = 0;
  }

  private void addLine(int segment) {
    startOutputs[lines] = outputs[segment];
    startInputs[lines] = inputs[segment];
    slopes[lines++] = slope(segment);
  }

  private double slope(int segment) {
    return (inputs[segment + 1] - inputs[segment]) / (outputs[segment + 1] - outputs[segment]);
  }

  private int segmentAt(double y) {
    int segment = 0;
    while (segment < corners - 2 && outputs[segment + 1] < y) {
      segment++;
    }
    return segment;
  }

  double end() {
    return outputs[corners - 1];
  }

  public double lineAt(int line, double y) {
    return startInputs[line] + slopes[line] * (y - startOutputs[line]);
  }

  /** The line that is highest at y. */
  public int lineOf(double y) {
    int line = 0;
    while (line < lines - 1 && lineAt(line + 1, y) > lineAt(line, y)) {
      line++;
    }
    return line;
  }

  /** The largest gain·y − dual·θ over all the corners, also those whose segments are not rows. */
  double profit(double gain, double dual) {
    double most = gain * outputs[0] - dual * inputs[0];
    for (int i = 1; i < corners; i++) {
      double profit = gain * outputs[i] - dual * inputs[i];
      most = profit > most ? profit : most;
    }
    return most;
  }

  /**
   * Where to split a hull's box, as near to {@code wanted} as can be: at a corner or a plateau that
   * the hull bridges at the relaxed output. Each such split removes one, so the search is finite.
   */
  double splitPoint(ScaledTable table, double relaxed, double wanted) {
    int segment = segmentAt(relaxed);
    double best = Double.NaN;
    boolean startsOnPlateau = false;
    for (int i = table.cornerReaching(outputs[segment]);
        i < table.corners() - 1 && table.outputAt(i) < outputs[segment + 1];
        i++) {
      double y = table.outputAt(i);
      boolean plateau = table.outputAt(i + 1) == y;
      if (y <= outputs[0]) {
        startsOnPlateau |= plateau;
      } else if (plateau
          || (y > outputs[segment] && table.inputSlope(i) > STRAIGHT * table.inputSlope(i + 1))) {
        best = Math.abs(best - wanted) < Math.abs(y - wanted) ? best : y;
      }
    }
    if (!Double.isNaN(best)) {
      return best;
    }
    return startsOnPlateau ? outputs[0] + SLIVER * (end() - outputs[0]) : wanted;
  }
}
