package wpcn.internal.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/** Reads a harvester's curve. What a file leaves open is an error that names the flag to give. */
public final class CurveReader {
  public static final int MAX_BYTES = 16 << 20;

  /** A fit takes time in proportion to the readings. */
  public static final int MAX_READINGS = 100_000;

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
    return new CurveReader(hints).read(Sheet.of(text));
  }

  private MeasuredCurve read(Sheet sheet) {
    ColumnChoice choice = ColumnChoice.among(sheet.columns(), hints);
    Body body = new Body(sheet, choice);
    List<Row> rows = body.readings();
    if (rows.size() > MAX_READINGS) {
      throw new InputException(
          "has " + rows.size() + " readings, but the limit is " + MAX_READINGS);
    }
    DecimalMark mark = hints.decimalMark();
    if (mark == null) {
      List<Column> columns = List.of(choice.input(), choice.output());
      mark = ColumnReader.shownMark(sheet, rows, columns).orElse(null);
    }
    Unit inputUnit = unit(choice.input(), "input", hints.input().unit());
    Unit outputUnit = unit(choice.output(), "output", hints.output().unit());
    if (!inputUnit.isPower()) {
      throw new InputException(
          choice.input().toString(), "the input must be a power, but is in " + inputUnit.name());
    }
    List<Reading> readings =
        readings(
            rows,
            new ColumnReader(choice.input(), inputUnit, mark),
            new ColumnReader(choice.output(), outputUnit, mark));
    if (!choice.certain()) {
      warnings.add(
          "took " + choice.input() + " as the input and " + choice.output() + " as the output");
    }
    warnings.addAll(body.warnings());
    if (readings.stream().allMatch(r -> r.output() <= LEAST_PEAK_EFFICIENCY * r.input())) {
      warnings.add("no reading is above 1% efficiency; check the units");
    }
    return new MeasuredCurve(
        readings, choice.input().toString(), choice.output().toString(), warnings);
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
    double lowest = -share * Arrays.stream(watts).reduce(0, Math::max);
    for (int i = 0; i < watts.length; i++) {
      if (watts[i] < lowest) {
        throw reader.error(
            rows.get(i),
            "is too far below 0 for a reading in " + reader.unit().name() + "; is it in dBm?");
      }
    }
  }
}
