package wpcn.internal.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;

/** One text for each problem, kept on disk until the longest is known. */
final class TextColumn implements Closeable {
  private final ResultField field;
  private final Spool spool = new Spool();
  private int problems;
  private int longest;

  TextColumn(ResultField field) throws IOException {
    this.field = field;
  }

  String key() {
    return field.key();
  }

  int problems() {
    return problems;
  }

  /** {@return the most characters in one text} */
  int longest() {
    return longest;
  }

  void add(ResultValues result) throws IOException {
    String text = result.text(field);
    byte[] bytes = text.getBytes(UTF_8);
    spool.out().writeInt(bytes.length);
    spool.out().write(bytes);
    longest = Math.max(longest, text.codePointCount(0, text.length()));
    problems++;
  }

  void forEach(Step<String> action) throws IOException {
    DataInputStream in = spool.replay();
    for (int i = 0; i < problems; i++) {
      action.accept(new String(in.readNBytes(in.readInt()), UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
