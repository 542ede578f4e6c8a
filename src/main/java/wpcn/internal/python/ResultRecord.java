package wpcn.internal.python;

import static wpcn.internal.io.results.ResultFields.Dimension.ANTENNA;
import static wpcn.internal.io.results.ResultFields.Dimension.BEAM;
import static wpcn.internal.io.results.ResultFields.Dimension.RECEIVER;
import static wpcn.internal.io.results.ResultFields.Dimension.STATION;
import static wpcn.internal.io.results.ResultFields.Dimension.USER;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.Status;
import wpcn.StopReason;
import wpcn.internal.io.InputException;
import wpcn.internal.io.channels.ChainRule;
import wpcn.internal.io.channels.ChannelSet;
import wpcn.internal.io.results.Answer;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultField.Kind;
import wpcn.internal.io.results.ResultField.Needs;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultFields.Dimension;
import wpcn.internal.io.results.ResultValues;
import wpcn.internal.io.text.Names;

/**
 * A result as one record of a NumPy structured array: three codes, and then each field of numbers
 * whose size is known before the solve. {@link Notes} has the rest. Every number takes eight bytes,
 * so a record is kept as doubles, among which an integer keeps its own bits. Matrices are stored
 * row by row, and those of users with fewer antennas than the most are padded. Immutable.
 */
final class ResultRecord {
  private static final List<String> CODES = List.of("draw", "status", "stopReason");
  private static final List<String> STATUSES = with(Names.all(Status.class), "invalid");
  private static final List<String> STOP_REASONS = with(Names.all(StopReason.class), "");

  /** The gradients in the entries of the caller's arrays, where files have those in Ĝ and Ĥ. */
  private static final ResultField GIVEN_DOWNLINK =
      new ResultField("givenDownlinkGradient", Kind.MATRIX, USER, STATION, ANTENNA)
          .needs(Needs.GRADIENTS);

  private static final ResultField GIVEN_UPLINK =
      new ResultField("givenUplinkGradient", Kind.MATRIX, USER, ANTENNA, RECEIVER)
          .needs(Needs.GRADIENTS);

  private static final List<ResultField> FIELDS =
      Stream.concat(ResultFields.ALL.stream(), Stream.of(GIVEN_DOWNLINK, GIVEN_UPLINK))
          .filter(ResultRecord::hasPlace)
          .toList();

  /** The fields of a record, and the lengths of their axes. */
  record Layout(List<ResultField> fields, Map<Dimension, Integer> lengths) {
    /** The problem's channels are placeholders. */
    static Layout of(Problem problem, boolean gradients, int userAntennas, int receiverAntennas) {
      Map<Dimension, Integer> lengths = new EnumMap<>(Dimension.class);
      for (Dimension axis : Dimension.values()) {
        lengths.put(axis, axis.most(problem, 0));
      }
      lengths.put(ANTENNA, userAntennas);
      lengths.put(RECEIVER, receiverAntennas);
      return new Layout(
          FIELDS.stream().filter(field -> field.isFor(problem, gradients)).toList(), lengths);
    }

    int[] shape(ResultField field) {
      return field.axes().stream().mapToInt(a -> Objects.requireNonNull(lengths.get(a))).toArray();
    }
  }

  /** Where a field starts, and the doubles that it takes from each of its axes inward. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Place(ResultField field, int start, int[] sizes) {}

  final Layout layout;
  private final List<Place> places = new ArrayList<>();

  /** What a result lacks is NaN, but 0 for an integer, a beam or the time. */
  private final double[] blank;

  ResultRecord(Layout layout) {
    this.layout = layout;
    int end = CODES.size();
    for (ResultField field : layout.fields()) {
      int[] shape = layout.shape(field);
      int[] sizes = new int[shape.length + 1];
      sizes[shape.length] = field.kind().itemAxes > 0 ? 2 : 1;
      for (int axis = shape.length - 1; axis >= 0; axis--) {
        sizes[axis] = Math.multiplyExact(shape[axis], sizes[axis + 1]);
      }
      // PyTorch takes a complex number to start at a multiple of 16 bytes.
      int start = shape.length > 0 ? end + end % 2 : end;
      places.add(new Place(field, start, sizes));
      end = start + sizes[0];
    }
    blank = new double[end + end % 2];
    for (Place place : places) {
      ResultField field = place.field();
      if (!isWhole(field) && !field.axes().contains(BEAM) && !field.key().equals("solveSeconds")) {
        Arrays.fill(blank, place.start(), place.start() + place.sizes()[0], Double.NaN);
      }
    }
  }

  static boolean hasPlace(ResultField field) {
    return field.kind() != Kind.TEXT && field.axes().stream().noneMatch(Dimension::isOpen);
  }

  /** {@return the doubles in a record} */
  int length() {
    return blank.length;
  }

  /** Writes the fields for a NumPy dtype, and the names that the two codes count in. */
  void describe(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("fields");
    for (String code : CODES) {
      describe(json, code, "i8", CODES.indexOf(code));
    }
    List<String> notByUser = new ArrayList<>();
    for (Place place : places) {
      ResultField field = place.field();
      String type = field.kind().itemAxes > 0 ? "c16" : isWhole(field) ? "i8" : "f8";
      describe(json, field.key(), type, place.start(), layout.shape(field));
      if (field.axes().size() == 1 && field.axes().get(0) != USER) {
        notByUser.add(field.key());
      }
    }
    json.writeEndArray();
    json.writeNumberField("bytes", (long) Double.BYTES * length());
    Notes.texts(json, "notByUser", notByUser);
    Notes.texts(json, "statuses", STATUSES);
    Notes.texts(json, "stopReasons", STOP_REASONS);
  }

  private static void describe(JsonGenerator json, String key, String type, int start, int... shape)
      throws IOException {
    json.writeStartArray();
    json.writeString(key);
    json.writeString(type);
    json.writeArray(shape, 0, shape.length);
    json.writeNumber((long) Double.BYTES * start);
    json.writeEndArray();
  }

  void write(int draw, ResultValues result, double[] into) {
    System.arraycopy(blank, 0, into, 0, blank.length);
    into[0] = bits(draw);
    into[1] = bits(code(STATUSES, ResultFields.STATUS, result));
    into[2] = bits(code(STOP_REASONS, ResultFields.STOP_REASON, result));
    for (Place place : places) {
      if (result.holds(place.field().needs())) {
        put(result.get(place.field()), place, 0, place.start(), into);
      }
    }
  }

  /** The same for a result of these channels, in whose entries it gets its gradients too. */
  void write(int draw, Answer found, ChannelSet channels, double[] into) {
    write(draw, found, into);
    if (!(found instanceof Answer.Solved answer) || !answer.holds(Needs.GRADIENTS)) {
      return;
    }
    for (Place place : places) {
      if (place.field() == GIVEN_DOWNLINK || place.field() == GIVEN_UPLINK) {
        for (int k = 0; k < channels.users(); k++) {
          ComplexMatrix gradient =
              place.field() == GIVEN_DOWNLINK
                  ? ChainRule.downlink(channels, k, draw, answer.result())
                  : ChainRule.uplink(channels, k, draw, answer.result());
          put(gradient, place, 1, place.start() + k * place.sizes()[1], into);
        }
      }
    }
  }

  private static void put(@Nullable Object value, Place place, int axis, int at, double[] into) {
    if (value instanceof Number number) {
      into[at] = isWhole(place.field()) ? bits(number.intValue()) : number.doubleValue();
    } else if (value instanceof ComplexMatrix matrix) {
      put(matrix, place.sizes()[axis + 1] / 2, into, at);
    } else if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        put(items.get(i), place, axis + 1, at + i * place.sizes()[axis + 1], into);
      }
    }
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

  private static int code(List<String> names, ResultField field, ResultValues result) {
    int code = names.indexOf(result.text(field));
    if (code < 0) {
      throw new InputException(field.key(), "is not known: " + Names.quote(result.text(field)));
    }
    return code;
  }

  private static boolean isWhole(ResultField field) {
    return field.kind() == Kind.COUNT || field.kind() == Kind.MARK;
  }

  private static double bits(int integer) {
    return Double.longBitsToDouble(integer);
  }

  private static List<String> with(List<String> names, String last) {
    return Stream.concat(names.stream(), Stream.of(last)).toList();
  }
}
