package wpcn.internal.io.results;

import java.io.Closeable;
import java.io.IOException;

/** Takes results one by one, in memory that does not grow with their number. */
interface ResultWriter extends Closeable {
  void add(ResultValues result) throws IOException;

  /** Completes the file. Closing without this only frees what the writer holds. */
  void finish() throws IOException;

  @Override
  default void close() throws IOException {}
}
