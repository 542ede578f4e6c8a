package wpcn.internal.fit.curve;

import org.jspecify.annotations.Nullable;
import wpcn.internal.io.text.Names;

/**
 * A column of numbers.
 *
 * @param index counted from 0
 * @param title the heading as it is written
 * @param unit the unit that the file gives, in the heading or else in the first cell
 */
record Column(int index, String title, Heading heading, @Nullable Unit unit) {
  static Column of(int index, String title, Numeral first) {
    Heading heading = Heading.of(title);
    return new Column(
        index, title, heading, heading.unit() != null ? heading.unit() : first.unit());
  }

  boolean isPower() {
    return unit != null && unit.isPower();
  }

  boolean isEfficiency() {
    return unit != null && !unit.isPower();
  }

  /** {@return whether a flag's value means this column} */
  boolean isCalled(String text) {
    return text.equals(Integer.toString(index + 1))
        || text.equalsIgnoreCase(title)
        || text.equalsIgnoreCase(heading.name());
  }

  @Override
  public String toString() {
    return "column " + (index + 1) + (title.isEmpty() ? "" : " " + Names.quote(title));
  }
}
