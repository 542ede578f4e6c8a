package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.Status;
import wpcn.StopReason;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.text.Names;
import wpcn.internal.python.ResultField.Dimension;

/**
 * A result as one record of a NumPy structured array: three codes, and then each {@link
 * ResultField}. Every number takes eight bytes, so a record is kept as doubles, among which an
 * integer keeps its own bits. Matrices are stored row by row, and those of users with fewer
 * antennas than the most are padded. Immutable.
 */
final class ResultRecord {
  private static final List<String> CODES = List.of("draw", "status", "stopReason");
  private static final int DRAW = 0;
  private static final int STATUS = 1;
  private static final int STOP_REASON = 2;

  private static final String INTEGER = "i8";
  private static final String REAL = "f8";
  private static final String COMPLEX = "c16";

  /** The codes that follow those of the enums. */
  private static final int INVALID = Status.values().length;

  private static final int NOT_STARTED = StopReason.values().length;

  /** A field's place. An item is one user's or one beam's part of it. */
  private record Place(
      ResultField field, boolean byBeam, int start, int items, int itemLength, int columns) {
    int end() {
      return start + items * itemLength;
    }
  }

  /** What the problem and the settings add to a record. */
  record Extras(boolean gradients, int limits, int groups, boolean shifters) {
    static Extras of(Problem problem, boolean gradients) {
      return new Extras(
          gradients,
          problem.antennaPower().size(),
          problem.antennaGroups().size(),
          problem.phaseBits().isPresent());
    }
  }

  final Extras extras;
  private final ChannelSet channels;
  private final List<Place> places = new ArrayList<>();
  private final ToIntFunction<Dimension> lengths;

  /** What a result lacks is NaN, but 0 for an integer, a beam or the time. */
  private final double[] blank;

  ResultRecord(ChannelSet channels, int mostUserAntennas, Extras extras) {
    this.channels = channels;
    this.extras = extras;
    lengths =
        axis ->
            switch (axis) {
              case USER -> channels.users();
              case BEAM, SHIFTER, STATION -> channels.stationAntennas(0);
              case LIMIT -> extras.limits();
              case GROUP -> extras.groups();
              case ANTENNA -> mostUserAntennas;
              case RECEIVER -> channels.hasUplink() ? channels.receiverAntennas(0) : 1;
            };
    int end = CODES.size();
    for (ResultField field : ResultField.ALL) {
      if (field.needs() == ResultField.Needs.GRADIENTS
          ? !extras.gradients()
          : field.isBy(Dimension.SHIFTER) && !extras.shifters()) {
        continue;
      }
      int[] item = field.itemAxes().stream().mapToInt(lengths).toArray();
      Place place =
          new Place(
              field,
              field.isBy(Dimension.BEAM),
              end,
              field.isListed() ? lengths.applyAsInt(field.axes().get(0)) : 1,
              Arrays.stream(item).reduce(item.length > 0 ? 2 : 1, (a, b) -> a * b),
              item.length == 2 ? item[1] : 1);
      places.add(place);
      end = place.end();
    }
    blank = new double[end];
    for (Place place : places) {
      ResultField field = place.field();
      if (!type(field).equals(INTEGER) && !place.byBeam() && !field.key().equals("solveSeconds")) {
        Arrays.fill(blank, place.start(), place.end(), Double.NaN);
      }
    }
  }

  /** {@return the doubles in a record} */
  int length() {
    return blank.length;
  }

  /** Writes the fields for a NumPy dtype, and the names that the two codes count in. */
  void describe(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("fields");
    for (String code : CODES) {
      describe(json, code, INTEGER);
    }
    for (Place place : places) {
      ResultField field = place.field();
      describe(json, field.key(), type(field), field.axes().stream().mapToInt(lengths).toArray());
    }
    json.writeEndArray();
    Notes.texts(json, "statuses", with(Names.all(Status.class), "invalid"));
    Notes.texts(json, "stopReasons", with(Names.all(StopReason.class), ""));
  }

  private static void describe(JsonGenerator json, String key, String type, int... shape)
      throws IOException {
    json.writeStartArray();
    json.writeString(key);
    json.writeString(type);
    json.writeArray(shape, 0, shape.length);
    json.writeEndArray();
  }

  /** Fills in the record of a draw that has no result. */
  void writeFailure(int index, boolean badInput, double[] into) {
    System.arraycopy(blank, 0, into, 0, blank.length);
    into[DRAW] = bits(index);
    into[STATUS] = bits(badInput ? INVALID : code(Status.UNKNOWN));
    into[STOP_REASON] = bits(NOT_STARTED);
  }

  void write(int index, Problem problem, ResultView result, double[] into) {
    System.arraycopy(blank, 0, into, 0, blank.length);
    into[DRAW] = bits(index);
    into[STATUS] = bits(code(result.status()));
    into[STOP_REASON] = bits(code(result.stopReason()));
    for (Place place : places) {
      if (place.field().isIn(result)) {
        int items = place.byBeam() ? result.beamCount() : place.items();
        for (int item = 0; item < items; item++) {
          writeItem(place, item, index, problem, result, into);
        }
      }
    }
  }

  private void writeItem(
      Place place, int item, int draw, Problem problem, ResultView result, double[] into) {
    int at = place.start() + item * place.itemLength();
    ResultField.Source source = place.field().source();
    if (source instanceof ResultField.Real real) {
      into[at] = real.value().of(result, item);
    } else if (source instanceof ResultField.Whole whole) {
      into[at] = bits((int) whole.value().of(result, item));
    } else if (source instanceof ResultField.Matrix matrix) {
      put(matrix.value().of(result, item), place.columns(), into, at);
    } else if (source instanceof ResultField.Chained chained) {
      put(chained.value().of(channels, item, draw, result), place.columns(), into, at);
    } else if (source instanceof ResultField.PhaseSetting) {
      into[at] =
          bits(result.beamCount() == 0 ? 0 : Solved.phaseSetting(problem, result.beam(0), item));
    } else {
      into[at] = bits(problem.users().get(item).downlink().columns());
    }
  }

  private static String type(ResultField field) {
    if (!field.itemAxes().isEmpty()) {
      return COMPLEX;
    }
    return field.source() instanceof ResultField.Real ? REAL : INTEGER;
  }

  /** Writes a matrix row by row, each row starting {@code rowLength} entries after the last. */
  static void put(ComplexMatrix matrix, int rowLength, double[] into, int start) {
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        into[start + 2 * (i * rowLength + j)] = matrix.re(i, j);
        into[start + 2 * (i * rowLength + j) + 1] = matrix.im(i, j);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // The names go to Python in the same order.
  private static int code(Enum<?> constant) {
    return constant.ordinal();
  }

  private static double bits(int integer) {
    return Double.longBitsToDouble(integer);
  }

  private static List<String> with(List<String> names, String last) {
    return Stream.concat(names.stream(), Stream.of(last)).toList();
  }
}
