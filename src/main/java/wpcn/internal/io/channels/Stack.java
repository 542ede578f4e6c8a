package wpcn.internal.io.channels;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/** One link's variable, seen as a matrix for each user in each draw. */
final class Stack {
  private final String name;
  private final Variable variable;
  private final Layout layout;
  private final int users;
  private final int draws;

  private enum Layout {
    /** Rows × columns × users × draws. */
    MATLAB,
    /** A cell for each user, of rows × columns × draws. */
    USER_CELLS,
    /** Users × draws cells, of rows × columns. */
    DRAW_CELLS,
    /** Users × rows × columns. */
    NUMPY,
    /** Draws × users × rows × columns. */
    NUMPY_DRAWS
  }

  private Stack(String name, Variable variable, Layout layout, int users, int draws) {
    this.name = name;
    this.variable = variable;
    this.layout = layout;
    this.users = users;
    this.draws = draws;
  }

  /** {@return the variable as a stack, or null if it is empty or its axes are not a stack's} */
  static @Nullable Stack of(String name, Variable variable, boolean matlab) {
    if (variable.shape().contains(0)) {
      return null;
    }
    if (variable instanceof Cells cells) {
      return ofCells(name, cells);
    }
    if (matlab) {
      return variable.usedAxes() > 4
          ? null
          : new Stack(name, variable, Layout.MATLAB, variable.length(2), variable.length(3));
    }
    return switch (variable.shape().size()) {
      case 3 -> new Stack(name, variable, Layout.NUMPY, variable.length(0), 1);
      case 4 ->
          new Stack(name, variable, Layout.NUMPY_DRAWS, variable.length(1), variable.length(0));
      default -> null;
    };
  }

  private static @Nullable Stack ofCells(String name, Cells variable) {
    List<Numbers> cells = variable.cells();
    // A row or a column of cells lists users; with a further axis, that axis is the draws.
    boolean vector = variable.length(0) == 1 || variable.length(1) == 1;
    int users = vector ? variable.length(0) * variable.length(1) : variable.length(0);
    int cellDraws = cells.size() / users;
    int innerDraws = cells.get(0).length(2);
    for (int i = 0; i < cells.size(); i++) {
      Numbers cell = cells.get(i);
      if (cell.shape().contains(0)) {
        throw new InputException(name + "{" + (i + 1) + "}", "is empty");
      }
      if (cell.usedAxes() > (cellDraws > 1 ? 2 : 3) || cell.length(2) != innerDraws) {
        throw new InputException(
            name + "{" + (i + 1) + "}",
            "is "
                + cell.describe()
                + ", but each cell must be one matrix,"
                + " or each user's cell must have the same draws on its third axis");
      }
    }
    if (variable.usedAxes() > (vector ? 3 : 2)) {
      return null;
    }
    return cellDraws > 1
        ? new Stack(name, variable, Layout.DRAW_CELLS, users, cellDraws)
        : new Stack(name, variable, Layout.USER_CELLS, users, innerDraws);
  }

  int users() {
    return users;
  }

  int draws() {
    return draws;
  }

  boolean isNumpy() {
    return layout == Layout.NUMPY || layout == Layout.NUMPY_DRAWS;
  }

  boolean hasDrawAxis() {
    return draws > 1 || layout == Layout.NUMPY_DRAWS;
  }

  /** {@return whether every user's matrix has one shape in every draw, as a plain array's has} */
  boolean isUniform() {
    return variable instanceof Numbers;
  }

  /** {@return the rows of a matrix, as {@link #matrix} gives it} */
  int rows(int user, int draw, boolean adjoint) {
    return array(user, draw).length(firstMatrixAxis() + (adjoint ? 1 : 0));
  }

  int columns(int user, int draw, boolean adjoint) {
    return rows(user, draw, !adjoint);
  }

  /** {@return a matrix as it is stored, or its conjugate transpose} */
  ComplexMatrix matrix(int user, int draw, boolean adjoint) {
    Numbers array = array(user, draw);
    int rows = rows(user, draw, adjoint);
    int columns = columns(user, draw, adjoint);
    double[] entries = new double[2 * rows * columns];
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        int[] index = adjoint ? index(j, i, user, draw) : index(i, j, user, draw);
        int position = array.position(index);
        double re = array.re().applyAsDouble(position);
        double im = array.im().applyAsDouble(position);
        if (!Double.isFinite(re) || !Double.isFinite(im)) {
          throw new InputException(
              entryName(user, draw, index),
              "must be a finite number, but is " + (Double.isFinite(re) ? im : re));
        }
        entries[2 * (i + j * rows)] = re;
        entries[2 * (i + j * rows) + 1] = adjoint ? -im : im;
      }
    }
    return ComplexMatrix.ofInterleaved(rows, columns, entries);
  }

  /** {@return the shape of one user's matrix for a message, such as "G{2} is 4×3"} */
  String describeCell(int user, int draw) {
    return isUniform()
        ? name + " is " + variable.describe()
        : cellName(user, draw) + " is " + array(user, draw).describe();
  }

  private Numbers array(int user, int draw) {
    return variable instanceof Cells cells
        ? cells.cells().get(cell(user, draw))
        : (Numbers) variable;
  }

  private int cell(int user, int draw) {
    return layout == Layout.DRAW_CELLS ? user + draw * users : user;
  }

  private int firstMatrixAxis() {
    return switch (layout) {
      case MATLAB, USER_CELLS, DRAW_CELLS -> 0;
      case NUMPY -> 1;
      case NUMPY_DRAWS -> 2;
    };
  }

  private int[] index(int row, int column, int user, int draw) {
    return switch (layout) {
      case MATLAB -> new int[] {row, column, user, draw};
      case USER_CELLS -> new int[] {row, column, draw};
      case DRAW_CELLS -> new int[] {row, column};
      case NUMPY -> new int[] {user, row, column};
      case NUMPY_DRAWS -> new int[] {draw, user, row, column};
    };
  }

  /** {@return an entry as its owner would type it: G[0,1,2] in NumPy, G(2,3,1) in MATLAB} */
  private String entryName(int user, int draw, int[] index) {
    int[] used = Arrays.copyOf(index, Math.min(index.length, array(user, draw).shape().size()));
    return switch (layout) {
      case NUMPY, NUMPY_DRAWS -> name + "[" + join(used, i -> i) + "]";
      case MATLAB -> name + "(" + join(used, i -> i + 1) + ")";
      case USER_CELLS, DRAW_CELLS -> cellName(user, draw) + "(" + join(used, i -> i + 1) + ")";
    };
  }

  private String cellName(int user, int draw) {
    return name + "{" + (cell(user, draw) + 1) + "}";
  }

  private static String join(int[] index, IntUnaryOperator shown) {
    return Arrays.stream(index)
        .map(shown)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(","));
  }
}
