package wpcn.internal.python;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import wpcn.ComplexMatrix;
import wpcn.Problem;
import wpcn.ResultView;
import wpcn.Status;
import wpcn.StopReason;
import wpcn.internal.io.text.Names;

/**
 * A result as one record of a NumPy structured array. Every number takes eight bytes, so a record
 * is kept as doubles, among which an integer keeps its own bits. Matrices are stored row by row,
 * and those of users with fewer antennas than the most are padded. Immutable.
 */
final class ResultRecord {
  private static final String INTEGER = "i8";
  private static final String REAL = "f8";
  private static final String COMPLEX = "c16";

  /** The codes that follow those of the enums. */
  private static final int INVALID = Status.values().length;

  private static final int NOT_STARTED = StopReason.values().length;

  private record RecordField(String name, String kind, List<Integer> shape, int end) {}

  private final List<RecordField> fields = new ArrayList<>();
  private final int users;
  private final int order;
  private final int userOrder;

  private final int draw;
  private final int status;
  private final int stopReason;
  private final int beamCount;
  private final int iterations;
  private final int nodes;
  private final int userAntennas;
  private final int unpowered;
  private final int pastTable;
  private final int beamPower;
  private final int beamDirection;
  private final int solveSeconds;
  private final int value;
  private final int upperBound;
  private final int requiredPower;
  private final int tau0;
  private final int tau;
  private final int receivedPower;
  private final int harvestedPower;
  private final int transmitPower;
  private final int throughput;
  private final int energyCovariance;
  private final int covariance;
  private final int precoder;

  ResultRecord(int users, int stationAntennas, int mostUserAntennas) {
    this.users = users;
    order = stationAntennas;
    userOrder = mostUserAntennas;
    draw = add("draw", INTEGER);
    status = add("status", INTEGER);
    stopReason = add("stop_reason", INTEGER);
    beamCount = add("beam_count", INTEGER);
    iterations = add("iterations", INTEGER);
    nodes = add("nodes", INTEGER);
    userAntennas = add("user_antennas", INTEGER, users);
    unpowered = add("unpowered", INTEGER, users);
    pastTable = add("past_table", INTEGER, users);
    beamPower = add("beam_power", REAL, order);
    beamDirection = add("beam_direction", COMPLEX, order, order);
    solveSeconds = add("solve_seconds", REAL);
    // From here on, what a result lacks is NaN; before, it is 0.
    value = add("value", REAL);
    upperBound = add("upper_bound", REAL);
    requiredPower = add("required_power", REAL);
    tau0 = add("tau0", REAL);
    tau = add("tau", REAL, users);
    receivedPower = add("received_power", REAL, users);
    harvestedPower = add("harvested_power", REAL, users);
    transmitPower = add("transmit_power", REAL, users);
    throughput = add("throughput", REAL, users);
    energyCovariance = add("energy_covariance", COMPLEX, order, order);
    covariance = add("covariance", COMPLEX, users, userOrder, userOrder);
    precoder = add("precoder", COMPLEX, users, userOrder, userOrder);
  }

  /** {@return the doubles in a record} */
  int length() {
    return fields.isEmpty() ? 0 : fields.get(fields.size() - 1).end();
  }

  /** Writes the fields for a NumPy dtype, and the names that the two codes count in. */
  void describe(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("fields");
    for (RecordField field : fields) {
      json.writeStartArray();
      json.writeString(field.name());
      json.writeString(field.kind());
      json.writeArray(field.shape().stream().mapToInt(n -> n).toArray(), 0, field.shape().size());
      json.writeEndArray();
    }
    json.writeEndArray();
    Notes.texts(json, "statuses", with(Names.all(Status.class), "invalid"));
    Notes.texts(json, "stopReasons", with(Names.all(StopReason.class), ""));
  }

  /** Fills in the record of a draw that has no result. */
  void writeFailure(int index, boolean badInput, double[] into) {
    clear(index, into);
    into[status] = bits(badInput ? INVALID : code(Status.UNKNOWN));
    into[stopReason] = bits(NOT_STARTED);
  }

  void write(int index, Problem problem, ResultView result, double[] into) {
    clear(index, into);
    into[status] = bits(code(result.status()));
    into[stopReason] = bits(code(result.stopReason()));
    into[iterations] = bits(result.iterations());
    into[nodes] = bits(result.nodes());
    into[solveSeconds] = result.solveSeconds();
    into[value] = result.value();
    into[upperBound] = result.upperBound();
    into[requiredPower] = result.requiredPower();
    boolean allServed = true;
    for (int k = 0; k < users; k++) {
      into[userAntennas + k] = bits(problem.users().get(k).downlink().columns());
      allServed &= result.isServed(k);
    }
    if (!allServed) {
      result.unpoweredUsers().forEach(k -> into[unpowered + k] = bits(1));
    }
    if (result.hasAllocation()) {
      writeBeams(result, into);
      for (int k = 0; k < users; k++) {
        writeUser(result, k, into);
      }
    }
  }

  private void writeBeams(ResultView result, double[] into) {
    into[tau0] = result.tau0();
    into[beamCount] = bits(result.beamCount());
    for (int beam = 0; beam < result.beamCount(); beam++) {
      into[beamPower + beam] = result.beamPower(beam);
      put(result.beam(beam), 1, into, beamDirection + 2 * order * beam);
    }
    put(result.energyCovariance(), order, into, energyCovariance);
  }

  private void writeUser(ResultView result, int k, double[] into) {
    into[tau + k] = result.tau(k);
    into[receivedPower + k] = result.receivedPower(k);
    into[harvestedPower + k] = result.harvestedPower(k);
    into[throughput + k] = result.throughput(k);
    into[pastTable + k] = bits(result.isPastTable(k) ? 1 : 0);
    ComplexMatrix sent = result.covariance(k);
    double trace = 0;
    for (int i = 0; i < sent.rows(); i++) {
      trace += sent.re(i, i);
    }
    into[transmitPower + k] = trace;
    int offset = 2 * userOrder * userOrder * k;
    put(sent, userOrder, into, covariance + offset);
    put(result.precoder(k), userOrder, into, precoder + offset);
  }

  private void clear(int index, double[] into) {
    Arrays.fill(into, 0, value, 0);
    Arrays.fill(into, value, into.length, Double.NaN);
    into[draw] = bits(index);
  }

  private int add(String name, String kind, int... shape) {
    int start = length();
    int size = Arrays.stream(shape).reduce(kind.equals(COMPLEX) ? 2 : 1, (a, b) -> a * b);
    fields.add(new RecordField(name, kind, Arrays.stream(shape).boxed().toList(), start + size));
    return start;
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
