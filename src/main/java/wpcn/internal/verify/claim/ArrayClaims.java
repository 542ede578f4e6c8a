package wpcn.internal.verify.claim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.User;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/**
 * Results in a MAT or NumPy file, laid out as {@code wpcn solve --out} does. MATLAB's axes are row,
 * column, user, result; NumPy's are result, user, row, column. Axes of length 1 may be left out.
 */
final class ArrayClaims implements ClaimSource {
  private static final String NEEDED =
      "A result needs tau0, tau, energyCovariance and covariance;"
          + " for harvested power, energyCovariance alone";

  private final String name;
  private final boolean matlab;
  private final Variable energyCovariance;

  /** These three fail only when a problem needs them. */
  private final Supplier<Variable> tau0;

  private final Supplier<Variable> tau;
  private final Supplier<Variable> covariance;

  /** These four are read only for a proof. */
  private final Supplier<Variable> upperBound;

  private final Supplier<Variable> lowerBound;
  private final Supplier<@Nullable Variable> unpowered;
  private final Supplier<List<String>> statuses;
  private final int count;
  private int next;

  ArrayClaims(Path path) {
    ArrayFile file = ArrayFile.of(path);
    name = path.toString();
    if (file.isNameless()) {
      throw new InputException(name, "holds one array without a name. " + NEEDED);
    }
    matlab = file.isMatlab();
    energyCovariance = file.read("energyCovariance", NEEDED);
    tau0 = optional(file, "tau0");
    tau = optional(file, "tau");
    covariance = optional(file, "covariance");
    count = countResults();
    upperBound = once(() -> file.read("upperBound", "A proof is checked against it"));
    lowerBound = once(() -> file.read("lowerBound", "A proof of min-power is checked against it"));
    unpowered = once(() -> has(file, "unpowered") ? file.read("unpowered", "") : null);
    statuses =
        once(
            () -> has(file, "status") ? ArrayTexts.read(path, matlab, "status", count) : List.of());
  }

  /** A file tells its variables' names only in the error for one that it lacks. */
  private static boolean has(ArrayFile file, String key) {
    try {
      file.read(key, NEEDED);
      return true;
    } catch (InputException e) {
      return !e.reason().endsWith(NEEDED);
    }
  }

  private <T extends @Nullable Object> Supplier<T> once(Supplier<T> reader) {
    List<T> read = new ArrayList<>();
    return () -> {
      synchronized (read) {
        try {
          if (read.isEmpty()) {
            read.add(reader.get());
          }
          return read.get(0);
        } catch (InputException e) {
          throw unplaced(e);
        }
      }
    };
  }

  /** The result's place, which has the file's name, is put in front later. */
  private InputException unplaced(InputException e) {
    return new InputException(e.reason().replace(name + ": ", ""));
  }

  private Supplier<Variable> optional(ArrayFile file, String key) {
    try {
      Variable variable = file.read(key, NEEDED);
      return () -> variable;
    } catch (InputException e) {
      return () -> {
        throw unplaced(e);
      };
    }
  }

  private int countResults() {
    try {
      return entries(tau0.get());
    } catch (InputException noTau0) {
      List<Integer> shape = energyCovariance.shape();
      int rows = matlab ? 0 : shape.size() - 2;
      int order = shape.size() < 2 ? 1 : Math.min(shape.get(rows), shape.get(rows + 1));
      return entries(energyCovariance) / Math.max(1, order * order);
    }
  }

  @Override
  public boolean hasNext() {
    return next < count;
  }

  @Override
  public Entry next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int result = next++;
    String where = count == 1 ? name : name + ", result " + (result + 1) + " of " + count;
    return new Entry(where, 0, named -> claim(result, named.problem()));
  }

  /** Arrays say what the allocation is, or by its absence that there is none. */
  private ClaimedResult claim(int result, Problem problem) {
    Schedule schedule = schedule(result, problem);
    boolean none = schedule == null;
    return new ClaimedResult(
        schedule, none, null, null, Double.NaN, checked -> bound(result, checked, none));
  }

  private ClaimedResult.Bound bound(int result, Problem problem, boolean none) {
    boolean least = problem.minPower();
    BatchArray bounds =
        least
            ? stack("lowerBound", lowerBound.get(), 1, 1)
            : stack("upperBound", upperBound.get(), 1, 1);
    double bound = bounds.number(result, 0);
    List<Integer> leftOut = new ArrayList<>();
    Variable marks = unpowered.get();
    if (marks != null) {
      int users = problem.users().size();
      BatchArray flags = stack("unpowered", marks, 1, Math.max(users, entries(marks) / count));
      IntStream.range(0, users).filter(k -> flags.number(result, k) > 0).forEach(leftOut::add);
    }
    String implied = none && Double.isNaN(bound) ? "infeasible" : "";
    String status = statuses.get().isEmpty() ? implied : statuses.get().get(result);
    return ClaimedResult.Bound.of(
        problem, status, least ? Double.NaN : bound, least ? bound : Double.NaN, leftOut);
  }

  private @Nullable Schedule schedule(int result, Problem problem) {
    if (problem.utility() == Utility.HARVESTED_POWER) {
      return beams(problem).isBlank(result)
          ? null
          : new Schedule(problem.slot(), beamsOf(result, problem), List.of());
    }
    BatchArray harvestTimes = stack("tau0", tau0.get(), 1, 1);
    if (harvestTimes.isBlank(result)) {
      return null;
    }
    List<User> users = problem.users();
    // Where the problems of a batch differ in size, the arrays are padded to the largest.
    int places = Math.max(users.size(), count == 1 ? 0 : entries(tau.get()) / count);
    BatchArray times = stack("tau", tau.get(), 1, places);
    if (places > users.size()) {
      times.requirePadding(result, users.size(), 0);
    }
    List<Schedule.Turn> turns = new ArrayList<>();
    for (int k = 0; k < users.size(); k++) {
      turns.add(new Schedule.Turn(times.real(result, k), covariance(result, k, places, users)));
    }
    return new Schedule(harvestTimes.real(result, 0), beamsOf(result, problem), turns);
  }

  private BatchArray beams(Problem problem) {
    int antennas = problem.users().get(0).downlink().rows();
    return stack("energyCovariance", energyCovariance, order(energyCovariance, antennas), 1);
  }

  private ComplexMatrix beamsOf(int result, Problem problem) {
    return beams(problem).matrix(result, 0, problem.users().get(0).downlink().rows());
  }

  private ComplexMatrix covariance(int result, int user, int places, List<User> users) {
    int order = users.get(user).uplink().rows();
    if (covariance.get() instanceof Cells cells) {
      requireShape("covariance", cells, List.of(places, count));
      Numbers cell = cells.cells().get(user + places * result);
      return new BatchArray("covariance{" + (user + 1) + "}", cell, order, 1, 1)
          .matrix(0, 0, order);
    }
    int largest = users.stream().mapToInt(each -> each.uplink().rows()).max().orElseThrow();
    return stack("covariance", covariance.get(), order(covariance.get(), largest), places)
        .matrix(result, user, order);
  }

  /** {@return the order of the matrices in a variable, which padding may raise in a batch} */
  private int order(Variable variable, int needed) {
    int axes = variable.shape().size();
    boolean hasOrder = count > 1 && axes > 2;
    return Math.max(needed, hasOrder ? variable.length(matlab ? 0 : axes - 1) : 0);
  }

  private BatchArray stack(String key, Variable variable, int order, int users) {
    if (variable instanceof Numbers numbers) {
      return new BatchArray(key, numbers, order, users, count);
    }
    throw new InputException(key, "must be an array of numbers, but is " + variable.describe());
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

  /** A variable seen as one square matrix for each user of each result. */
  private final class BatchArray {
    private final String key;
    private final Numbers numbers;
    private final int storedOrder;

    BatchArray(String key, Numbers given, int order, int users, int results) {
      List<Integer> shape = Arrays.stream(axes(results, users, order, order)).boxed().toList();
      requireShape(key, given, shape);
      this.key = key;
      storedOrder = order;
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
      ComplexMatrix number = matrix(result, user, 1);
      if (number.im(0, 0) != 0) {
        throw new InputException(key, "must be real");
      }
      return number.re(0, 0);
    }

    ComplexMatrix matrix(int result, int user, int order) {
      if (order < storedOrder) {
        requirePadding(result, user, order);
      }
      double[][] re = new double[order][order];
      double[][] im = new double[order][order];
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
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

    private int[] axes(int result, int user, int row, int column) {
      return matlab ? new int[] {row, column, user, result} : new int[] {result, user, row, column};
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
