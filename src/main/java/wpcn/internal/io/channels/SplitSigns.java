package wpcn.internal.io.channels;

import java.util.List;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Numbers;

/** Signs that an array's numbers are the real and imaginary parts of channels. */
final class SplitSigns {
  /** Entries that are looked at, in at most as many cells as follow. */
  private static final int SAMPLED_ENTRIES = 4096;

  private static final int SAMPLED_CELLS = 16;

  private SplitSigns() {}

  /**
   * {@return whether an axis has length 2, and the entries are real and some negative} Channels are
   * complex, and neither amplitudes nor power gains are negative.
   */
  static boolean mayHavePartAxis(Variable values) {
    List<Numbers> cells = AxisMap.parts(values);
    if (cells.isEmpty() || !(values.shape().contains(2) || cells.get(0).shape().contains(2))) {
      return false;
    }
    boolean negative = false;
    for (Numbers cell : cells.subList(0, Math.min(SAMPLED_CELLS, cells.size()))) {
      // An odd step meets both parts, wherever their axis is.
      int count = cell.count();
      int step = (count / SAMPLED_ENTRIES) | 1;
      for (int i = 0; i < count; i += step) {
        if (Math.abs(cell.im().applyAsDouble(i)) > 0) {
          return false;
        }
        negative |= cell.re().applyAsDouble(i) < 0;
      }
    }
    return negative;
  }
}
