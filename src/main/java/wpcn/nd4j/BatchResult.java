package wpcn.nd4j;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import wpcn.ComplexMatrix;
import wpcn.Result;
import wpcn.Status;

/**
 * The results of a batch. Immutable: each call makes a new tensor, in C order, of doubles unless
 * stated. A draw without an allocation has a value of NaN, and its times and powers are 0.
 */
public final class BatchResult {
  private final List<Result> results;
  private final int users;
  private final int stationAntennas;
  private final int userAntennas;

  BatchResult(List<Result> results, int stationAntennas, int userAntennas) {
    this.results = List.copyOf(results);
    this.users = results.get(0).userCount();
    this.stationAntennas = stationAntennas;
    this.userAntennas = userAntennas;
  }

  /** {@return each draw's whole result, with its beams, precoders and messages} */
  public List<Result> results() {
    return results;
  }

  /** {@return [draws] integers: 0 optimal, 1 feasible, 2 infeasible, 3 unknown} */
  public INDArray statuses() {
    return Nd4j.createFromArray(results.stream().mapToInt(r -> code(r.status())).toArray());
  }

  /** {@return [draws]: the guaranteed objective, in bit/s/Hz, or in watts for harvested power} */
  public INDArray values() {
    return perDraw(Result::value);
  }

  /** {@return [draws]: the proven bound on the optimum, in the same unit; NaN where infeasible} */
  public INDArray upperBounds() {
    return perDraw(Result::upperBound);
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
    return matrices(i -> results.get(i).energyCovariance(), n, results.size(), n, n, 2);
  }

  /** {@return [draws, users, user antennas, user antennas, 2]: each Q, in watts} */
  public INDArray covariances() {
    int n = userAntennas;
    return matrices(
        i -> results.get(i / users).covariance(i % users), n, results.size(), users, n, n, 2);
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

  private static INDArray matrices(IntFunction<ComplexMatrix> matrices, int order, long... shape) {
    long length = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    if (length > ComplexTensor.MAX_LENGTH) {
      throw new IllegalStateException("the tensor would have over 2^31 entries; split the batch");
    }
    double[] entries = new double[(int) length];
    int at = 0;
    for (int index = 0; at < entries.length; index++) {
      ComplexMatrix matrix = matrices.apply(index);
      for (int i = 0; i < order; i++) {
        for (int j = 0; j < order; j++) {
          entries[at++] = matrix.re(i, j);
          entries[at++] = matrix.im(i, j);
        }
      }
    }
    return Nd4j.createFromArray(entries).reshape('c', shape);
  }
}
