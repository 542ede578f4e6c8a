package wpcn.internal.io.results;

import java.io.IOException;
import java.io.Writer;

/** Writes each result on a line of its own: bare, or as the items of one list. */
final class JsonWriter implements ResultWriter {
  private final Writer out;
  private final boolean list;
  private boolean started;

  JsonWriter(Writer out, boolean list) {
    this.out = out;
    this.list = list;
  }

  @Override
  public void add(ResultValues result) throws IOException {
    if (list) {
      out.write(started ? ",\n" : "[\n");
    }
    started = true;
    ResultJson.write(out, result);
    if (!list) {
      out.write('\n');
    }
  }

  @Override
  public void finish() throws IOException {
    if (list) {
      out.write(started ? "\n]\n" : "[]\n");
    }
    out.flush();
  }
}
