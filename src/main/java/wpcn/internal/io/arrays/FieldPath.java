package wpcn.internal.io.arrays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.arrays.tree.PartNames;
import wpcn.internal.io.arrays.tree.Refusals;
import wpcn.internal.io.arrays.tree.Stored;
import wpcn.internal.io.arrays.tree.Stored.CellArray;
import wpcn.internal.io.arrays.tree.Stored.Dense;
import wpcn.internal.io.arrays.tree.Stored.Struct;
import wpcn.internal.io.text.Names;

/**
 * Follows a name such as "log.csi" or "run/0.5/G" to its numbers. Points and slashes lead into
 * structs and groups, and in a cell array the rest of the name is followed in each cell. A name may
 * end at a struct whose fields are a real and an imaginary part.
 */
final class FieldPath {
  private FieldPath() {}

  /**
   * {@return the first step of a path} A name in a file may hold points itself, so this is the
   * longest one that the struct has, or else the text up to the first separator.
   */
  static String firstStep(Struct struct, String path) {
    return struct.names().stream()
        .filter(name -> !name.isEmpty() && path.startsWith(name) && endsStep(path, name.length()))
        .max(Comparator.comparingInt(String::length))
        .orElseGet(() -> path.split("(?<=.)[./]", 2)[0]);
  }

  private static boolean endsStep(String path, int at) {
    return at == path.length() || path.charAt(at) == '.' || path.charAt(at) == '/';
  }

  /** {@return what the path leads to; an empty path leads to the value itself} */
  static Variable follow(Stored value, String path) {
    return follow(value, path, false);
  }

  private static Variable follow(Stored value, String path, boolean inCell) {
    if (value instanceof Struct struct) {
      return field(struct, path, inCell);
    }
    if (value instanceof CellArray array) {
      if (inCell) {
        throw new InputException(
            "is a cell array or struct array itself, but must hold numbers; save one cell array"
                + " with an axis for each level");
      }
      return cells(array, path);
    }
    if (!path.isEmpty()) {
      throw new InputException("only a struct or a group can have the field " + Names.quote(path));
    }
    Dense dense = (Dense) value;
    return new Numbers(
        dense.shape(), dense.columnMajor(), dense.re(), dense.im(), dense.dimensions());
  }

  private static Variable field(Struct struct, String path, boolean inCell) {
    if (path.isEmpty()) {
      PartNames parts = PartNames.among(struct.names());
      if (parts == null) {
        throw new InputException(
            "is a struct or group, or holds records; add a point and one of its fields: "
                + Refusals.list(struct.names()));
      }
      return SplitComplex.join(
          follow(struct.field().apply(parts.real()), "", inCell),
          follow(struct.field().apply(parts.imaginary()), "", inCell));
    }
    String step = firstStep(struct, path);
    if (!struct.names().contains(step)) {
      throw new InputException(
          "there is no field "
              + Names.quote(step)
              + "; there are "
              + Refusals.list(struct.names()));
    }
    String rest = path.substring(Math.min(path.length(), step.length() + 1));
    return follow(struct.field().apply(step), rest, inCell);
  }

  private static Cells cells(CellArray array, String path) {
    int count = array.shape().stream().reduce(1, (a, b) -> a * b);
    List<Numbers> cells = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      try {
        cells.add((Numbers) follow(array.cell().apply(i), path, true));
      } catch (InputException e) {
        throw e.in("cell " + (i + 1));
      }
    }
    return new Cells(array.shape(), cells);
  }
}
