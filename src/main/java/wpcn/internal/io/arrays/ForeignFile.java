package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Names the kinds of file that people keep channels in, but that are not read. */
final class ForeignFile {
  static final String WHAT_IS_READ =
      "Arrays are read from MAT files (versions 6, 7 and 7.3), NumPy's .npz and .npy, HDF5 and NetCDF;"
          + " whole problems and results from JSON and JSON Lines.";

  private static final String SAVEZ = "save its arrays with numpy.savez";
  private static final String V7 = "load it and save it with -v7";
  private static final String UNPACK = "unpack it first";
  private static final String DOWNLOAD = "download the file itself";

  private static final Sign PYTORCH =
      new Sign("a PyTorch file", SAVEZ, "\\x80\\x02\\x8a\\x0al\\xfc\\x9cF", "pt|pth|ckpt");
  private static final Sign EXCEL =
      new Sign("an Excel workbook", SAVEZ, "\\xd0\\xcf\\x11\\xe0", "xlsx?|xlsm");
  private static final Sign TAR = new Sign("a tar archive", UNPACK, ".{257}ustar", null);
  private static final Sign JULIA =
      new Sign(
          "a Julia file",
          "save its arrays with MAT.jl",
          "HDF5-based Julia|Julia data file",
          "jld2?");

  private static final List<Sign> SIGNS =
      List.of(
          PYTORCH,
          EXCEL,
          JULIA,
          TAR,
          new Sign("a Python pickle", SAVEZ, "\\x80[\\x02-\\x05]", "pkl|pickle|joblib"),
          new Sign("a Parquet file", SAVEZ, "PAR1", "parquet"),
          new Sign("an Arrow or Feather file", SAVEZ, "ARROW1|FEA1", "arrow|feather"),
          new Sign("a safetensors file", SAVEZ, "..\\x00{6}\\{\"", "safetensors"),
          new Sign("a TFRecord file", SAVEZ, null, "tfrecords?"),
          new Sign("an SQLite database", SAVEZ, "SQLite format 3", null),
          new Sign("an HDF4 file", "convert it with h4toh5", "\\x0e\\x03\\x13\\x01", null),
          new Sign("in Octave's text format", V7, "# (Created by Octave|name: )", null),
          new Sign("in Octave's binary format", V7, "Octave-1", null),
          new Sign("compressed with gzip", UNPACK, "\\x1f\\x8b", null),
          new Sign("compressed with bzip2", UNPACK, "BZh\\d", null),
          new Sign("compressed with xz", UNPACK, "\\xfd7zXZ", null),
          new Sign("compressed with Zstandard", UNPACK, "\\(\\xb5/\\xfd", null),
          new Sign("a 7-Zip archive", UNPACK, "7z\\xbc\\xaf", null),
          new Sign("a RAR archive", UNPACK, "Rar!", null),
          new Sign("a Git LFS pointer", "run git lfs pull", "version \\S+git-lfs", null),
          new Sign("a web page", DOWNLOAD, "(?i)\\s*<(!doctype html|html)", null),
          new Sign(
              "a Touchstone file",
              "convert it with scikit-rf, as \"Touchstone\" in docs/array-files.md shows",
              "(?i)(\\xef\\xbb\\xbf)?(\\s*+![^\\r\\n]*+)*+\\s*+(\\[version]|#\\s*[kmg]?hz\\s)",
              "[syzgh]\\d+p|ts"),
          new Sign("a text table (CSV)", SAVEZ, null, "csv|tsv"));

  private ForeignFile() {}

  /** A kind of file, with patterns for how its bytes start and how its name ends. */
  private record Sign(
      String what, String advice, @Nullable String start, @Nullable String extension) {
    boolean starts(String bytes) {
      return start != null && Pattern.compile(start, Pattern.DOTALL).matcher(bytes).lookingAt();
    }

    boolean names(Path file) {
      return extension != null
          && file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extension + ")");
    }

    String reason() {
      return ForeignFile.reason(what, advice);
    }
  }

  /**
   * {@return why a file that starts with these bytes is not read, or null if its kind is unknown}
   */
  static @Nullable String of(Path file, String start) {
    if (isMat4(start, ByteOrder.LITTLE_ENDIAN) || isMat4(start, ByteOrder.BIG_ENDIAN)) {
      return reason("a MAT file of version 4", V7);
    }
    return first(
        Stream.concat(
            SIGNS.stream().filter(sign -> sign.starts(start)),
            SIGNS.stream().filter(sign -> sign.names(file))));
  }

  static boolean isTar(String start) {
    return TAR.starts(start);
  }

  /** {@return why an HDF5 file is not read, or null} Julia stores the axes in reverse. */
  static @Nullable String ofHdf5(Path file, String start) {
    return JULIA.starts(start) || JULIA.names(file) ? JULIA.reason() : null;
  }

  /** {@return why a zip file is not read, or null if it is NumPy's or damaged} */
  static @Nullable String ofZip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      if (names.isEmpty() || names.stream().anyMatch(name -> name.endsWith(".npy"))) {
        return null;
      }
      if (names.stream().anyMatch(name -> name.endsWith("/data.pkl"))) {
        return PYTORCH.reason();
      }
      return names.stream().anyMatch(name -> name.startsWith("xl/"))
          ? EXCEL.reason()
          : reason("a zip archive with no NumPy array in it", UNPACK);
    } catch (ZipException | IllegalArgumentException damaged) {
      return null;
    }
  }

  private static @Nullable String first(Stream<Sign> signs) {
    return signs.findFirst().map(Sign::reason).orElse(null);
  }

  private static String reason(String what, String advice) {
    return "is " + what + "; " + advice + ". " + WHAT_IS_READ;
  }

  /** It has no signature: a type code, two lengths, a complex flag and a name's length. */
  private static boolean isMat4(String start, ByteOrder order) {
    int headerBytes = 5 * Integer.BYTES;
    if (start.length() <= headerBytes) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(start.getBytes(ISO_8859_1)).order(order);
    int nameBytes = header.getInt(16);
    return Integer.compareUnsigned(header.getInt(0), 5000) < 0
        && Integer.compareUnsigned(header.getInt(12), 2) < 0
        && nameBytes > 1
        && start.indexOf(0, headerBytes) == headerBytes + nameBytes - 1;
  }
}
