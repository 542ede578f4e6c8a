package wpcn.nd4j;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import wpcn.ComplexMatrix;
import wpcn.Result;
import wpcn.Status;
import wpcn.Utility;

/**
 * The results of a batch. Immutable: each call makes a new tensor, in C order, of doubles unless
 * stated. A draw without an allocation has a value of NaN, and its times and powers are 0.
 *
 * <p>Gradients are NaN for a draw that has none, and for a limit that its problem lacks. Their
 * methods throw an {@link IllegalStateException} unless the settings {@linkplain
 * wpcn.Settings#withGradients asked for them}.
 */
public final class BatchResult {
  private final List<Labelled> draws;
  private final List<Result> results;
  private final int users;
  private final int stationAntennas;
  private final int userAntennas;
  private final int receiverAntennas;
  private final boolean withGradients;

  /** A result, and how many antennaPower limits and antennaGroups its problem had. */
  record Labelled(Result result, int antennaLimits, int groups) {}

  BatchResult(List<Labelled> draws, Channels channels, boolean withGradients) {
    this.draws = List.copyOf(draws);
    this.withGradients = withGradients;
    results = draws.stream().map(Labelled::result).toList();
    users = results.get(0).userCount();
    stationAntennas = channels.stationAntennas();
    userAntennas = channels.userAntennas();
    receiverAntennas = channels.receiverAntennas();
  }

  /** {@return each draw's whole result, with its beams, precoders and messages} */
  public List<Result> results() {
    return results;
  }

  /** {@return [draws] integers: 0 optimal, 1 feasible, 2 infeasible, 3 unknown} */
  public INDArray statuses() {
    return Nd4j.createFromArray(results.stream().mapToInt(r -> code(r.status())).toArray());
  }

  /**
   * {@return [draws]: the guaranteed objective, in bit/s/Hz, or in watts for harvested power and
   * min-power}
   */
  public INDArray values() {
    return perDraw(Result::value);
  }

  /**
   * {@return [draws]: the proven bound on the optimum, in the same unit; NaN where infeasible, and
   * for min-power}
   */
  public INDArray upperBounds() {
    return perDraw(Result::upperBound);
  }

  /** {@return [draws]: for min-power, the watts that are proven to be needed; otherwise NaN} */
  public INDArray lowerBounds() {
    return perDraw(Result::lowerBound);
  }

  /** {@return [draws]: the harvest time τ0, in seconds} */
  public INDArray tau0() {
    return perDraw(Result::tau0);
  }

  /** {@return [draws, users]: the sending times, in seconds} */
  public INDArray tau() {
    return perUser(Result::tau);
  }

  /** {@return [draws, users]: the guaranteed throughputs, in bit/s/Hz averaged over the slot} */
  public INDArray throughputs() {
    return perUser(Result::throughput);
  }

  /** {@return [draws, users]: the radio powers received in the worst case, in watts} */
  public INDArray receivedPowers() {
    return perUser(Result::receivedPower);
  }

  /** {@return [draws, users]: the powers harvested in the worst case, in watts} */
  public INDArray harvestedPowers() {
    return perUser(Result::harvestedPower);
  }

  /** {@return [draws, station antennas, station antennas, 2]: V, in watts} */
  public INDArray energyCovariances() {
    int n = stationAntennas;
    return matrices(i -> results.get(i).energyCovariance(), results.size(), n, n, 2);
  }

  /** {@return [draws, users, user antennas, user antennas, 2]: each Q, in watts} */
  public INDArray covariances() {
    int n = userAntennas;
    return matrices(
        i -> results.get(i / users).covariance(i % users), results.size(), users, n, n, 2);
  }

  /** {@return the value's derivatives in the entries of the downlinks, in their shape} */
  public INDArray downlinkGradients() {
    return channelGradients(Result::downlinkGradient, stationAntennas, userAntennas);
  }

  /**
   * {@return likewise for the uplinks; 0 for harvested power, with one column if none were given}
   */
  public INDArray uplinkGradients() {
    ComplexMatrix zero = ComplexMatrix.of(new double[userAntennas][receiverAntennas]);
    return channelGradients(
        (result, k) -> result.utility() == Utility.THROUGHPUT ? result.uplinkGradient(k) : zero,
        userAntennas,
        receiverAntennas);
  }

  /** {@return [draws, users]: the value's derivatives in the circuit powers, per watt} */
  public INDArray circuitPowerGradients() {
    return gradients(Result::circuitPowerGradient, draw -> users);
  }

  /** {@return [draws]: the value's derivative in maxPower, per watt} */
  public INDArray maxPowerGradients() {
    return gradients((result, i) -> result.maxPowerGradient(), draw -> 1)
        .reshape(new long[] {draws.size()});
  }

  /** {@return [draws, station antennas]: likewise in antennaPower; empty if no draw has it} */
  public INDArray antennaPowerGradients() {
    return gradients(Result::antennaPowerGradient, Labelled::antennaLimits);
  }

  /** {@return [draws, the most groups of a draw]: likewise in the powers of antennaGroups} */
  public INDArray antennaGroupsGradients() {
    return gradients(Result::antennaGroupsGradient, Labelled::groups);
  }

  private INDArray gradients(
      ToDoubleBiFunction<Result, Integer> figure, ToIntFunction<Labelled> count) {
    requireGradients();
    int width = draws.stream().mapToInt(count).max().orElseThrow();
    if (width == 0) {
      return Nd4j.create(DataType.DOUBLE, draws.size(), 0);
    }
    double[] entries = new double[Math.multiplyExact(draws.size(), width)];
    for (int i = 0; i < entries.length; i++) {
      Labelled draw = draws.get(i / width);
      boolean known = draw.result().hasGradients() && i % width < count.applyAsInt(draw);
      entries[i] = known ? figure.applyAsDouble(draw.result(), i % width) : Double.NaN;
    }
    return Nd4j.createFromArray(entries).reshape('c', draws.size(), width);
  }

  private INDArray channelGradients(
      BiFunction<Result, Integer, ComplexMatrix> link, int rows, int columns) {
    requireGradients();
    IntFunction<@Nullable ComplexMatrix> each =
        i ->
            results.get(i / users).hasGradients()
                ? link.apply(results.get(i / users), i % users)
                : null;
    return matrices(each, results.size(), users, rows, columns, 2);
  }

  private void requireGradients() {
    if (!withGradients) {
      throw new IllegalStateException("gradients were not asked for; use Settings.withGradients");
    }
  }

  /** People store these codes, so they must not depend on the order of the constants. */
  private static int code(Status status) {
    return switch (status) {
      case OPTIMAL -> 0;
      case FEASIBLE -> 1;
      case INFEASIBLE -> 2;
      case UNKNOWN -> 3;
    };
  }

  private INDArray perDraw(ToDoubleFunction<Result> figure) {
    return Nd4j.createFromArray(results.stream().mapToDouble(figure).toArray());
  }

  private INDArray perUser(ToDoubleBiFunction<Result, Integer> figure) {
    double[] entries = new double[results.size() * users];
    Arrays.setAll(entries, i -> figure.applyAsDouble(results.get(i / users), i % users));
    return Nd4j.createFromArray(entries).reshape('c', results.size(), users);
  }

  /** The shape ends in rows, columns and 2. A null matrix gives NaN. */
  private static INDArray matrices(IntFunction<@Nullable ComplexMatrix> matrices, long... shape) {
    long length = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    if (length > ComplexTensor.MAX_LENGTH) {
      throw new IllegalStateException("the tensor would have over 2^31 entries; split the batch");
    }
    double[] entries = new double[(int) length];
    int at = 0;
    for (int index = 0; at < entries.length; index++) {
      ComplexMatrix matrix = matrices.apply(index);
      for (int i = 0; i < shape[shape.length - 3]; i++) {
        for (int j = 0; j < shape[shape.length - 2]; j++) {
          entries[at++] = matrix == null ? Double.NaN : matrix.re(i, j);
          entries[at++] = matrix == null ? Double.NaN : matrix.im(i, j);
        }
      }
    }
    return Nd4j.createFromArray(entries).reshape('c', shape);
  }
}
