package wpcn.internal.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** A file of results, whose extension chooses its format. It is written whole or not at all. */
public final class ResultFile {
  private enum Extension {
    JSON,
    JSONL,
    CSV,
    MAT,
    NPZ
  }

  private final Path file;
  private final Extension format;
  private final boolean gradients;

  private ResultFile(Path file, Extension format, boolean gradients) {
    this.gradients = gradients;
    this.file = file;
    this.format = format;
  }

  /** {@return the file, if its extension is a known one} */
  public static ResultFile of(Path file) {
    return of(file, false);
  }

  /** {@return the same, with or without the columns and variables of gradients} */
  public static ResultFile of(Path file, boolean gradients) {
    for (Extension format : Extension.values()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + Names.of(format))) {
        return new ResultFile(file, format, gradients);
      }
    }
    throw new InputException(file.toString(), "must end in .json, .jsonl, .csv, .mat or .npz");
  }

  /**
   * Opens the file, and then runs {@code producer} with a sink for its results.
   *
   * @param batch whether the file has a list or an axis of problems, rather than one problem
   */
  public void write(boolean batch, Consumer<Consumer<ResultValues>> producer) {
    AtomicFile.write(
        file,
        out -> {
          try (ResultWriter writer = open(out, batch)) {
            producer.accept(result -> add(writer, result));
            writer.finish();
          }
        });
  }

  private ResultWriter open(OutputStream out, boolean batch) throws IOException {
    List<ResultField> fields = ResultFields.ofFile(gradients);
    return switch (format) {
      case JSON -> new JsonWriter(text(out), batch);
      case JSONL -> new JsonWriter(text(out), false);
      case CSV -> new CsvWriter(text(out), fields);
      case MAT -> new MatWriter(out, batch, fields);
      case NPZ -> new NpzWriter(out, batch, fields);
    };
  }

  private static void add(ResultWriter writer, ResultValues result) {
    try {
      writer.add(result);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Writer text(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }
}
