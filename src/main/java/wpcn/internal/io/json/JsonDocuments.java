package wpcn.internal.io.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.LineReader.Line;
import wpcn.internal.io.text.TextInput;

/**
 * The JSON values in a file or on standard input: one, a list of them, or one on each line.
 *
 * <p>{@code .json} is one value and {@code .jsonl} is lines; anything else is told from its start.
 * Lines are read as they arrive, and a faulty line fails only when it is parsed. Opening throws an
 * {@link InputException} if there is no value at all.
 */
public final class JsonDocuments implements Iterator<JsonDocument>, AutoCloseable {
  /** The most characters in one value: room for 4 million complex entries with all their digits. */
  private static final int MAX_LENGTH = 256 << 20;

  /** Parsing needs several times the text's size, on each of several threads. */
  private static final int HEAP_SHARE = 16;

  private static final Pattern STARTS_LIST = Pattern.compile("\\s*\\[\\s*\\{");

  private static final Pattern STARTS_JSON = Pattern.compile("\\s*[\\[{]");

  /** A spreadsheet or a picture should get one error, not one for each of its lines. */
  private static final Pattern FOREIGN_NAME = Pattern.compile("\\.(?!jsonl$|ndjson$)\\w+$");

  private final String name;
  private final int maxLength;
  private final Deque<JsonDocument> ready = new ArrayDeque<>();
  private @Nullable InputStream owned;
  private @Nullable LineReader lines;
  private boolean batch = true;

  private JsonDocuments(String name, int maxLength) {
    this.name = name;
    this.maxLength = maxLength;
  }

  /** Opens a file, or {@code standardInput} for the name "-". */
  public static JsonDocuments open(Path file, InputStream standardInput) {
    int limit = (int) Math.min(MAX_LENGTH, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    return open(file, standardInput, limit);
  }

  public static JsonDocuments open(Path file, InputStream standardInput, int maxLength) {
    boolean piped = file.toString().equals("-");
    JsonDocuments documents =
        new JsonDocuments(piped ? "standard input" : file.toString(), maxLength);
    try {
      if (!piped) {
        documents.owned = Files.newInputStream(file);
      }
      documents.start(documents.owned == null ? standardInput : documents.owned);
      return documents;
    } catch (IOException e) {
      documents.close();
      throw InputException.reading(documents.name, e);
    } catch (InputException e) {
      documents.close();
      throw e;
    }
  }

  /** {@return whether the form is one that holds many values, even if it has only one} */
  public boolean isBatch() {
    return batch;
  }

  @Override
  public boolean hasNext() {
    if (ready.isEmpty()) {
      Line line = nextFilledLine();
      if (line != null) {
        add(line);
      }
    }
    return !ready.isEmpty();
  }

  @Override
  public JsonDocument next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }

  @Override
  public void close() {
    try {
      if (owned != null) {
        owned.close();
      }
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  private void start(InputStream in) throws IOException {
    String lowerName = name.toLowerCase(Locale.ROOT);
    if (lowerName.endsWith(".json")) {
      addWhole(TextInput.readWithoutGuessing(in, name, maxLength));
      return;
    }
    lines = new LineReader(TextInput.open(in), maxLength);
    Line first = nextFilledLine();
    if (first == null) {
      throw new InputException(name, "is empty");
    }
    if (FOREIGN_NAME.matcher(lowerName).find() && !STARTS_JSON.matcher(first.text()).lookingAt()) {
      throw new InputException(
          name, "is not JSON, and is not named as a file of another known kind");
    }
    boolean namedLines = lowerName.endsWith(".jsonl") && !first.text().strip().equals("[");
    if (namedLines || first.tooLong() || !leavesBracketOpen(first.text())) {
      add(first);
    } else {
      startWithOpenLine(first);
    }
  }

  /** The line starts one value of many lines, unless a whole record shows that it is cut short. */
  private void startWithOpenLine(Line first) {
    boolean list = first.text().stripLeading().startsWith("[");
    List<Line> held = new ArrayList<>(List.of(first));
    long length = first.text().length();
    boolean afterRecord = false;
    for (Line line = nextLine(); line != null; line = nextLine()) {
      held.add(line);
      if (isRecord(line.text()) && (!list || afterRecord)) {
        addEach(held);
        return;
      }
      if (!isBlank(line)) {
        // In a list, a record is followed by a comma or by the closing bracket.
        afterRecord = isRecord(line.text()) && line.text().strip().endsWith("}");
      }
      // Each held line costs about this much beside its text.
      length += line.text().length() + 8;
      if (line.tooLong() || length > maxLength) {
        throw new InputException(name, tooLong());
      }
    }
    if (afterRecord) {
      addEach(held);
      return;
    }
    String skipped = "\n".repeat((int) Math.min(first.number() - 1, maxLength));
    addWhole(skipped + held.stream().map(Line::text).collect(Collectors.joining("\n")));
  }

  private void addEach(List<Line> held) {
    held.stream().filter(line -> !isBlank(line)).forEach(this::add);
  }

  private void addWhole(String text) {
    JsonDocument whole = JsonDocument.of(name, text);
    batch = STARTS_LIST.matcher(text).lookingAt();
    if (!batch) {
      ready.add(whole);
      return;
    }
    try {
      for (JsonValue item : whole.parse().list()) {
        ready.add(JsonDocument.of(name + ", item " + (ready.size() + 1), item.asRoot()));
      }
    } catch (InputException e) {
      throw e.in(name);
    }
  }

  private void add(Line line) {
    String where = name + ", line " + line.number();
    ready.add(
        line.tooLong()
            ? JsonDocument.refused(where, line.text(), tooLong())
            : JsonDocument.of(where, line.text()));
  }

  private String tooLong() {
    return "is longer than the limit of "
        + TextInput.size(maxLength)
        + (maxLength < MAX_LENGTH ? ", a sixteenth of Java's heap" : "");
  }

  private @Nullable Line nextFilledLine() {
    Line line = nextLine();
    while (line != null && isBlank(line)) {
      line = nextLine();
    }
    return line;
  }

  private @Nullable Line nextLine() {
    try {
      return lines == null ? null : lines.next();
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  private static boolean isBlank(Line line) {
    return !line.tooLong() && line.text().isBlank();
  }

  /** Problems and results have these keys at their top level and nowhere else. */
  private static boolean isRecord(String line) {
    return line.stripLeading().startsWith("{")
        && (line.contains("\"users\"") || line.contains("\"status\""));
  }

  private static boolean leavesBracketOpen(String line) {
    int depth = 0;
    boolean quoted = false;
    boolean escaped = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (quoted) {
        quoted = escaped || c != '"';
        escaped = !escaped && c == '\\';
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (depth == 0 && !Character.isWhitespace(c)) {
        return false;
      } else if (c == '}' || c == ']') {
        depth--;
      } else {
        quoted = c == '"';
      }
    }
    return depth > 0 && !quoted;
  }
}
