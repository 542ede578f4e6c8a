package wpcn.internal.fit.curve;

import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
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

  /** {@return a column that may hold anything} */
  static Column of(int index, String title) {
    Heading heading = Heading.of(title);
    return new Column(index, title, heading, heading.unit());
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

  /** {@return whether the heading's first words are these, as "freq" is for "freq (MHz)"} */
  boolean startsWithName(String text) {
    return title.length() > text.length()
        && title.regionMatches(true, 0, text, 0, text.length())
        && !Character.isLetterOrDigit(title.charAt(text.length()));
  }

  /** {@return the error for a column that is needed and has no readings} */
  InputException emptyError() {
    return new InputException(
        toString(), "is empty, or holds no numbers; a fit needs inputs and their outputs");
  }

  @Override
  public String toString() {
    return "column " + (index + 1) + (title.isEmpty() ? "" : " " + Names.quote(title));
  }
}
