package wpcn.internal.verify.claim;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Numbers;

/**
 * The variables of a MAT or NumPy file of results, each read when it is first needed. MATLAB's axes
 * are row, column, user, result; NumPy's are result, user, row, column. Axes of length 1 may be
 * left out. Any thread may use it.
 */
final class ResultArrays {
  private static final String NEEDED =
      "A result needs tau0, tau, energyCovariance and covariance;"
          + " for harvested power, energyCovariance alone;"
          + " and with a proof upperBound, or for min-power lowerBound";

  final int count;
  private final Path path;
  private final ArrayFile file;

  /** Each supplier gives its variable, or throws the reason why it cannot be read. */
  private final Map<String, Supplier<Variable>> variables = new ConcurrentHashMap<>();

  private final Map<String, List<String>> texts = new ConcurrentHashMap<>();
  private final Map<String, BitSet> stating = new ConcurrentHashMap<>();

  ResultArrays(Path path) {
    this.path = path;
    file = ArrayFile.of(path);
    if (file.isNameless()) {
      throw new InputException(path.toString(), "holds one array without a name. " + NEEDED);
    }
    Variable beams = file.read("energyCovariance", NEEDED);
    variables.put("energyCovariance", () -> beams);
    List<Integer> shape = beams.shape();
    int rows = file.isMatlab() ? 0 : shape.size() - 2;
    int order = shape.size() < 2 ? 1 : Math.min(shape.get(rows), shape.get(rows + 1));
    count = isNumbers("tau0") ? entries(get("tau0")) : entries(beams) / Math.max(1, order * order);
  }

  Variable get(String key) {
    return variables.computeIfAbsent(key, this::load).get();
  }

  private Supplier<Variable> load(String key) {
    try {
      Variable variable = file.read(key, NEEDED);
      return () -> variable;
    } catch (InputException e) {
      // The result's place, which has the file's name, is put in front later.
      return () -> {
        throw new InputException(e.reason().replace(path + ": ", ""));
      };
    }
  }

  /** A file tells its variables' names only in the error for one that it lacks. */
  boolean has(String key) {
    try {
      get(key);
      return true;
    } catch (InputException e) {
      return !e.reason().endsWith(NEEDED);
    }
  }

  boolean isNumbers(String key) {
    try {
      return get(key) instanceof Numbers;
    } catch (InputException e) {
      return false;
    }
  }

  /** {@return how many numbers a variable has for each result, or 0 if the file lacks it} */
  int width(String key) {
    return has(key) ? entries(get(key)) / count : 0;
  }

  /** {@return a word for each result, or none if the variable is no text that can be read} */
  List<String> words(String key) {
    return texts.computeIfAbsent(
        key, absent -> has(key) ? ArrayTexts.read(path, file.isMatlab(), key, count) : List.of());
  }

  /** {@return whether a result has more than blanks, zeros and NaN in a variable} */
  boolean isStated(String key, int result) {
    return stating.computeIfAbsent(key, this::resultsStating).get(result);
  }

  private BitSet resultsStating(String key) {
    BitSet results = new BitSet();
    if (isNumbers(key) && get(key) instanceof Numbers numbers) {
      int axis = file.isMatlab() ? numbers.usedAxes() - 1 : 0;
      IntStream.range(0, numbers.count())
          .filter(at -> Math.abs(numbers.re().applyAsDouble(at)) > 0)
          .forEach(at -> results.set(count == 1 || axis < 0 ? 0 : numbers.index(at)[axis]));
    } else if (has(key)) {
      List<String> words = words(key);
      IntStream.range(0, count)
          .filter(result -> words.isEmpty() || !words.get(result).isEmpty())
          .forEach(results::set);
    }
    return results;
  }

  /** {@return a variable with one number for each of so many users of each result} */
  BatchArray numbers(String key, int users) {
    return stack(key, 1, 1, users);
  }

  /** {@return likewise with square matrices, whose order padding may raise in a batch} */
  BatchArray squares(String key, int needed, int users) {
    int axes = get(key).shape().size();
    boolean hasOrder = count > 1 && axes > 2;
    int order = Math.max(needed, hasOrder ? get(key).length(file.isMatlab() ? 0 : axes - 1) : 0);
    return stack(key, order, order, users);
  }

  BatchArray stack(String key, int rows, int columns, int users) {
    if (get(key) instanceof Numbers numbers) {
      return new BatchArray(key, numbers, axes(count, users, rows, columns), rows);
    }
    throw new InputException(key, "must be an array of numbers, but is " + get(key).describe());
  }

  /** {@return one user's square matrix, from an array or from MATLAB's cells} */
  ComplexMatrix userMatrix(String key, int result, int user, int order, int largest, int users) {
    if (get(key) instanceof Variable.Cells cells) {
      requireShape(key, cells, List.of(users, count));
      Numbers cell = cells.cells().get(user + users * result);
      return new BatchArray(key + "{" + (user + 1) + "}", cell, axes(1, 1, order, order), order)
          .square(0, 0, order);
    }
    return squares(key, largest, users).square(result, user, order);
  }

  private int[] axes(int result, int user, int row, int column) {
    return file.isMatlab()
        ? new int[] {row, column, user, result}
        : new int[] {result, user, row, column};
  }

  private static int entries(Variable variable) {
    return variable.shape().stream().reduce(1, (a, b) -> a * b);
  }

  private static void requireShape(String key, Variable variable, List<Integer> expected) {
    List<Integer> lengths = squeezed(expected);
    if (!squeezed(variable.shape()).equals(lengths)) {
      String shape = lengths.stream().map(String::valueOf).collect(Collectors.joining("×"));
      throw new InputException(
          key,
          "must be "
              + (lengths.size() > 1 ? shape : lengths.isEmpty() ? "a scalar" : shape + " numbers")
              + " for this problem, but is "
              + variable.describe());
    }
  }

  private static List<Integer> squeezed(List<Integer> shape) {
    return shape.stream().filter(length -> length != 1).toList();
  }

  /** A variable seen as one matrix for each user of each result. */
  final class BatchArray {
    private final String key;
    private final Numbers numbers;
    private final int storedRows;

    private BatchArray(String key, Numbers given, int[] lengths, int storedRows) {
      List<Integer> shape = Arrays.stream(lengths).boxed().toList();
      requireShape(key, given, shape);
      this.key = key;
      this.storedRows = storedRows;
      numbers = new Numbers(shape, given.columnMajor(), given.re(), given.im());
    }

    boolean isBlank(int result) {
      return Double.isNaN(number(result, 0));
    }

    /** {@return the real part of a first entry, which need not be finite} */
    double number(int result, int user) {
      return numbers.re().applyAsDouble(numbers.position(axes(result, user, 0, 0)));
    }

    double real(int result, int user) {
      ComplexMatrix number = square(result, user, 1);
      if (number.im(0, 0) != 0) {
        throw new InputException(key, "must be real");
      }
      return number.re(0, 0);
    }

    ComplexMatrix square(int result, int user, int order) {
      if (order < storedRows) {
        requirePadding(result, user, order);
      }
      return matrix(result, user, order, order);
    }

    ComplexMatrix matrix(int result, int user, int rows, int columns) {
      double[][] re = new double[rows][columns];
      double[][] im = new double[rows][columns];
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < columns; j++) {
          int at = numbers.position(axes(result, user, i, j));
          re[i][j] = bounded(numbers.re().applyAsDouble(at));
          im[i][j] = bounded(numbers.im().applyAsDouble(at));
        }
      }
      return ComplexMatrix.of(re, im);
    }

    /** A number on the diagonal past the problem's size belongs to some other problem. */
    void requirePadding(int result, int user, int index) {
      double value = numbers.re().applyAsDouble(numbers.position(axes(result, user, index, index)));
      if (!Double.isNaN(value)) {
        throw new InputException(key, "is larger than this problem needs, and not padded with NaN");
      }
    }

    private double bounded(double value) {
      if (!(Math.abs(value) <= Schedule.LARGEST)) {
        throw new InputException(
            key, "must be finite and at most 1e30 in size, but holds " + value);
      }
      return value;
    }
  }
}
