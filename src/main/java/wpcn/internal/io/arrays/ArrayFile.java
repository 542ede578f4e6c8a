package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.hdf5.Hdf5Format;
import wpcn.internal.io.arrays.hdf5.Hdf5Format.Dialect;
import wpcn.internal.io.arrays.mat.Mat5Format;
import wpcn.internal.io.arrays.netcdf.ClassicFormat;
import wpcn.internal.io.arrays.npy.NpyFormat;
import wpcn.internal.io.arrays.npy.NpyHeader;
import wpcn.internal.io.arrays.npy.NpzFormat;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.PartNames;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.text.Names;

/**
 * A file of arrays: MAT (v6, v7, v7.3), {@code .npz}, {@code .npy}, HDF5 or NetCDF. The format is
 * told from the content. Every failure is an {@link InputException} that names the file.
 */
public final class ArrayFile {
  private static final List<String> EXTENSIONS =
      List.of(".mat", ".npz", ".npy", ".h5", ".hdf5", ".nc", ".nc4");

  /** Enough to tell every kind of file but HDF5 after a user block. */
  private static final int START_BYTES = 512;

  /** White space, and the bytes that a byte-order mark, UTF-16 or UTF-32 put before a bracket. */
  private static final String BEFORE_JSON = " \t\r\n\0\u00ef\u00bb\u00bf\u00fe\u00ff";

  private final Path file;
  private final Habits habits;
  private final Opener opener;

  private enum Habits {
    MATLAB,
    NUMPY,
    NUMPY_NAMELESS
  }

  private interface Opener {
    Format open() throws IOException;
  }

  private ArrayFile(Path file, Habits habits, Opener opener) {
    this.file = file;
    this.habits = habits;
    this.opener = opener;
  }

  /**
   * {@return whether a file is for {@link #of} rather than for a reader of JSON} So is one with an
   * array file's name or content, and one of another known kind, which {@link #of} then names.
   */
  public static boolean hasArrayName(Path file) {
    for (String extension : EXTENSIONS) {
      if (endsWith(file, extension)) {
        return true;
      }
    }
    try {
      // A look into a pipe would take its bytes away.
      String start = Files.isRegularFile(file) ? start(file) : "";
      return !start.isEmpty() && !startsAsJson(start) && recognise(file, start) != null;
    } catch (InputException foreign) {
      return true;
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  /** {@return the file, once its format is recognised} */
  public static ArrayFile of(Path file) {
    try {
      String start = start(file);
      ArrayFile known = start.isEmpty() ? null : recognise(file, start);
      if (known == null) {
        throw whyNot(start);
      }
      return known;
    } catch (InputException e) {
      throw e.in(file);
    } catch (UncheckedIOException e) {
      throw InputException.reading(file, Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw InputException.reading(file, e);
    }
  }

  /** {@return whether the file follows the habits of MATLAB and Octave rather than NumPy's} */
  public boolean isMatlab() {
    return habits == Habits.MATLAB;
  }

  /** {@return whether the file holds one array with no name} */
  public boolean isNameless() {
    return habits == Habits.NUMPY_NAMELESS;
  }

  /**
   * {@return the variable with this name} "data.G" is a field of a struct or of a group. Of a
   * struct array, or a cell array of structs, it is cells of that array's shape.
   *
   * @param advice what to add to the error if there is no such variable
   */
  public Variable read(String name, String advice) {
    String where = file.toString();
    try (Format format = opener.open()) {
      Stored root = format.root();
      if (isNameless() || !(root instanceof Stored.Struct variables)) {
        if (root instanceof Stored.Struct record && PartNames.among(record.names()) == null) {
          throw Refusals.notRead(
              "is an array of records with the fields " + Refusals.list(record.names()),
              "in an .npz file, where a field can be named");
        }
        return FieldPath.follow(root, "");
      }
      String path = name.startsWith("/") ? name.substring(1) : name;
      if (!variables.names().contains(FieldPath.firstStep(variables, path))) {
        String names = Refusals.list(variables.names());
        throw new InputException(
            "has no variable " + Names.quote(name) + "; it has " + names + ". " + advice);
      }
      where += ": " + name;
      return FieldPath.follow(variables, path);
    } catch (InputException e) {
      throw e.in(where);
    } catch (FileSystemException e) {
      throw InputException.reading(file, e);
    } catch (StackOverflowError e) {
      throw new InputException(where, "is nested too deeply to be read; save the array by itself");
    } catch (IOException | RuntimeException e) {
      // The libraries meet damaged bytes with unchecked exceptions of many kinds.
      throw damaged(e).in(where);
    } catch (OutOfMemoryError e) {
      throw new InputException(where, "is damaged, or too large for Java's heap");
    }
  }

  private static InputException damaged(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String sign = Objects.requireNonNullElse(cause.getMessage(), "its structure is not valid");
    return cause instanceof EOFException
        ? Refusals.endsEarly()
        : Refusals.damaged(Names.printable(sign));
  }

  /** {@return the file, or null if it is of no known kind} One that is not read is refused. */
  private static @Nullable ArrayFile recognise(Path file, String start) throws IOException {
    ByteOrder order = Mat5Format.byteOrder(start);
    if (order != null) {
      return new ArrayFile(file, Habits.MATLAB, () -> new Mat5Format(file, order));
    }
    if (start.startsWith(NpyHeader.MAGIC)) {
      return new ArrayFile(file, Habits.NUMPY_NAMELESS, () -> new NpyFormat(file));
    }
    if (ClassicFormat.starts(start)) {
      return new ArrayFile(file, Habits.NUMPY, () -> new ClassicFormat(file));
    }
    if (start.startsWith("PK")) {
      refuse(ForeignFile.ofZip(file));
      return new ArrayFile(file, Habits.NUMPY, () -> new NpzFormat(file));
    }
    // The first member of a tar archive starts where HDF5 data would after a user block.
    if (!ForeignFile.isTar(start) && Hdf5Format.isHdf5(file)) {
      refuse(ForeignFile.ofHdf5(file, start));
      Dialect dialect =
          start.startsWith("MATLAB")
              ? Dialect.MATLAB
              : Hdf5Format.dialectOf(file, endsWith(file, ".mat"));
      Habits habits = dialect == Dialect.PLAIN ? Habits.NUMPY : Habits.MATLAB;
      return new ArrayFile(file, habits, () -> new Hdf5Format(file, dialect));
    }
    refuse(ForeignFile.of(file, start));
    return null;
  }

  private static void refuse(@Nullable String reason) {
    if (reason != null) {
      throw new InputException(reason);
    }
  }

  private static InputException whyNot(String start) {
    if (start.isEmpty()) {
      return new InputException("is empty");
    }
    if (start.startsWith("MATLAB")
        || start.startsWith("\u0089HDF")
        || "CDF".startsWith(start)
        || NpyHeader.MAGIC.startsWith(start)) {
      return Refusals.damaged("its header is not complete");
    }
    return new InputException(
        "is not a MAT, NumPy, HDF5 or NetCDF file. " + ForeignFile.WHAT_IS_READ);
  }

  private static boolean startsAsJson(String start) {
    int first = 0;
    while (first < start.length() && BEFORE_JSON.indexOf(start.charAt(first)) >= 0) {
      first++;
    }
    return start.startsWith("{", first) || start.startsWith("[", first);
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(START_BYTES), ISO_8859_1);
    }
  }

  private static boolean endsWith(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
