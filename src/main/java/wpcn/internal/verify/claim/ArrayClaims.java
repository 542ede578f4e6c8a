package wpcn.internal.verify.claim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.Utility;
import wpcn.internal.io.InputException;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.text.Names;
import wpcn.internal.verify.claim.ResultArrays.BatchArray;
import wpcn.internal.verify.claim.Statements.StatedBeam;
import wpcn.internal.verify.claim.Statements.UserField;
import wpcn.internal.verify.claim.Statements.UserNumber;

/** Results in a MAT or NumPy file, laid out as {@code wpcn solve --out} does. */
final class ArrayClaims implements ClaimSource {
  private static final String TEXT =
      "text for each result, in an .npz file or a MAT file of version 6 or 7";

  private final String name;
  private final ResultArrays arrays;
  private final int count;
  private int next;

  ArrayClaims(Path path) {
    name = path.toString();
    arrays = new ResultArrays(path);
    count = arrays.count;
  }

  /** Numbers under these names are another program's, and no loss. */
  @Override
  public List<String> warnings() {
    return Stream.of("objective", "utility")
        .filter(key -> arrays.has(key) && !arrays.isNumbers(key) && arrays.words(key).isEmpty())
        .map(key -> name + ": " + key + " is not read, since it is not " + TEXT + "; use --" + key)
        .toList();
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
    boolean hasValue = arrays.isNumbers("value") && arrays.width("value") == 1;
    return new ClaimedResult(
        schedule,
        none,
        objective(word("objective", result)),
        ClaimedResult.utility(word("utility", result)),
        hasValue ? arrays.numbers("value", 1).number(result, 0) : Double.NaN,
        checked -> bound(result, checked, none));
  }

  private String word(String key, int result) {
    return arrays.words(key).isEmpty() ? "" : arrays.words(key).get(result);
  }

  private static @Nullable ObjectiveName objective(String word) {
    try {
      return word.isEmpty() ? null : Names.parse(ObjectiveName.class, word);
    } catch (InputException e) {
      throw e.in("objective");
    }
  }

  private ClaimedResult.Bound bound(int result, Problem problem, boolean none) {
    boolean least = problem.minPower();
    double bound = arrays.numbers(least ? "lowerBound" : "upperBound", 1).number(result, 0);
    List<Double> marks = byUser("unpowered", result, problem);
    List<Integer> leftOut =
        IntStream.range(0, marks.size()).filter(k -> marks.get(k) > 0).boxed().toList();
    if (arrays.has("status") && arrays.words("status").isEmpty()) {
      throw new InputException("status", "must be " + TEXT);
    }
    String implied = none && Double.isNaN(bound) ? "infeasible" : "";
    String status = arrays.has("status") ? word("status", result) : implied;
    Statements rest = statements(result, problem, status);
    return ClaimedResult.Bound.of(
        problem, status, least ? Double.NaN : bound, least ? bound : Double.NaN, leftOut, rest);
  }

  private Statements statements(int result, Problem problem, String status) {
    List<UserNumber> numbers = new ArrayList<>();
    for (UserField field : UserField.values()) {
      List<Double> row = byUser(field.key, result, problem);
      IntStream.range(0, row.size())
          .forEach(k -> numbers.add(new UserNumber(k, field, row.get(k))));
    }
    Map<Integer, ComplexMatrix> precoders = new TreeMap<>();
    if (problem.utility() == Utility.THROUGHPUT && arrays.isStated("precoder", result)) {
      IntStream.range(0, problem.users().size())
          .forEach(k -> precoders.put(k, userMatrix("precoder", result, k, problem)));
    }
    return new Statements(
        arrays.has("value") ? arrays.numbers("value", 1).number(result, 0) : Double.NaN,
        numbers,
        beams(result, problem),
        precoders,
        unpadded("phaseSettings", result),
        Statements.unchecked(
            problem, status.equalsIgnoreCase("infeasible"), key -> arrays.isStated(key, result)));
  }

  /** {@return a number for each user, or none if the file lacks the variable} */
  private List<Double> byUser(String key, int result, Problem problem) {
    int users = problem.users().size();
    return arrays.has(key)
        ? row(key, result, Math.max(users, arrays.width(key))).subList(0, users)
        : List.of();
  }

  private List<Double> unpadded(String key, int result) {
    int width = arrays.width(key);
    return width == 0
        ? List.of()
        : row(key, result, width).stream().takeWhile(number -> !number.isNaN()).toList();
  }

  private List<Double> row(String key, int result, int width) {
    BatchArray numbers = arrays.numbers(key, width);
    return IntStream.range(0, width).mapToObj(i -> numbers.number(result, i)).toList();
  }

  private List<StatedBeam> beams(int result, Problem problem) {
    List<Double> powers = unpadded("beamPower", result);
    if (powers.isEmpty()) {
      return List.of();
    }
    int places = arrays.width("beamPower");
    int rows = Math.max(antennas(problem), arrays.width("beamDirection") / places);
    BatchArray directions = arrays.stack("beamDirection", rows, 1, places);
    return IntStream.range(0, powers.size())
        .mapToObj(
            b -> new StatedBeam(powers.get(b), directions.matrix(result, b, antennas(problem), 1)))
        .toList();
  }

  private @Nullable Schedule schedule(int result, Problem problem) {
    if (problem.utility() == Utility.HARVESTED_POWER) {
      return energyCovariances(problem).isBlank(result)
          ? null
          : new Schedule(problem.slot(), energyCovariance(result, problem), List.of());
    }
    BatchArray harvestTimes = arrays.numbers("tau0", 1);
    if (harvestTimes.isBlank(result)) {
      return null;
    }
    int users = problem.users().size();
    BatchArray times = arrays.numbers("tau", places(problem));
    if (places(problem) > users) {
      times.requirePadding(result, users, 0);
    }
    List<Schedule.Turn> turns = new ArrayList<>();
    for (int k = 0; k < users; k++) {
      turns.add(
          new Schedule.Turn(times.real(result, k), userMatrix("covariance", result, k, problem)));
    }
    return new Schedule(harvestTimes.real(result, 0), energyCovariance(result, problem), turns);
  }

  /** Where the problems of a batch differ in size, the arrays are padded to the largest. */
  private int places(Problem problem) {
    return Math.max(problem.users().size(), count == 1 ? 0 : arrays.width("tau"));
  }

  private static int antennas(Problem problem) {
    return problem.users().get(0).downlink().rows();
  }

  private BatchArray energyCovariances(Problem problem) {
    return arrays.squares("energyCovariance", antennas(problem), 1);
  }

  private ComplexMatrix energyCovariance(int result, Problem problem) {
    return energyCovariances(problem).square(result, 0, antennas(problem));
  }

  private ComplexMatrix userMatrix(String key, int result, int user, Problem problem) {
    int order = problem.users().get(user).uplink().rows();
    int largest =
        problem.users().stream().mapToInt(each -> each.uplink().rows()).max().orElseThrow();
    return arrays.userMatrix(key, result, user, order, largest, places(problem));
  }
}
