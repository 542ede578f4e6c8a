package wpcn.internal.python;

import static wpcn.internal.python.ResultField.Dimension.ANTENNA;
import static wpcn.internal.python.ResultField.Dimension.BEAM;
import static wpcn.internal.python.ResultField.Dimension.STATION;
import static wpcn.internal.python.ResultField.Dimension.USER;

import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.ComplexMatrix;
import wpcn.ResultView;

/**
 * One array of a result. {@link #ALL} is the one list of them: the record that NumPy reads, batches
 * and their slices, tables and saved files all follow from it.
 *
 * @param key the name in a result file
 * @param axes a user or a beam, if any, and then a matrix's rows and columns, if any
 * @param allocated whether only a result with an allocation has it
 */
record ResultField(String key, List<Dimension> axes, boolean allocated, Source source) {
  static final List<ResultField> ALL =
      List.of(
          always("value", real(ResultView::value)),
          always("upperBound", real(ResultView::upperBound)),
          allocated("tau0", real(ResultView::tau0)),
          allocated("beamCount", new Whole((result, none) -> result.beamCount())),
          always("requiredPower", real(ResultView::requiredPower)),
          always("iterations", new Whole((result, none) -> result.iterations())),
          always("nodes", new Whole((result, none) -> result.nodes())),
          always("solveSeconds", real(ResultView::solveSeconds)),
          allocated("tau", new Real(ResultView::tau), USER),
          allocated("receivedPower", new Real(ResultView::receivedPower), USER),
          allocated("harvestedPower", new Real(ResultView::harvestedPower), USER),
          allocated("transmitPower", new Real(ResultField::transmitPower), USER),
          allocated("throughput", new Real(ResultView::throughput), USER),
          always("unpowered", new Whole((result, k) -> isUnpowered(result, k) ? 1 : 0), USER),
          always("userAntennas", new Antennas(), USER),
          always("pastTable", new Whole((result, k) -> result.isPastTable(k) ? 1 : 0), USER),
          allocated(
              "energyCovariance",
              new Matrix((result, none) -> result.energyCovariance()),
              STATION,
              STATION),
          allocated("beamPower", new Real(ResultView::beamPower), BEAM),
          allocated("beamDirection", new Matrix(ResultView::beam), BEAM, STATION),
          allocated("covariance", new Matrix(ResultView::covariance), USER, ANTENNA, ANTENNA),
          allocated("precoder", new Matrix(ResultView::precoder), USER, ANTENNA, ANTENNA));

  /** What an axis counts. The last two are the station's antennas and a user's. */
  enum Dimension {
    USER,
    BEAM,
    STATION,
    ANTENNA
  }

  /** Where the entries come from, which also sets their type. */
  sealed interface Source {}

  record Real(NumberOf value) implements Source {}

  record Whole(NumberOf value) implements Source {}

  record Matrix(MatrixOf value) implements Source {}

  /** N_U, which only the problem knows if there is no allocation. */
  record Antennas() implements Source {}

  /** The item is a user or a beam, and 0 for a field that has neither axis. */
  @FunctionalInterface
  interface NumberOf {
    double of(ResultView result, int item);
  }

  /** The same for a matrix. */
  @FunctionalInterface
  interface MatrixOf {
    ComplexMatrix of(ResultView result, int item);
  }

  boolean isBy(Dimension axis) {
    return !axes.isEmpty() && axes.get(0) == axis;
  }

  /** {@return whether the first axis runs over users or beams} */
  boolean isListed() {
    return isBy(USER) || isBy(BEAM);
  }

  /** {@return the axes of one item: none for a number, and one for a column} */
  List<Dimension> itemAxes() {
    return axes.subList(isListed() ? 1 : 0, axes.size());
  }

  private static ResultField always(String key, Source source, Dimension... axes) {
    return new ResultField(key, List.of(axes), false, source);
  }

  private static ResultField allocated(String key, Source source, Dimension... axes) {
    return new ResultField(key, List.of(axes), true, source);
  }

  private static Real real(ToDoubleFunction<ResultView> value) {
    return new Real((result, none) -> value.applyAsDouble(result));
  }

  private static boolean isUnpowered(ResultView result, int k) {
    return result.hasAllocation() ? !result.isServed(k) : result.unpoweredUsers().contains(k);
  }

  private static double transmitPower(ResultView result, int k) {
    ComplexMatrix sent = result.covariance(k);
    double trace = 0;
    for (int i = 0; i < sent.rows(); i++) {
      trace += sent.re(i, i);
    }
    return trace;
  }
}
