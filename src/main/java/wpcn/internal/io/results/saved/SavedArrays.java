package wpcn.internal.io.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultValues;

/** Reads a MAT or NumPy result file, and takes the padding off each result. */
final class SavedArrays {
  private final Path path;
  private final ArrayFile file;
  private final TextVariables texts;

  SavedArrays(Path path) {
    this.path = path;
    file = ArrayFile.of(path);
    texts = SavedResults.at(path, () -> TextVariables.of(path, file.isMatlab()));
  }

  SavedResults read() {
    int count = texts.get("status").size();
    List<Map<ResultField, @Nullable Object>> all = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(new HashMap<>());
    }
    for (ResultField field : ResultFields.ALL) {
      if (texts.isVariable(field.key())) {
        List<?> column =
            field.kind() == ResultField.Kind.TEXT ? texts.get(field.key()) : numbers(field, count);
        if (column.size() != count) {
          throw misshapen(field);
        }
        for (int i = 0; i < count; i++) {
          all.get(i).put(field, column.get(i));
        }
      }
    }
    List<ResultValues> results = all.stream().map(SavedResults::fromFlat).toList();
    return new SavedResults(results, ResultFields.ALL, texts.isBatch());
  }

  private List<@Nullable Object> numbers(ResultField field, int count) {
    int axes = field.axes().size();
    if (!(file.read(field.key(), "") instanceof Variable.Numbers numbers)) {
      throw misshapen(field);
    }
    // The file's axis for the problems, and for each of the field's.
    int[] places = new int[axes + 1];
    for (int axis = -1; axis < axes; axis++) {
      int inMatlab = axis < field.lists() ? axes - 1 - axis : axis - field.lists();
      int inNumpy = texts.isBatch() ? axis + 1 : Math.floorMod(axis, axes + 1);
      places[axis + 1] = file.isMatlab() ? inMatlab : inNumpy;
    }
    Variable.Numbers array =
        file.isMatlab() && axes == 0
            ? new Variable.Numbers(List.of(numbers.count()), true, numbers.re(), numbers.im())
            : numbers;
    if (array.length(places[0]) != count || array.usedAxes() > axes + 1) {
      throw misshapen(field);
    }
    Block block = new Block(field, array, places);
    List<@Nullable Object> column = new ArrayList<>();
    for (int problem = 0; problem < count; problem++) {
      column.add(block.value(0, problem));
    }
    return column;
  }

  private InputException misshapen(ResultField field) {
    return new InputException(
        path + ": " + field.key(), "does not fit status. " + SavedResults.NOT_OURS);
  }

  /** One variable, with a place in it that moves as it is read. */
  private static final class Block {
    private final ResultField field;
    private final Variable.Numbers array;
    private final int[] places;
    private final int[] index;

    Block(ResultField field, Variable.Numbers array, int[] places) {
      this.field = field;
      this.array = array;
      this.places = places;
      index = new int[places.length];
    }

    /** {@return an item of the problems or of a list, or null if it is all padding} */
    @Nullable Object value(int depth, int item) {
      index[places[depth]] = item;
      if (depth == field.axes().size()) {
        return array.re().applyAsDouble(array.position(index));
      }
      if (depth == field.lists()) {
        return matrix(depth + 1);
      }
      List<@Nullable Object> items = new ArrayList<>();
      for (int i = 0; i < array.length(places[depth + 1]); i++) {
        items.add(value(depth + 1, i));
      }
      while (!items.isEmpty() && isPadding(items.get(items.size() - 1))) {
        items.remove(items.size() - 1);
      }
      return items;
    }

    private static boolean isPadding(@Nullable Object item) {
      return item == null
          || (item instanceof Double number && number.isNaN())
          || (item instanceof List<?> items && items.isEmpty());
    }

    private @Nullable ComplexMatrix matrix(int depth) {
      int mostRows = array.length(places[depth]);
      int mostColumns = depth + 1 < places.length ? array.length(places[depth + 1]) : 1;
      if (mostRows == 0 || mostColumns == 0) {
        return null;
      }
      int rows = (int) IntStream.range(0, mostRows).takeWhile(i -> isSet(depth, i, 0)).count();
      int columns =
          (int) IntStream.range(0, mostColumns).takeWhile(j -> isSet(depth, 0, j)).count();
      double[] entries = new double[2 * rows * columns];
      for (int i = 0; i < rows * columns; i++) {
        int at = position(depth, i % rows, i / rows);
        entries[2 * i] = array.re().applyAsDouble(at);
        entries[2 * i + 1] = array.im().applyAsDouble(at);
      }
      return rows == 0 ? null : ComplexMatrix.ofInterleaved(rows, columns, entries);
    }

    private boolean isSet(int depth, int row, int column) {
      return !Double.isNaN(array.re().applyAsDouble(position(depth, row, column)));
    }

    private int position(int depth, int row, int column) {
      index[places[depth]] = row;
      if (depth + 1 < places.length) {
        index[places[depth + 1]] = column;
      }
      return array.position(index);
    }
  }
}
