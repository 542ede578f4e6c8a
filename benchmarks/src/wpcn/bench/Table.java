package wpcn.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table whose measured numbers have three digits. */
final class Table {
  private static final MathContext DIGITS = new MathContext(3);

  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row((Object[]) headings);
    text.append("|---".repeat(headings.length)).append("|\n");
  }

  void row(Object... cells) {
    text.append(
        Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  private static String cell(Object value) {
    if (!(value instanceof Double number) || !Double.isFinite(number)) {
      return value.toString();
    }
    if (number != 0 && Math.abs(number) < 1e-3) {
      return String.format(Locale.ROOT, "%.1e", number);
    }
    return new BigDecimal(number).round(DIGITS).toPlainString();
  }

  @Override
  public String toString() {
    return text.toString().strip();
  }
}
