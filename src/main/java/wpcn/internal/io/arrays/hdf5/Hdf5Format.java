package wpcn.internal.io.arrays.hdf5;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.tree.ArrayLimits;
import wpcn.internal.io.arrays.tree.Format;
import wpcn.internal.io.arrays.tree.NumberCoding;
import wpcn.internal.io.arrays.tree.Packing;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.arrays.tree.Stored.CellArray;
import wpcn.internal.io.arrays.tree.Stored.Dense;
import wpcn.internal.io.arrays.tree.Stored.Struct;
import wpcn.internal.io.text.Names;

/**
 * An HDF5 file, seen as the program that wrote it sees it. HDF5 is row-major, so MATLAB and Octave
 * store their axes in reverse.
 */
public final class Hdf5Format implements Format {
  private static final String MATLAB_CLASS = "MATLAB_class";
  private static final String OCTAVE_MARK = "OCTAVE_NEW_FORMAT";

  private static final Pattern MATLAB_ARRAYS =
      Pattern.compile("(double|single|u?int\\d+|cell|canonical empty)?");
  private static final Pattern OCTAVE_ARRAYS =
      Pattern.compile("(float |u?int\\d+ )?(complex )?(matrix|scalar)");

  private static final Dense EMPTY = new Dense(List.of(0, 0), true, i -> 0, i -> 0);

  private final Hdf5File file;
  private final Dialect dialect;

  /** By address, the members of the groups passed so far, among which an array's dimensions are. */
  private final Map<Long, String> linkNames = new HashMap<>();

  private long bytesRead;

  /** The conventions of the program that wrote a file. */
  public enum Dialect {
    /** With NetCDF's attributes, wherever an array has them. */
    PLAIN,
    /** A cell is a reference to a dataset, and so is a field's value in a struct array. */
    MATLAB,
    /** A variable is a group that holds its "type" and its "value". */
    OCTAVE
  }

  public Hdf5Format(Path path, Dialect dialect) throws IOException {
    this.file = Hdf5File.open(path);
    this.dialect = dialect;
  }

  /** {@return whether the file holds HDF5 data, after a user block or not} */
  public static boolean isHdf5(Path path) throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      return Hdf5File.findSuperblock(channel) >= 0;
    }
  }

  /**
   * {@return the dialect of a file without MATLAB's header, by the marks on its first variable}
   *
   * @param namedMat whether the file's name ends in ".mat"
   */
  public static Dialect dialectOf(Path path, boolean namedMat) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      ObjectHeader first = new Hdf5Group(ObjectHeader.read(file, file.root())).firstMember();
      if (first == null || !(namedMat || first.isGroup())) {
        return Dialect.PLAIN;
      }
      Hdf5Attributes marks = new Hdf5Attributes(first);
      if (marks.has(OCTAVE_MARK)) {
        return Dialect.OCTAVE;
      }
      return namedMat && marks.has(MATLAB_CLASS) ? Dialect.MATLAB : Dialect.PLAIN;
    }
  }

  @Override
  public Stored root() {
    return struct(ObjectHeader.read(file, file.root()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private Stored value(ObjectHeader object) {
    return switch (dialect) {
      case PLAIN -> object.isGroup() ? struct(object) : array(object);
      case MATLAB -> matlabValue(object);
      case OCTAVE -> octaveValue(object);
    };
  }

  private Stored matlabValue(ObjectHeader object) {
    Hdf5Attributes attributes = new Hdf5Attributes(object);
    String matlabClass = attributes.text(MATLAB_CLASS);
    if (attributes.has("MATLAB_sparse")) {
      throw Refusals.sparse();
    }
    if (attributes.has("MATLAB_empty")) {
      return EMPTY;
    }
    if (object.isGroup() && (matlabClass.isEmpty() || matlabClass.equals("struct"))) {
      return struct(object);
    }
    if (object.isGroup() || !MATLAB_ARRAYS.matcher(matlabClass).matches()) {
      throw Refusals.ofClass(matlabClass);
    }
    return array(object);
  }

  private Stored octaveValue(ObjectHeader object) {
    if (!object.isGroup() || !new Hdf5Attributes(object).has(OCTAVE_MARK)) {
      throw new InputException("is not one of Octave's variables, though the file is Octave's");
    }
    Hdf5Group variable = new Hdf5Group(object);
    String type = new Dataset(variable.member("type")).text();
    ObjectHeader value = variable.member("value");
    if (new Hdf5Attributes(value).has("OCTAVE_EMPTY_MATRIX")) {
      return EMPTY;
    }
    if (OCTAVE_ARRAYS.matcher(type).matches()) {
      Dense numbers = octaveNumbers(value);
      return numbers.shape().isEmpty()
          ? new Dense(List.of(1, 1), true, numbers.re(), numbers.im())
          : numbers;
    }
    return switch (type) {
      case "scalar struct", "struct" -> struct(value);
      case "cell" -> octaveCells(new Hdf5Group(value));
      default ->
          throw new InputException(
              "is of Octave's type " + Names.quote(type) + ", but must be a full numeric array");
    };
  }

  private Dense octaveNumbers(ObjectHeader object) {
    if (array(object) instanceof Dense numbers) {
      return numbers;
    }
    throw Refusals.damaged("one of Octave's arrays holds no numbers");
  }

  /** The cells are the members "_0", "_1" and so on, padded with zeros to one length. */
  private CellArray octaveCells(Hdf5Group group) {
    Dense lengths = octaveNumbers(group.member("dims"));
    List<Long> stored = new ArrayList<>();
    for (int axis = 0; axis < Math.min(lengths.count(), ArrayLimits.MAX_AXES + 1); axis++) {
      stored.add((long) lengths.re().applyAsDouble(axis));
    }
    List<String> names = group.names().stream().filter(name -> name.startsWith("_")).toList();
    if (names.size() != ArrayLimits.count(stored, ArrayLimits.MAX_CELLS)
        || names.stream().anyMatch(name -> name.length() != names.get(0).length())) {
      throw Refusals.damaged("a cell array's size and its cells do not agree");
    }
    return new CellArray(shown(stored), i -> value(group.member(names.get(i))));
  }

  private Struct struct(ObjectHeader object) {
    Hdf5Group group = new Hdf5Group(object);
    if (dialect == Dialect.PLAIN) {
      group.addNamesTo(linkNames);
    }
    // MATLAB keeps cells and objects in groups such as "#refs#".
    List<String> names =
        group.names().stream()
            .filter(name -> dialect != Dialect.MATLAB || !name.startsWith("#"))
            .toList();
    return new Struct(names, name -> value(group.member(name)));
  }

  private Stored array(ObjectHeader object) {
    Dataset dataset = new Dataset(object);
    return Datatype.isObjectReference(dataset.type()) ? cells(dataset) : numbers(object, dataset);
  }

  private Stored numbers(ObjectHeader object, Dataset dataset) {
    Datatype type = Datatype.read(dataset.type());
    List<Long> stored = new ArrayList<>(dataset.shape());
    stored.addAll(type.axes());
    ArrayLimits.count(stored, ArrayLimits.MAX_ENTRIES);
    Dimensions dimensions = Dimensions.NONE;
    Map<String, NumberCoding> fields = type.fields();
    if (dialect == Dialect.PLAIN) {
      Hdf5Attributes attributes = new Hdf5Attributes(object);
      if (Dimensions.isBare(attributes)) {
        throw new InputException("is one of NetCDF's dimensions, and holds no values");
      }
      dimensions = Dimensions.of(file, attributes, dataset.shape().size(), linkNames);
      fields = Packing.unpack(type.code(), fields, attributes, dimensions.netCdf());
    }
    return dimensions.extend(
        Stored.of(
            shown(stored),
            dimensions.names(),
            isColumnMajor(),
            bytes(dataset),
            type.numberBytes(),
            fields));
  }

  private CellArray cells(Dataset dataset) {
    ArrayLimits.count(dataset.shape(), ArrayLimits.MAX_CELLS);
    long width = Datatype.elementBytes(dataset.type());
    Hdf5Block references = new Hdf5Block(file, bytes(dataset));
    List<Integer> shape = shown(dataset.shape());
    return new CellArray(
        shape,
        cell -> {
          int position = isColumnMajor() ? cell : rowMajorPosition(cell, shape);
          long address = references.fromStart().skip(position * width).address();
          if (address == 0) {
            throw new InputException("is a reference to nothing");
          }
          return value(ObjectHeader.read(file, address));
        });
  }

  private byte[] bytes(Dataset dataset) {
    // Checked as a sum, since many cells can refer to one large dataset.
    bytesRead += dataset.byteCount() + ArrayLimits.BYTES_PER_ARRAY;
    ArrayLimits.requireRoom(bytesRead);
    return dataset.bytes();
  }

  private boolean isColumnMajor() {
    return dialect != Dialect.PLAIN;
  }

  private List<Integer> shown(List<Long> stored) {
    List<Integer> shape = new ArrayList<>(stored.stream().map(Long::intValue).toList());
    if (isColumnMajor()) {
      Collections.reverse(shape);
    }
    return List.copyOf(shape);
  }

  private static int rowMajorPosition(int columnMajorPosition, List<Integer> shape) {
    int position = 0;
    int left = columnMajorPosition;
    for (int length : shape) {
      position = position * length + left % length;
      left /= length;
    }
    return position;
  }
}
