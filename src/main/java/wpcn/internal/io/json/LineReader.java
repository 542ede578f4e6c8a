package wpcn.internal.io.json;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.text.TextInput;

/** Splits text into lines as it arrives, and skips over a line that is too long to hold. */
final class LineReader {
  private final Reader in;
  private final int maxLength;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int filled;
  private long count;
  private boolean afterReturn;
  private boolean ended;

  /**
   * One line, without its end or a byte-order mark.
   *
   * @param number counted from 1
   * @param tooLong whether the text is only the line's start
   */
  record Line(long number, String text, boolean tooLong) {}

  LineReader(Reader in, int maxLength) {
    this.in = in;
    this.maxLength = maxLength;
  }

  /** {@return the next line, or null at the end} It never waits for text past the line's end. */
  @Nullable Line next() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean tooLong = false;
    while (fill()) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer[position] == '\n' ? 1 : 0;
        continue;
      }
      int end = lineEnd();
      tooLong |= end - position > maxLength - text.length();
      if (!tooLong) {
        text.append(buffer, position, end - position);
      }
      position = end;
      if (end < filled) {
        afterReturn = buffer[position++] == '\r';
        return line(text, tooLong);
      }
    }
    return text.isEmpty() && !tooLong ? null : line(text, tooLong);
  }

  private Line line(StringBuilder text, boolean tooLong) {
    if (tooLong) {
      text.setLength(Math.min(text.length(), buffer.length));
    }
    // Files joined with cat keep their marks, so any line may start with one.
    return new Line(++count, TextInput.withoutMark(text.toString()), tooLong);
  }

  private int lineEnd() {
    int end = position;
    while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    return end;
  }

  private boolean fill() throws IOException {
    if (position == filled && !ended) {
      position = 0;
      filled = Math.max(in.read(buffer), 0);
      ended = filled == 0;
    }
    return position < filled;
  }
}
