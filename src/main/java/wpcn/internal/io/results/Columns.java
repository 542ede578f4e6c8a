package wpcn.internal.io.results;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import wpcn.ComplexMatrix;
import wpcn.Result;
import wpcn.ResultView.GridPoint;
import wpcn.User;
import wpcn.internal.io.results.Answer.Solved;
import wpcn.internal.io.results.NumberColumn.Kind;

/** The variables of a MAT or NumPy result file, gathered answer by answer. */
final class Columns implements Closeable {
  private final List<TextColumn> texts = new ArrayList<>();
  private final List<NumberColumn> numbers = new ArrayList<>();

  Columns(boolean gradients) throws IOException {
    for (List<Fields.Text> fields : List.of(Fields.TEXTS, Fields.REMARKS)) {
      for (Fields.Text field : fields) {
        texts.add(new TextColumn(field));
      }
    }
    for (Fields.Scalar field : Fields.SCALARS) {
      declare(field);
    }
    for (List<Fields.PerUser> fields : List.of(Fields.PER_USER, Fields.USER_REMARKS)) {
      for (Fields.PerUser field : fields) {
        declare(field.key(), field.of());
      }
    }
    declare("energyCovariance", Kind.MATRIX, answer -> List.of(energyCovariance(answer)));
    declare(
        "beamPower",
        Kind.SCALARS,
        answer -> beams(answer, beam -> scalar(answer.result().beamPower(beam))));
    declare("beamDirection", Kind.VECTORS, answer -> beams(answer, answer.result()::beam));
    declare("covariance", Kind.MATRICES, answer -> perUser(answer, Result::covariance));
    declare("precoder", Kind.MATRICES, answer -> perUser(answer, Result::precoder));
    declare("gridTau0", Kind.SCALARS, answer -> grid(answer, GridPoint::tau0));
    declare("gridValue", Kind.SCALARS, answer -> grid(answer, GridPoint::value));
    declare(Fields.LOWER_BOUND);
    declare(
        "phaseSettings",
        answer -> Arrays.stream(answer.phaseSettings()).asDoubleStream().toArray());
    if (gradients) {
      declareGradients();
    }
  }

  private void declareGradients() throws IOException {
    declare(Fields.MAX_POWER_GRADIENT);
    declare(Fields.CIRCUIT_POWER_GRADIENT.key(), Fields.CIRCUIT_POWER_GRADIENT.of());
    for (Fields.PerLimit field : Fields.LIMIT_GRADIENTS) {
      declare(field.key(), field.of());
    }
    declare(
        "downlinkGradient",
        Kind.MATRICES,
        answer -> gradients(answer, Result::downlinkGradient, User::downlink));
    declare(
        "uplinkGradient",
        Kind.MATRICES,
        answer -> gradients(answer, Result::uplinkGradient, User::uplink));
  }

  List<TextColumn> texts() {
    return texts;
  }

  List<NumberColumn> numbers() {
    return numbers;
  }

  void add(Answer answer) throws IOException {
    for (TextColumn column : texts) {
      column.add(answer);
    }
    for (NumberColumn column : numbers) {
      column.add(answer);
    }
  }

  @Override
  public void close() throws IOException {
    for (TextColumn column : texts) {
      column.close();
    }
    for (NumberColumn column : numbers) {
      column.close();
    }
  }

  private void declare(String key, Kind kind, Function<Solved, List<ComplexMatrix>> values)
      throws IOException {
    numbers.add(new NumberColumn(key, kind, values));
  }

  private void declare(Fields.Scalar field) throws IOException {
    declare(field.key(), Kind.SCALAR, answer -> scalars(field.of().applyAsDouble(answer.result())));
  }

  private void declare(String key, Function<Solved, double[]> values) throws IOException {
    declare(key, Kind.SCALARS, answer -> scalars(values.apply(answer)));
  }

  private static List<ComplexMatrix> gradients(
      Solved answer,
      BiFunction<Result, Integer, ComplexMatrix> part,
      Function<User, ComplexMatrix> link) {
    if (!answer.result().hasGradients()) {
      return answer.problem().users().stream()
          .map(link)
          .map(each -> blank(each.rows(), each.columns()))
          .toList();
    }
    return perUser(answer, part);
  }

  private static ComplexMatrix energyCovariance(Solved answer) {
    return answer.result().hasAllocation()
        ? answer.result().energyCovariance()
        : blank(answer.problem().users().get(0).downlink().rows());
  }

  private static List<ComplexMatrix> beams(Solved answer, IntFunction<ComplexMatrix> part) {
    return IntStream.range(0, answer.result().beamCount()).mapToObj(part).toList();
  }

  private static List<ComplexMatrix> perUser(
      Solved answer, BiFunction<Result, Integer, ComplexMatrix> part) {
    return IntStream.range(0, answer.problem().users().size())
        .mapToObj(
            k ->
                answer.result().hasAllocation()
                    ? part.apply(answer.result(), k)
                    : blank(answer.problem().users().get(k).uplink().rows()))
        .toList();
  }

  private static List<ComplexMatrix> grid(Solved answer, ToDoubleFunction<GridPoint> part) {
    return scalars(answer.result().tau0Grid().stream().mapToDouble(part).toArray());
  }

  private static List<ComplexMatrix> scalars(double... values) {
    return Arrays.stream(values).mapToObj(Columns::scalar).toList();
  }

  private static ComplexMatrix scalar(double value) {
    return ComplexMatrix.ofInterleaved(1, 1, new double[] {value, 0});
  }

  /** Keeps a variable's shape that of the problems, even if none has an allocation. */
  private static ComplexMatrix blank(int order) {
    return blank(order, order);
  }

  private static ComplexMatrix blank(int rows, int columns) {
    double[] entries = new double[2 * rows * columns];
    Arrays.fill(entries, Double.NaN);
    return ComplexMatrix.ofInterleaved(rows, columns, entries);
  }
}
