package wpcn.internal.io.arrays.tree;

import java.io.Closeable;
import java.io.IOException;

/** An open file of one format. */
public interface Format extends Closeable {
  /** {@return the variables as one struct, or the array of a format that holds a nameless one} */
  Stored root() throws IOException;
}
