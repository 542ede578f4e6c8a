package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * A file of arrays: MAT (v6, v7, v7.3), {@code .npz}, {@code .npy} or HDF5. The format is told from
 * the content. Every failure is an {@link InputException} that names the file.
 */
public final class ArrayFile {
  private static final List<String> EXTENSIONS = List.of(".mat", ".npz", ".npy", ".h5", ".hdf5");
  private static final String HDF5_SIGNATURE = "\u0089HDF\r\n";

  /** Where MATLAB's HDF5 data starts, after its own header. */
  private static final int MATLAB_USER_BLOCK = 512;

  private static final int SHOWN_NAMES = 20;

  private final Path file;
  private final Kind kind;

  private enum Kind {
    MAT5,
    MAT5_BIG_ENDIAN,
    MAT73,
    HDF5,
    NPZ,
    NPY
  }

  private ArrayFile(Path file, Kind kind) {
    this.file = file;
    this.kind = kind;
  }

  /** {@return whether the file's name is that of an array file} */
  public static boolean hasArrayName(Path file) {
    return EXTENSIONS.stream().anyMatch(extension -> endsWith(file, extension));
  }

  /** {@return the file, once its format is recognised} */
  public static ArrayFile of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(MATLAB_USER_BLOCK + HDF5_SIGNATURE.length());
      return new ArrayFile(file, kind(file, new String(start, ISO_8859_1)));
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  /** {@return whether the file follows MATLAB's habits rather than NumPy's} */
  public boolean isMatlab() {
    return kind == Kind.MAT5 || kind == Kind.MAT5_BIG_ENDIAN || kind == Kind.MAT73;
  }

  /** {@return whether the file holds one array with no name} */
  public boolean isNameless() {
    return kind == Kind.NPY;
  }

  /**
   * {@return the variable with this name; "data.G" is a field of a struct or of a group}
   *
   * @param advice what to add to the error if there is no such variable
   */
  public Variable read(String name, String advice) {
    String where = file.toString();
    try (Format format = open()) {
      if (isNameless()) {
        return format.read(name, List.of());
      }
      List<String> names = format.names();
      List<String> path = names.contains(name) ? List.of(name) : List.of(name.split("[./]", -1));
      if (!names.contains(path.get(0))) {
        throw new InputException(
            "has no variable " + Names.quote(name) + "; it has " + list(names) + ". " + advice);
      }
      where += ": " + name;
      return format.read(path.get(0), path.subList(1, path.size()));
    } catch (InputException e) {
      throw e.in(where);
    } catch (FileSystemException e) {
      throw InputException.reading(file, e);
    } catch (EOFException e) {
      throw Limits.damaged("it ends too early").in(where);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // The libraries meet damaged bytes with unchecked exceptions of many kinds.
      throw unreadable(e).in(where);
    } catch (OutOfMemoryError e) {
      throw new InputException(where, "is damaged, or too large for Java's heap");
    }
  }

  private InputException unreadable(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String sign =
        Names.printable(
            Objects.requireNonNullElse(cause.getMessage(), "its structure is not valid"));
    return kind == Kind.HDF5
        ? new InputException(
            "is truncated or damaged, or uses HDF5 features newer than 1.10, as libver='latest' can: "
                + sign)
        : Limits.damaged(sign);
  }

  static String list(List<String> names) {
    if (names.isEmpty()) {
      return "none";
    }
    Stream<String> shown = names.stream().limit(SHOWN_NAMES).map(Names::quote);
    return shown.collect(Collectors.joining(", ")) + (names.size() > SHOWN_NAMES ? ", ..." : "");
  }

  private Format open() throws IOException {
    return switch (kind) {
      case MAT5 -> new Mat5Format(file, ByteOrder.LITTLE_ENDIAN);
      case MAT5_BIG_ENDIAN -> new Mat5Format(file, ByteOrder.BIG_ENDIAN);
      case MAT73, HDF5 -> new Hdf5Format(file, isMatlab());
      case NPZ -> new NpzFormat(file);
      case NPY -> new NpyFormat(file);
    };
  }

  private static Kind kind(Path file, String start) {
    if (start.startsWith(NpyHeader.MAGIC)) {
      return Kind.NPY;
    }
    if (start.startsWith("PK")) {
      return Kind.NPZ;
    }
    if (start.startsWith(HDF5_SIGNATURE) || start.startsWith(HDF5_SIGNATURE, MATLAB_USER_BLOCK)) {
      return start.startsWith("MATLAB") || endsWith(file, ".mat") ? Kind.MAT73 : Kind.HDF5;
    }
    // The header ends in the version and the letters "MI", as two 16-bit numbers.
    if (start.startsWith("\0\1IM", Mat5Outline.HEADER_BYTES - 4)) {
      return Kind.MAT5;
    }
    if (start.startsWith("\1\0MI", Mat5Outline.HEADER_BYTES - 4)) {
      return Kind.MAT5_BIG_ENDIAN;
    }
    throw new InputException(file.toString(), whyNot(file, start));
  }

  private static String whyNot(Path file, String start) {
    if (start.isEmpty()) {
      return "is empty";
    }
    if (start.startsWith("MATLAB") || NpyHeader.MAGIC.startsWith(start)) {
      return Limits.damaged("its header is not complete").reason();
    }
    if (start.startsWith("# Created by Octave") || start.startsWith("Octave-1")) {
      return "is in Octave's own format; save it with -v7";
    }
    return endsWith(file, ".mat")
        ? "is not a MAT file of version 6, 7 or 7.3; save it with -v7"
        : "is not a MAT, NumPy or HDF5 file";
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
