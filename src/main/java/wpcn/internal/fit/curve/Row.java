package wpcn.internal.fit.curve;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One row of a table, with its line in the file.
 *
 * @param numbers how many cells hold numbers, counted up to two
 */
record Row(long line, List<String> cells, long numbers) {
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\x00\\x1a]");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\s]+");
  private static final Pattern DASHES = Pattern.compile("[\\u2212\\u2010-\\u2014]");

  /** Superscripts are not digits of the number, which is what normalising would make them. */
  private static final Pattern SUPERSCRIPTS =
      Pattern.compile("[\\u00b2\\u00b3\\u00b9\\u2070-\\u207f]+");

  static Row of(long line, List<String> fields) {
    List<String> cells = fields.stream().map(Row::clean).toList();
    long numbers = cells.stream().filter(cell -> Numeral.parse(cell).isPresent()).limit(2).count();
    return new Row(line, cells, numbers);
  }

  /** {@return the text with plain spaces, minus signs, digits and brackets} */
  static String clean(String text) {
    if (isPlain(text)) {
      return text.strip();
    }
    String plain =
        Normalizer.normalize(SUPERSCRIPTS.matcher(text).replaceAll("^$0"), Normalizer.Form.NFKC);
    plain = DASHES.matcher(INVISIBLE.matcher(plain).replaceAll("")).replaceAll("-");
    return SPACES.matcher(plain).replaceAll(" ").strip();
  }

  /** Nearly every cell is printable ASCII, on which the patterns would spend most of the time. */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return !text.contains("  ");
  }

  /** {@return a cell's text, which is empty past the end of the row} */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  Optional<Numeral> numeral(int column) {
    return Numeral.parse(cell(column));
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  boolean isComment() {
    return cell(0).startsWith("#");
  }

  /** {@return whether this can be a reading: it holds two numbers or more} */
  boolean isData() {
    return !isComment() && numbers == 2;
  }

  boolean hasOneNumber() {
    return !isComment() && numbers == 1;
  }

  /** {@return whether this can name columns or their units: two cells or more, with words only} */
  boolean isHeading() {
    return numbers == 0
        && filled() >= 2
        && String.join("", cells).codePoints().anyMatch(Character::isLetter);
  }
}
