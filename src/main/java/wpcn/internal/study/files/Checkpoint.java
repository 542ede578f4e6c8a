package wpcn.internal.study.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.TextInput;
import wpcn.internal.io.text.Units;
import wpcn.internal.study.Case;
import wpcn.internal.study.Parameter;
import wpcn.internal.study.Sampling;
import wpcn.internal.study.Scenario;
import wpcn.internal.study.Summary;

/**
 * The finished rows of simulations, from which an interrupted one resumes.
 *
 * <p>The file is JSON Lines: a header with the format's version, then a line for each row. A row is
 * filed under everything that can change it, so it is only ever reused for the same question. Lines
 * are appended and forced to disk; one that a crash cut short does not parse, and is passed over.
 */
public final class Checkpoint implements AutoCloseable {
  private static final String FORMAT = "wpcn-checkpoint";
  private static final int VERSION = 1;

  /** Their rows answer the same questions as ours. Those of 1.0.0 lack the strict means. */
  private static final List<String> RELEASES = List.of("1.1.0", "1.0.0");

  /** A header is far shorter; this keeps some other, huge file from being read whole. */
  private static final int HEADER_BYTES = 256;

  private final Path file;
  private final FileChannel channel;
  private final Sampling sampling;
  private final String release;
  private final Map<String, Summary> rows = new HashMap<>();
  private final Set<String> unused = new HashSet<>();

  private Checkpoint(Path file, FileChannel channel, Sampling sampling, String release) {
    this.file = file;
    this.channel = channel;
    this.sampling = sampling;
    this.release = release;
  }

  /** Opens or starts the file, and holds it against other runs until closed. */
  public static Checkpoint open(Path file, Sampling sampling, String release) {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
      try {
        return new Checkpoint(file, channel, sampling, release).load();
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw InputException.writing(file, e);
    }
  }

  private Checkpoint load() throws IOException {
    if (!lock()) {
      throw new InputException(file.toString(), "is in use by another run");
    }
    if (channel.size() == 0) {
      append("{\"format\":\"" + FORMAT + "\",\"version\":" + VERSION + "}\n");
      return this;
    }
    checkHeader();
    // Closing this reader, or any other handle on the file, would drop the lock.
    new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8))
        .lines()
        .skip(1)
        .forEach(this::readRow);
    unused.addAll(rows.keySet());
    ByteBuffer last = ByteBuffer.allocate(1);
    if (channel.read(last, channel.size() - 1) == 1 && last.get(0) != '\n') {
      append("\n");
    }
    return this;
  }

  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks; the rows are still told apart by their keys.
      return true;
    }
  }

  private void checkHeader() throws IOException {
    ByteBuffer start = ByteBuffer.allocate(HEADER_BYTES);
    channel.read(start, 0);
    String text = TextInput.withoutMark(new String(start.array(), 0, start.position(), UTF_8));
    double version = version(text.lines().findFirst().orElse(""));
    if (Double.isNaN(version)) {
      throw new InputException(
          file.toString(), "is not a checkpoint of wpcn simulate; name another with --checkpoint");
    }
    if (version != VERSION) {
      throw new InputException(
          file.toString(),
          "has format version " + Units.format(version, 6) + ", which needs a later wpcn");
    }
  }

  /** NaN if this is not a checkpoint's header. */
  private static double version(String header) {
    try {
      JsonValue json = JsonValue.parse(header);
      return json.get("format").text().equals(FORMAT) ? json.get("version").number() : Double.NaN;
    } catch (InputException e) {
      return Double.NaN;
    }
  }

  private void readRow(String line) {
    try {
      JsonValue json = JsonValue.parse(line);
      rows.put(json.get("settings").text(), SummaryJson.read(json));
    } catch (InputException damaged) {
      // The row is computed again.
    }
  }

  /** The row for this case, if a run with the same settings finished it. */
  public Optional<Summary> find(Case treatment) {
    List<String> keys =
        Stream.concat(Stream.of(release), RELEASES.stream())
            .map(each -> key(each, treatment))
            .toList();
    keys.forEach(unused::remove);
    return keys.stream().map(rows::get).filter(Objects::nonNull).findFirst();
  }

  /** The rows found in the file that {@link #find} has not been asked for. */
  public int unusedRows() {
    return unused.size();
  }

  /** Returns once the row is on disk. */
  public void add(SummaryRow row) {
    try {
      append(Json.text(json -> writeRow(json, row)) + "\n");
    } catch (IOException e) {
      throw InputException.writing(file, e);
    }
  }

  private void writeRow(JsonGenerator json, SummaryRow row) throws IOException {
    json.writeStartObject();
    json.writeStringField("settings", key(release, row.treatment()));
    SummaryJson.write(json, row);
    json.writeEndObject();
  }

  private String key(String madeBy, Case treatment) {
    StringBuilder key = new StringBuilder("release=" + madeBy);
    key.append(" seed=").append(sampling.seed());
    key.append(" draws=").append(sampling.draws());
    key.append(" scheme=").append(Names.of(treatment.scheme()));
    key.append(" objective=").append(Names.of(treatment.objective()));
    key.append(" method=").append(Names.of(treatment.method()));
    key.append(" gap=").append(sampling.settings().gap());
    key.append(" timeLimit=").append(sampling.settings().timeLimit());
    key.append(" backend=").append(Names.of(sampling.settings().backend()));
    Scenario scenario = treatment.scenario();
    for (Parameter parameter : Parameter.values()) {
      if (scenario.uses(parameter)) {
        key.append(' ').append(parameter.key()).append('=').append(scenario.get(parameter));
      }
    }
    String objects = ScenarioFile.objects(scenario);
    // A table is too long to repeat in every row.
    return objects.equals("{}")
        ? key.toString()
        : key + " hardware=" + UUID.nameUUIDFromBytes(objects.getBytes(UTF_8));
  }

  private void append(String text) throws IOException {
    ByteBuffer bytes = UTF_8.encode(text);
    channel.position(channel.size());
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
