package wpcn.internal.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;

/** What every command checks about the name of a file before it writes there. */
public final class OutputPaths {
  /** Endings that promise a format, to wpcn's own readers or to other programs. */
  private static final List<String> FORMATS =
      List.of(".json", ".jsonl", ".csv", ".xlsx", ".mat", ".npz", ".npy", ".h5", ".hdf5", ".cbf");

  private OutputPaths() {}

  /** {@return the file, or null for standard output, which is "-" or no file at all} */
  public static @Nullable Path fileOrNull(@Nullable Path out) {
    return out == null || out.toString().equals("-") ? null : out;
  }

  public static boolean endsWith(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Refuses a target that is the input, under any name. */
  public static void requireNotInput(String flag, Path target, @Nullable Path input) {
    if (input != null && isSame(input, target)) {
      throw new InputException(flag, "would overwrite the input; choose another file");
    }
  }

  /** Refuses an {@code --out} whose ending promises a format other than the fitting ones. */
  public static void requireNoOtherFormat(Path out, String content, List<String> fitting) {
    for (String ending : FORMATS) {
      if (endsWith(out, ending) && !fitting.contains(ending)) {
        throw new InputException(
            "--out",
            "would hold " + content + ", so end its name in " + fitting.get(0) + ", not " + ending);
      }
    }
  }

  private static boolean isSame(Path input, Path target) {
    try {
      return Files.isSameFile(input, target);
    } catch (IOException eitherIsMissing) {
      return false;
    }
  }
}
