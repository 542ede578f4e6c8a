package wpcn.internal.fit.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds a number, before it is known which of "." and "," is the decimal mark.
 *
 * @param digits the digits with their marks
 * @param unit the unit written in the cell itself, if any
 */
record Numeral(String sign, String digits, String exponent, @Nullable Unit unit) {
  /** No number needs more characters; this keeps matching quick whatever the cell holds. */
  private static final int MAX_LENGTH = 100;

  /** A mark and three digits. */
  private static final int GROUP = 4;

  /** A leading apostrophe is how a spreadsheet marks a number as text. */
  private static final Pattern CELL =
      Pattern.compile(
          "'?([+-]?) ?([.,]?\\d[\\d.,]*+(?:[ '’]\\d[\\d.,]*+)*+)([eE][+-]?\\d{1,3})? ?([^\\d]*)");

  static Optional<Numeral> parse(String cell) {
    Matcher parts = CELL.matcher(cell);
    if (cell.length() > MAX_LENGTH || !parts.matches()) {
      return Optional.empty();
    }
    String suffix = parts.group(4);
    Optional<Unit> unit = suffix.isEmpty() ? Optional.empty() : Unit.parse(suffix);
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return Optional.of(new Numeral(parts.group(1), parts.group(2), exponent, unit.orElse(null)))
        .filter(numeral -> unit.isPresent() || suffix.isEmpty())
        .filter(numeral -> numeral.allows(DecimalMark.POINT) || numeral.allows(DecimalMark.COMMA));
  }

  /** {@return the decimal marks under which this is a number: both for "12" and for "1,234"} */
  List<DecimalMark> possibleMarks() {
    return Arrays.stream(DecimalMark.values()).filter(this::allows).toList();
  }

  /** {@return whether the value depends on the decimal mark, as that of "1,234" does} */
  boolean isAmbiguous() {
    return possibleMarks().size() > 1 && value(DecimalMark.POINT) != value(DecimalMark.COMMA);
  }

  /** {@return whether all other marks stand before this one, and part the digits in thousands} */
  boolean allows(DecimalMark mark) {
    int at = digits.indexOf(mark.symbol);
    int end = at < 0 ? digits.length() : at;
    int first = 0;
    while (first < end && Character.isDigit(digits.charAt(first))) {
      first++;
    }
    for (int i = first; i < digits.length(); i++) {
      boolean placeOfMark = i <= end && (end - i) % GROUP == 0;
      if (Character.isDigit(digits.charAt(i)) == placeOfMark) {
        return false;
      }
    }
    // No one groups thousands in front of an exponent.
    return first == end
        || (first > 0 && first < GROUP && digits.charAt(0) != '0' && exponent.isEmpty());
  }

  /** {@return the number, under a mark that it {@link #allows}} */
  double value(DecimalMark mark) {
    StringBuilder plain = new StringBuilder(sign);
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark.symbol || Character.isDigit(c)) {
        plain.append(c == mark.symbol ? '.' : c);
      }
    }
    return Double.parseDouble(plain + exponent);
  }
}
