package wpcn.internal.io.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static wpcn.internal.io.results.ResultFields.Dimension.BEAM;
import static wpcn.internal.io.results.ResultFields.Dimension.GRID_POINT;
import static wpcn.internal.io.results.ResultFields.Dimension.STATION;
import static wpcn.internal.io.results.ResultFields.Dimension.USER;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.json.Json;
import wpcn.internal.io.json.JsonValue;
import wpcn.internal.io.results.ResultField.Kind;

/** A row of the table is all that the writers need, also for lists in lists of uneven length. */
class ResultFieldsTest {
  private static final ResultField DIRECTION =
      new ResultField("stepDirection", Kind.VECTOR, GRID_POINT, BEAM, STATION)
          .json("steps", "beams", "direction")
          .onlyIf(problem -> false);
  private static final ResultField POWER =
      new ResultField("stepPower", Kind.REAL, GRID_POINT, USER)
          .json("steps", "power")
          .onlyIf(problem -> false);
  private static final List<ResultField> TABLE = List.of(DIRECTION, POWER);

  private static final ResultValues WITHOUT = field -> null;
  private static final ResultValues WITH =
      Map.<ResultField, Object>of(
              DIRECTION,
              List.of(List.of(column(1)), List.of(column(2), column(3))),
              POWER,
              List.of(List.of(4.0, 5.0, 6.0), List.of(7.0, 8.0, Double.NaN)))
          ::get;

  @TempDir Path folder;

  @Test
  void jsonNestsByThePathsAndIsReadBack() {
    assertEquals("{}", json(WITHOUT));
    String beam = "{'direction':{'re':[[%d.0]],'im':[[0.5]]}}";
    String steps =
        "{'steps':[{'beams':[%s],'power':[4.0,5.0,6.0]},{'beams':[%s,%s],'power':[7.0,8.0,null]}]}";
    String expected = steps.formatted(beam.formatted(1), beam.formatted(2), beam.formatted(3));
    assertEquals(expected.replace('\'', '"'), json(WITH));
    for (ResultField field : TABLE) {
      assertEquals(WITH.get(field), ResultJson.read(field, JsonValue.parse(json(WITH))));
    }
  }

  @Test
  void arraysArePaddedAndAreThereOnlyIfAProblemHasThem() throws IOException {
    Variable.Numbers numpy =
        (Variable.Numbers) save(false, WITHOUT, WITH).read("stepDirection", "");
    assertEquals(List.of(2, 2, 2, 1), numpy.shape());
    assertEquals(2, numpy.re().applyAsDouble(numpy.position(1, 1, 0, 0)));
    assertEquals(Double.NaN, numpy.re().applyAsDouble(numpy.position(1, 0, 1, 0)));
    assertEquals(Double.NaN, numpy.re().applyAsDouble(numpy.position(0, 0, 0, 0)));
    Variable.Numbers matlab = (Variable.Numbers) save(true, WITHOUT, WITH).read("stepPower", "");
    assertEquals(List.of(3, 2, 2), matlab.shape());
    assertEquals(8, matlab.re().applyAsDouble(matlab.position(1, 1, 1)));
    assertEquals(6, matlab.re().applyAsDouble(matlab.position(2, 0, 1)));
    ArrayFile plain = save(true, WITHOUT);
    assertThrows(InputException.class, () -> plain.read("stepPower", ""));
  }

  private ArrayFile save(boolean matlab, ResultValues... results) throws IOException {
    Path file = Files.createTempFile(folder, "", "");
    try (OutputStream out = Files.newOutputStream(file);
        ResultWriter writer =
            matlab ? new MatWriter(out, true, TABLE) : new NpzWriter(out, true, TABLE)) {
      for (ResultValues result : results) {
        writer.add(result);
      }
      writer.finish();
    }
    return ArrayFile.of(file);
  }

  private static String json(ResultValues result) {
    return Json.text(
        json -> {
          json.writeStartObject();
          new ResultJson(TABLE).writeMembers(json, result);
          json.writeEndObject();
        });
  }

  private static ComplexMatrix column(double re) {
    return ComplexMatrix.ofInterleaved(1, 1, new double[] {re, 0.5});
  }
}
