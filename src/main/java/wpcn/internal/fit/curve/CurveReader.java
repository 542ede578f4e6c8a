package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** Reads a harvester's curve. What a file leaves open is an error that names the flag to give. */
public final class CurveReader {
  public static final int MAX_BYTES = 16 << 20;

  /** A fit takes time in proportion to the readings. */
  public static final int MAX_READINGS = 100_000;

  /** Room for one reading too many, among headings and gaps. */
  private static final int FIRST_LINES = MAX_READINGS + MAX_READINGS / 4;

  /**
   * A meter's offset can make a reading negative by this share of the largest one. Anything lower
   * is most likely in dBm under the wrong unit.
   */
  private static final double OUTPUT_OFFSET = 0.05;

  private static final double INPUT_OFFSET = 0.001;

  /** No harvester worth fitting stays below 1%, but every efficiency as a fraction does. */
  private static final double LEAST_PEAK_EFFICIENCY = 0.01;

  private final Hints hints;
  private final List<String> warnings = new ArrayList<>();

  private CurveReader(Hints hints) {
    this.hints = hints;
  }

  /** {@return the curve in a file's text} */
  public static MeasuredCurve read(String text, Hints hints) {
    if (hints.where().isEmpty() && startsWithTooMany(text, hints)) {
      throw new InputException("has more than " + MAX_READINGS + " readings, which is the limit");
    }
    return new CurveReader(hints).read(Sheet.of(text));
  }

  /** The start of a file is enough to refuse it, and takes a fraction of the time. */
  private static boolean startsWithTooMany(String text, Hints hints) {
    if (text.lines().skip(FIRST_LINES).findAny().isEmpty()) {
      return false;
    }
    try {
      Sheet start = Sheet.of(text.lines().limit(FIRST_LINES).collect(Collectors.joining("\n")));
      return new Body(start, choose(start, hints)).readings().size() > MAX_READINGS;
    } catch (InputException forTheWholeFile) {
      return false;
    }
  }

  private static ColumnChoice choose(Sheet sheet, Hints hints) {
    List<Column> numeric = sheet.columns();
    List<Column> empty =
        sheet.allColumns().stream()
            .filter(c -> !c.title().isEmpty() && !isAmong(c, numeric))
            .toList();
    return ColumnChoice.among(numeric, empty, hints);
  }

  /** {@return the curve in two arrays of watts, under the limits that hold for a file} */
  public static MeasuredCurve of(double[] inputs, double[] outputs) {
    if (inputs.length != outputs.length) {
      throw new InputException(
          "output", "has " + outputs.length + " readings, but input has " + inputs.length);
    }
    if (inputs.length == 0) {
      throw new InputException("input", "is empty");
    }
    requireWithinLimit(inputs.length);
    requireWatts("input", inputs, INPUT_OFFSET);
    requireWatts("output", outputs, OUTPUT_OFFSET);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < inputs.length; i++) {
      double input = ColumnReader.flushed(Math.max(0, inputs[i]));
      readings.add(new Reading(input, ColumnReader.flushed(outputs[i])));
    }
    return new MeasuredCurve(
        readings, Reading.inputs(readings), "input", "output", false, tooFaint(readings));
  }

  private static void requireWatts(String name, double[] watts, double offset) {
    for (int i = 0; i < watts.length; i++) {
      if (!(Math.abs(watts[i]) <= ColumnReader.LARGEST)) {
        throw new InputException(
            name + "[" + i + "]", "must be a finite power of at most 1e9 W, but is " + watts[i]);
      }
    }
    int low = firstTooLow(watts, offset);
    if (low >= 0) {
      throw new InputException(
          name + "[" + low + "]", watts[low] + " is too far below 0 for watts; is it in dBm?");
    }
  }

  private static void requireWithinLimit(int readings) {
    if (readings > MAX_READINGS) {
      throw new InputException("has " + readings + " readings, but the limit is " + MAX_READINGS);
    }
  }

  private static List<String> tooFaint(List<Reading> readings) {
    return readings.stream().allMatch(r -> r.output() <= LEAST_PEAK_EFFICIENCY * r.input())
        ? List.of("no reading is above 1% efficiency; check the units")
        : List.of();
  }

  private MeasuredCurve read(Sheet whole) {
    Sheet sheet = whole;
    for (String condition : hints.where()) {
      sheet = RowChoice.parse(condition, whole).apply(sheet, warnings::add);
    }
    List<Column> all = sheet.allColumns();
    ColumnChoice choice = choose(sheet, hints);
    Body body = new Body(sheet, choice);
    List<Row> rows = body.readings();
    requireWithinLimit(rows.size());
    List<Column> columns = List.of(choice.input(), choice.output());
    DecimalMark mark = hints.decimalMark();
    if (mark == null) {
      mark = ColumnReader.shownMark(sheet, rows, columns).orElse(null);
    }
    Unit inputUnit = unit(choice.input(), "input", hints.input().unit());
    Unit outputUnit = unit(choice.output(), "output", hints.output().unit());
    if (!inputUnit.isPower()) {
      throw new InputException(
          choice.input().toString(), "the input must be a power, but is in " + inputUnit.name());
    }
    ColumnReader input = new ColumnReader(choice.input(), inputUnit, mark);
    List<Reading> readings =
        readings(rows, input, new ColumnReader(choice.output(), outputUnit, mark));
    if (!choice.certain()) {
      warnings.add(
          "took " + choice.input() + " as the input and " + choice.output() + " as the output");
    }
    warnings.addAll(body.warnings());
    warnings.addAll(tooFaint(readings));
    Optional<String> pooled =
        PooledSweeps.find(all.stream().filter(c -> !isAmong(c, columns)).toList(), rows, readings);
    pooled.ifPresent(warnings::add);
    return new MeasuredCurve(
        readings,
        hints.where().isEmpty() ? Reading.inputs(readings) : legibleInputs(whole, input),
        choice.input().toString(),
        choice.output().toString(),
        pooled.isPresent(),
        warnings);
  }

  /** A fault in a row that is left out is no reason to refuse the others. */
  private static List<Double> legibleInputs(Sheet sheet, ColumnReader input) {
    return sheet.body().stream()
        .filter(Row::isData)
        .flatMap(row -> input.wattsIfLegible(row).stream())
        .toList();
  }

  private static boolean isAmong(Column column, List<Column> others) {
    return others.stream().anyMatch(other -> other.index() == column.index());
  }

  private Unit unit(Column column, String side, @Nullable String flag) {
    String choices = side.equals("input") ? "W, mW, uW or dBm" : "W, mW, uW, dBm, % or fraction";
    Unit own = column.unit();
    if (flag == null) {
      if (own == null) {
        throw new InputException(
            column.toString(),
            "has no known unit; put one in the heading, as in \""
                + side
                + " (mW)\", or give --"
                + side
                + "-unit "
                + choices);
      }
      return own;
    }
    Unit given =
        Unit.parse(Row.clean(flag))
            .orElseThrow(
                () ->
                    new InputException(
                        "--" + side + "-unit",
                        "must be " + choices + ", but is " + Names.quote(flag)));
    if (own != null && !own.means(given)) {
      warnings.add("--" + side + "-unit " + given.name() + " overrides the unit of " + column);
    }
    return given;
  }

  private static List<Reading> readings(List<Row> rows, ColumnReader input, ColumnReader output) {
    double[] inputs = rows.stream().mapToDouble(row -> input.watts(row, 0)).toArray();
    requireSmallNegatives(rows, input, inputs, INPUT_OFFSET);
    double[] outputs = new double[inputs.length];
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < inputs.length; i++) {
      double received = Math.max(0, inputs[i]);
      outputs[i] = output.watts(rows.get(i), received);
      readings.add(new Reading(received, outputs[i]));
    }
    requireSmallNegatives(rows, output, outputs, OUTPUT_OFFSET);
    return readings;
  }

  private static void requireSmallNegatives(
      List<Row> rows, ColumnReader reader, double[] watts, double share) {
    int low = firstTooLow(watts, share);
    if (low >= 0) {
      throw reader.error(
          rows.get(low),
          "is too far below 0 for a reading in " + reader.unit().name() + "; is it in dBm?");
    }
  }

  /** {@return the first place that is below 0 by more than a share of the largest, or −1} */
  private static int firstTooLow(double[] watts, double share) {
    double lowest = -share * Arrays.stream(watts).reduce(0, Math::max);
    return IntStream.range(0, watts.length).filter(i -> watts[i] < lowest).findFirst().orElse(-1);
  }
}
