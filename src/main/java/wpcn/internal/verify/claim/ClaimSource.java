package wpcn.internal.verify.claim;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.json.JsonDocument;
import wpcn.internal.io.json.JsonDocuments;
import wpcn.internal.io.json.JsonSource;
import wpcn.internal.io.problem.NamedProblem;

/** The results in a file, in order. A faulty one fails only when it is read. */
public interface ClaimSource extends Iterator<ClaimSource.Entry>, AutoCloseable {
  /**
   * One result, which any thread may read.
   *
   * @param where its place for messages
   * @param bytes about how much memory it takes
   */
  record Entry(String where, long bytes, Function<NamedProblem, ClaimedResult> reader) {
    /** {@return the result, once it is seen to fit the problem} An error starts with its place. */
    public ClaimedResult read(NamedProblem problem) {
      try {
        return reader.apply(problem);
      } catch (InputException e) {
        throw e.in(where);
      }
    }

    /** {@return what the result that was read here says of the optimum} */
    public ClaimedResult.Bound bound(ClaimedResult result, Problem problem) {
      try {
        return result.bound().apply(problem);
      } catch (InputException e) {
        throw e.in(where);
      }
    }
  }

  /** {@return what the file holds that bears on the check, and cannot be read} */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() {}

  /** Opens a MAT or NumPy file, a JSON or JSON Lines file, or {@code standardInput} for "-". */
  static ClaimSource open(Path file, InputStream standardInput) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
      throw new InputException(
          file.toString(),
          "a CSV file holds no covariances to check; save the result as .json, .mat or .npz");
    }
    if (ArrayFile.hasArrayName(file)) {
      return new ArrayClaims(file);
    }
    final class JsonClaims extends JsonSource<Entry> implements ClaimSource {
      JsonClaims() {
        super(JsonDocuments.open(file, standardInput), ClaimSource::entry);
      }
    }
    return new JsonClaims();
  }

  private static Entry entry(JsonDocument json) {
    return new Entry(json.where(), json.length(), problem -> JsonClaim.read(json.parse(), problem));
  }
}
