package wpcn.internal.io.claim;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Function;
import wpcn.internal.io.InputException;
import wpcn.internal.io.JsonDocument;
import wpcn.internal.io.JsonDocuments;
import wpcn.internal.io.JsonSource;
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
    final class Claims extends JsonSource<Entry> implements ClaimSource {
      Claims() {
        super(JsonDocuments.open(file, standardInput), ClaimSource::entry);
      }
    }
    return new Claims();
  }

  private static Entry entry(JsonDocument json) {
    return new Entry(json.where(), json.length(), problem -> JsonClaim.read(json.parse(), problem));
  }
}
