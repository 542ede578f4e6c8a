package wpcn.internal.io.claim;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Function;
import wpcn.internal.io.InputException;
import wpcn.internal.io.JsonDocument;
import wpcn.internal.io.JsonDocuments;
import wpcn.internal.io.NamedProblem;
import wpcn.internal.io.arrays.ArrayFile;

/** The results in a file, in order. A faulty one fails only when it is read. */
public interface ClaimSource extends Iterator<ClaimSource.Entry>, AutoCloseable {
  /**
   * One result, which any thread may read.
   *
   * @param where its place for messages
   * @param bytes about how much memory it takes
   */
  record Entry(String where, long bytes, Function<NamedProblem, Claim> reader) {
    /** {@return the result, once it is seen to fit the problem} An error starts with its place. */
    public Claim read(NamedProblem problem) {
      try {
        return reader.apply(problem);
      } catch (InputException e) {
        throw e.in(where);
      }
    }
  }

  @Override
  default void close() {}

  /** Opens a MAT or NumPy file, a JSON or JSON Lines file, or {@code standardInput} for "-". */
  static ClaimSource open(Path file, InputStream standardInput) {
    if (ArrayFile.hasArrayName(file)) {
      return new ArrayClaims(file);
    }
    JsonDocuments documents = JsonDocuments.open(file, standardInput);
    return new ClaimSource() {
      @Override
      public boolean hasNext() {
        return documents.hasNext();
      }

      @Override
      public Entry next() {
        JsonDocument next = documents.next();
        return new Entry(next.where(), next.length(), p -> JsonClaim.read(next.parse(), p));
      }

      @Override
      public void close() {
        documents.close();
      }
    };
  }
}
