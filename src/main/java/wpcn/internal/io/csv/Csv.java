package wpcn.internal.io.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.text.Names;

/** Writes CSV in which numbers keep every digit and text stays text in a spreadsheet. */
public final class Csv {
  /** A spreadsheet runs a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@";

  private final CsvWriter writer;

  /** Starts a table with its header. The caller flushes and closes {@code out}. */
  public Csv(Writer out, List<String> header) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    row(header);
  }

  /** Writes one row; see {@link #row(List)}. */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /**
   * Writes one row. Null, NaN and infinity are empty cells; an enum is written by {@link Names#of};
   * text that would be a formula gets an apostrophe in front.
   *
   * @throws UncheckedIOException for an {@link IOException} of the writer
   */
  public void row(List<? extends @Nullable Object> cells) {
    List<String> texts = new ArrayList<>(cells.size());
    for (Object cell : cells) {
      texts.add(text(cell));
    }
    writer.writeRecord(texts);
  }

  private static String text(@Nullable Object cell) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number.toString() : "";
    }
    String text = cell instanceof Enum<?> constant ? Names.of(constant) : cell.toString();
    return isFormula(text) ? "'" + text : text;
  }

  /** {@return a cell's text without the apostrophe that {@link #row} put before a formula} */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && isFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  private static boolean isFormula(String text) {
    String visible = text.stripLeading();
    return !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
  }
}
