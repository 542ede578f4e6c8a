package wpcn.internal.io.results;

import static wpcn.internal.io.results.ResultField.Kind.COUNT;
import static wpcn.internal.io.results.ResultField.Kind.MARK;
import static wpcn.internal.io.results.ResultField.Kind.MATRIX;
import static wpcn.internal.io.results.ResultField.Kind.REAL;
import static wpcn.internal.io.results.ResultField.Kind.TEXT;
import static wpcn.internal.io.results.ResultField.Kind.VECTOR;
import static wpcn.internal.io.results.ResultField.Needs.ALLOCATION;
import static wpcn.internal.io.results.ResultField.Needs.GRADIENTS;
import static wpcn.internal.io.results.ResultFields.Dimension.ANTENNA;
import static wpcn.internal.io.results.ResultFields.Dimension.BEAM;
import static wpcn.internal.io.results.ResultFields.Dimension.GRID_POINT;
import static wpcn.internal.io.results.ResultFields.Dimension.GROUP;
import static wpcn.internal.io.results.ResultFields.Dimension.LIMIT;
import static wpcn.internal.io.results.ResultFields.Dimension.RECEIVER;
import static wpcn.internal.io.results.ResultFields.Dimension.SHIFTER;
import static wpcn.internal.io.results.ResultFields.Dimension.STATION;
import static wpcn.internal.io.results.ResultFields.Dimension.USER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.internal.io.problem.ObjectiveName;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.results.ResultField.Kind;
import wpcn.internal.io.text.Names;

/** The one table of a result's fields, from which every result file and Python's arrays follow. */
public final class ResultFields {
  // The fields that other code needs by name.
  public static final ResultField NAME = new ResultField("name", TEXT).from(Solved::name);
  public static final ResultField STATUS = new ResultField("status", TEXT).from(Solved::status);
  public static final ResultField STOP_REASON =
      new ResultField("stopReason", TEXT).of(result -> Names.of(result.stopReason()));
  public static final ResultField MESSAGE =
      new ResultField("message", TEXT).json("messages").sparse().from(Solved::messages);
  public static final ResultField VALUE = new ResultField("value", REAL).of(ResultView::value);
  public static final ResultField BEAM_COUNT =
      allocated("beamCount", COUNT).json().of(ResultView::beamCount);
  public static final ResultField USER_ANTENNAS =
      new ResultField("userAntennas", COUNT, USER).json().from(ResultFields::userAntennas);
  public static final ResultField TRANSMIT_POWER =
      user("transmitPower", REAL).json().each(Solved::transmitPower);
  public static final ResultField BEAM_POWER =
      allocated("beamPower", REAL, BEAM).json("beams", "power").each(ResultView::beamPower);
  public static final ResultField COVARIANCE =
      user("covariance", MATRIX, ANTENNA, ANTENNA).each(ResultView::covariance);
  public static final ResultField MAX_POWER_GRADIENT =
      gradient("maxPowerGradient", REAL).of(ResultView::maxPowerGradient);

  /** Why a problem has no result. Only JSON has this key; other files put it under message. */
  public static final ResultField ERROR = new ResultField("error", TEXT);

  /** A new field goes last, since programs may read a CSV file's columns by position. */
  public static final List<ResultField> ALL =
      List.of(
          NAME,
          new ResultField("objective", TEXT)
              .from(answer -> Names.of(ObjectiveName.of(answer.problem()))),
          new ResultField("method", TEXT).from(answer -> Names.of(answer.method())),
          STATUS,
          STOP_REASON,
          VALUE,
          new ResultField("upperBound", REAL).of(ResultView::upperBound),
          allocated("tau0", REAL).of(ResultView::tau0),
          BEAM_COUNT,
          new ResultField("requiredPower", REAL).sparse().of(ResultView::requiredPower),
          new ResultField("iterations", COUNT).of(ResultView::iterations),
          new ResultField("nodes", COUNT).of(ResultView::nodes),
          new ResultField("solveSeconds", REAL).of(ResultView::solveSeconds),
          user("tau", REAL).each(ResultView::tau),
          user("receivedPower", REAL).each(ResultView::receivedPower),
          user("harvestedPower", REAL).each(ResultView::harvestedPower),
          TRANSMIT_POWER,
          user("throughput", REAL).each(ResultView::throughput),
          marks("unpowered").of(ResultFields::unpowered),
          USER_ANTENNAS,
          MESSAGE,
          new ResultField("assumed", TEXT).sparse().from(Solved::assumed),
          new ResultField("utility", TEXT).from(answer -> Names.of(answer.problem().utility())),
          new ResultField("bindingLimits", TEXT).sparse().of(ResultView::bindingLimits),
          marks("pastTable").each((result, k) -> result.isPastTable(k) ? 1 : 0),
          allocated("energyCovariance", MATRIX, STATION, STATION).of(ResultView::energyCovariance),
          BEAM_POWER,
          allocated("beamDirection", VECTOR, BEAM, STATION)
              .json("beams", "direction")
              .each(ResultView::beam),
          COVARIANCE,
          user("precoder", MATRIX, ANTENNA, ANTENNA).each(ResultView::precoder),
          new ResultField("gridTau0", REAL, GRID_POINT)
              .json("tau0Grid", "tau0")
              .sparse()
              .of(result -> result.tau0Grid().stream().map(point -> point.tau0()).toList()),
          new ResultField("gridValue", REAL, GRID_POINT)
              .json("tau0Grid", "value")
              .of(result -> result.tau0Grid().stream().map(point -> point.value()).toList()),
          new ResultField("lowerBound", REAL).of(ResultView::lowerBound),
          allocated("phaseSettings", COUNT, SHIFTER).sparse().from(Solved::phaseSettings),
          MAX_POWER_GRADIENT,
          user("circuitPowerGradient", REAL)
              .needs(GRADIENTS)
              .each(ResultView::circuitPowerGradient),
          gradient("antennaPowerGradient", REAL, LIMIT).each(ResultView::antennaPowerGradient),
          gradient("antennaGroupsGradient", REAL, GROUP).each(ResultView::antennaGroupsGradient),
          user("downlinkGradient", MATRIX, STATION, ANTENNA)
              .needs(GRADIENTS)
              .each(ResultView::downlinkGradient),
          user("uplinkGradient", MATRIX, ANTENNA, RECEIVER)
              .needs(GRADIENTS)
              .each(ResultView::uplinkGradient));

  /** What an axis counts. */
  public enum Dimension {
    USER,
    BEAM,
    /** The antennas' own power limits. */
    LIMIT,
    GROUP,
    /** The phase shifters, if they have phaseBits and a beam. */
    SHIFTER,
    /** The harvest times that the paper's method tried. */
    GRID_POINT,
    /** The station's antennas. */
    STATION,
    /** A user's antennas. */
    ANTENNA,
    /** The receiver's antennas. */
    RECEIVER;

    /** {@return whether only the result tells the length, so that no room is kept beforehand} */
    public boolean isOpen() {
      return this == GRID_POINT;
    }

    /** {@return the greatest length in a result of this problem, for this user if that matters} */
    public int most(Problem problem, int user) {
      return switch (this) {
        case USER -> problem.users().size();
        case BEAM, STATION -> problem.users().get(0).downlink().rows();
        case LIMIT -> problem.antennaPower().size();
        case GROUP -> problem.antennaGroups().size();
        case SHIFTER -> problem.phaseBits().isPresent() ? STATION.most(problem, user) : 0;
        case GRID_POINT -> 0;
        case ANTENNA -> problem.users().get(user).downlink().columns();
        case RECEIVER -> problem.users().get(user).uplink().columns();
      };
    }

    /** {@return how many of so many places are in use in a result with so many beams} */
    public int used(int places, int beams) {
      return switch (this) {
        case BEAM -> beams;
        case SHIFTER -> beams > 0 ? places : 0;
        default -> places;
      };
    }

    int length(Solved answer, int user) {
      return used(most(answer.problem(), user), answer.result().beamCount());
    }
  }

  private ResultFields() {}

  /** {@return the fields of a file with or without gradients} */
  static List<ResultField> ofFile(boolean gradients) {
    return ALL.stream().filter(field -> gradients || field.needs() != GRADIENTS).toList();
  }

  private static ResultField allocated(String key, Kind kind, Dimension... axes) {
    return new ResultField(key, kind, axes).needs(ALLOCATION);
  }

  private static ResultField gradient(String key, Kind kind, Dimension... axes) {
    return new ResultField(key, kind, axes).needs(GRADIENTS);
  }

  private static ResultField user(String key, Kind kind, Dimension... itemAxes) {
    Dimension[] axes = new Dimension[1 + itemAxes.length];
    axes[0] = USER;
    System.arraycopy(itemAxes, 0, axes, 1, itemAxes.length);
    return allocated(key, kind, axes).json("users", key);
  }

  private static ResultField marks(String key) {
    return new ResultField(key, MARK, USER).json(key + "Users").sparse();
  }

  private static List<Integer> userAntennas(Solved answer) {
    List<Integer> antennas = new ArrayList<>();
    answer.problem().users().forEach(user -> antennas.add(user.downlink().columns()));
    return antennas;
  }

  private static List<Integer> unpowered(ResultView result) {
    List<Integer> marks = new ArrayList<>(Collections.nCopies(result.userCount(), 0));
    result.unpoweredUsers().forEach(k -> marks.set(k, 1));
    return marks;
  }
}
