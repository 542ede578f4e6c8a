package wpcn.internal.io.problem;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.JsonDocument;
import wpcn.internal.io.json.JsonDocuments;
import wpcn.internal.io.json.JsonSource;

/** The problems of a file, in order. A faulty one fails only when it is read. */
public interface ProblemSource extends Iterator<ProblemSource.Entry>, AutoCloseable {
  /**
   * One problem, which any thread may read.
   *
   * @param where its place for messages, such as "cases.jsonl, line 3"
   * @param bytes about how much memory it takes
   * @param problem reads it, or throws an {@link InputException} that starts with its place
   * @param name its name if one can be made out, even when it is faulty
   */
  record Entry(
      String where, long bytes, Supplier<NamedProblem> problem, Supplier<@Nullable String> name) {}

  /** {@return whether the file's form is one that holds many problems, even if it has only one} */
  boolean isBatch();

  @Override
  void close();

  /**
   * {@return the problems in a JSON or JSON Lines file, or in {@code standardInput} for "-"}
   *
   * @param utility replaces each problem's own; or null
   * @param goal likewise for the objective
   */
  static ProblemSource json(
      Path file,
      InputStream standardInput,
      @Nullable Utility utility,
      @Nullable ObjectiveName goal) {
    final class Problems extends JsonSource<Entry> implements ProblemSource {
      Problems() {
        super(JsonDocuments.open(file, standardInput), json -> entry(json, utility, goal));
      }
    }
    return new Problems();
  }

  private static Entry entry(
      JsonDocument json, @Nullable Utility utility, @Nullable ObjectiveName goal) {
    return new Entry(
        json.where(),
        json.length(),
        () -> ProblemReader.read(json, utility, goal),
        json::salvageName);
  }
}
