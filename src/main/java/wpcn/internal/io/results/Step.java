package wpcn.internal.io.results;

import java.io.IOException;

/** A consumer that may fail to write. */
@FunctionalInterface
interface Step<T> {
  void accept(T value) throws IOException;
}
