package wpcn.internal.python;

import static wpcn.internal.python.ResultField.Dimension.ANTENNA;
import static wpcn.internal.python.ResultField.Dimension.BEAM;
import static wpcn.internal.python.ResultField.Dimension.GROUP;
import static wpcn.internal.python.ResultField.Dimension.LIMIT;
import static wpcn.internal.python.ResultField.Dimension.RECEIVER;
import static wpcn.internal.python.ResultField.Dimension.SHIFTER;
import static wpcn.internal.python.ResultField.Dimension.STATION;
import static wpcn.internal.python.ResultField.Dimension.USER;

import java.util.List;
import java.util.function.ToDoubleFunction;
import wpcn.ComplexMatrix;
import wpcn.ResultView;
import wpcn.internal.io.channels.ChainRule;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.results.Answer.Solved;

/**
 * One array of a result. {@link #ALL} is the one list of them: the record that NumPy reads, batches
 * and their slices, tables and saved files all follow from it.
 *
 * @param key the name in a result file
 * @param axes what the items are, if there is a list of them, and then a matrix's rows and columns,
 *     if any
 */
record ResultField(String key, List<Dimension> axes, Needs needs, Source source) {
  static final List<ResultField> ALL =
      List.of(
          always("value", real(ResultView::value)),
          always("upperBound", real(ResultView::upperBound)),
          always("lowerBound", real(ResultView::lowerBound)),
          allocated("tau0", real(ResultView::tau0)),
          allocated("beamCount", new Whole((result, none) -> result.beamCount())),
          always("requiredPower", real(ResultView::requiredPower)),
          always("iterations", new Whole((result, none) -> result.iterations())),
          always("nodes", new Whole((result, none) -> result.nodes())),
          always("solveSeconds", real(ResultView::solveSeconds)),
          allocated("tau", new Real(ResultView::tau), USER),
          allocated("receivedPower", new Real(ResultView::receivedPower), USER),
          allocated("harvestedPower", new Real(ResultView::harvestedPower), USER),
          allocated("transmitPower", new Real(Solved::transmitPower), USER),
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
          allocated("precoder", new Matrix(ResultView::precoder), USER, ANTENNA, ANTENNA),
          allocated("phaseSettings", new PhaseSetting(), SHIFTER),
          gradient("maxPowerGradient", real(ResultView::maxPowerGradient)),
          gradient("antennaPowerGradient", new Real(ResultView::antennaPowerGradient), LIMIT),
          gradient("antennaGroupsGradient", new Real(ResultView::antennaGroupsGradient), GROUP),
          gradient(
              "downlinkGradient", new Matrix(ResultView::downlinkGradient), USER, STATION, ANTENNA),
          gradient(
              "uplinkGradient", new Matrix(ResultView::uplinkGradient), USER, ANTENNA, RECEIVER),
          gradient("circuitPowerGradient", new Real(ResultView::circuitPowerGradient), USER),
          gradient(
              "givenDownlinkGradient", new Chained(ChainRule::downlink), USER, STATION, ANTENNA),
          gradient("givenUplinkGradient", new Chained(ChainRule::uplink), USER, ANTENNA, RECEIVER));

  /** What a result must hold to have the field. */
  enum Needs {
    NOTHING,
    ALLOCATION,
    GRADIENTS
  }

  /**
   * What an axis counts. The last three are the antennas of the station, a user and the receiver.
   */
  enum Dimension {
    USER,
    BEAM,
    /** The antennas' own power limits. */
    LIMIT,
    GROUP,
    /** The phase shifters, if they have phaseBits. */
    SHIFTER,
    STATION,
    ANTENNA,
    RECEIVER
  }

  /** Where the entries come from, which also sets their type. */
  sealed interface Source {}

  record Real(NumberOf value) implements Source {}

  record Whole(NumberOf value) implements Source {}

  record Matrix(MatrixOf value) implements Source {}

  /** N_U, which only the problem knows if there is no allocation. */
  record Antennas() implements Source {}

  /** A shifter's phase, in steps that only the problem knows. */
  record PhaseSetting() implements Source {}

  /** A gradient in the entries of the caller's array, where files have that in Ĝ or Ĥ. */
  record Chained(ChainedOf value) implements Source {}

  @FunctionalInterface
  interface ChainedOf {
    ComplexMatrix of(ChannelSet channels, int user, int draw, ResultView result);
  }

  /** The item is 0 for a field that is no list. */
  @FunctionalInterface
  interface NumberOf {
    double of(ResultView result, int item);
  }

  /** The same for a matrix. */
  @FunctionalInterface
  interface MatrixOf {
    ComplexMatrix of(ResultView result, int item);
  }

  boolean isIn(ResultView result) {
    return switch (needs) {
      case NOTHING -> true;
      case ALLOCATION -> result.hasAllocation();
      case GRADIENTS -> result.hasGradients();
    };
  }

  boolean isBy(Dimension axis) {
    return !axes.isEmpty() && axes.get(0) == axis;
  }

  /** {@return whether the first axis runs over items, such as users or beams} */
  boolean isListed() {
    return !axes.isEmpty() && !isBy(STATION);
  }

  /** {@return the axes of one item: none for a number, and one for a column} */
  List<Dimension> itemAxes() {
    return axes.subList(isListed() ? 1 : 0, axes.size());
  }

  private static ResultField always(String key, Source source, Dimension... axes) {
    return new ResultField(key, List.of(axes), Needs.NOTHING, source);
  }

  private static ResultField allocated(String key, Source source, Dimension... axes) {
    return new ResultField(key, List.of(axes), Needs.ALLOCATION, source);
  }

  private static ResultField gradient(String key, Source source, Dimension... axes) {
    return new ResultField(key, List.of(axes), Needs.GRADIENTS, source);
  }

  private static Real real(ToDoubleFunction<ResultView> value) {
    return new Real((result, none) -> value.applyAsDouble(result));
  }

  private static boolean isUnpowered(ResultView result, int k) {
    return result.hasAllocation() ? !result.isServed(k) : result.unpoweredUsers().contains(k);
  }
}
