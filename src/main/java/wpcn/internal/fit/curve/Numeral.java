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

  /** A leading apostrophe is how a spreadsheet marks a number as text. */
  private static final Pattern CELL =
      Pattern.compile("'?([+-]?) ?([.,]?\\d(?:[\\d.,]|[ '’]\\d)*)([eE][+-]?\\d{1,3})? ?([^\\d]*)");

  private static final Pattern WHOLE = Pattern.compile("\\d*|[1-9]\\d{0,2}(?:_\\d{3})+");
  private static final Pattern FRACTION = Pattern.compile("\\d*");

  static Optional<Numeral> parse(String cell) {
    Matcher parts = CELL.matcher(cell);
    if (cell.length() > MAX_LENGTH || !parts.matches()) {
      return Optional.empty();
    }
    Optional<Unit> unit = Unit.parse(parts.group(4));
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return Optional.of(new Numeral(parts.group(1), parts.group(2), exponent, unit.orElse(null)))
        .filter(numeral -> unit.isPresent() || parts.group(4).isEmpty())
        .filter(numeral -> !numeral.possibleMarks().isEmpty());
  }

  /** {@return the decimal marks under which this is a number: both for "12" and for "1,234"} */
  List<DecimalMark> possibleMarks() {
    return Arrays.stream(DecimalMark.values()).filter(this::allows).toList();
  }

  /** {@return whether the value depends on the decimal mark, as that of "1,234" does} */
  boolean isAmbiguous() {
    return possibleMarks().size() > 1 && value(DecimalMark.POINT) != value(DecimalMark.COMMA);
  }

  boolean allows(DecimalMark mark) {
    int at = digits.indexOf(mark.symbol);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    String grouped =
        whole.replace(mark.grouping, '_').replace(' ', '_').replace('\'', '_').replace('’', '_');
    // No one groups thousands in front of an exponent.
    return WHOLE.matcher(grouped).matches()
        && FRACTION.matcher(fraction).matches()
        && (exponent.isEmpty() || grouped.indexOf('_') < 0);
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
