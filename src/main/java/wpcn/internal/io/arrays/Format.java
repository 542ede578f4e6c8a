package wpcn.internal.io.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An open file of one format. */
interface Format extends Closeable {
  /** {@return the names of the variables; empty for a format that holds one nameless array} */
  List<String> names() throws IOException;

  /** {@return a variable of {@link #names}, or its field if {@code fields} leads into a struct} */
  Variable read(String name, List<String> fields) throws IOException;
}
