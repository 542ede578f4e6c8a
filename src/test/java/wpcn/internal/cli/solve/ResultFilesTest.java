package wpcn.internal.cli.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import wpcn.ComplexMatrix;
import wpcn.internal.cli.Run;
import wpcn.internal.io.arrays.ArrayFile;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.json.JsonValue;

/**
 * Each format is compared with the JSON of the same run: two sizes, an infeasible and a bad line.
 */
class ResultFilesTest {
  @TempDir Path folder;

  @Test
  void numpyHasTheProblemsFirstAndPadsWithNan() throws IOException {
    Path file = folder.resolve("r.npz");
    ComplexMatrix expected = covariance(solveBatch(file));
    Numbers covariance = numbers(file, "covariance");
    assertEquals(List.of(4, 4, 2, 2), covariance.shape());
    assertEquals(expected.im(0, 1), covariance.im().applyAsDouble(covariance.position(3, 2, 0, 1)));
    assertEquals(Double.NaN, covariance.re().applyAsDouble(covariance.position(0, 0, 1, 1)));
    assertEquals(Double.NaN, numbers(file, "value").re().applyAsDouble(1));
  }

  @Test
  void matlabHasTheProblemsLast() throws IOException {
    Path file = folder.resolve("r.mat");
    ComplexMatrix expected = covariance(solveBatch(file));
    try (MatFile mat = Mat5.readFromFile(file.toFile())) {
      assertEquals(
          expected.im(0, 1),
          mat.getMatrix("covariance").getImaginaryDouble(new int[] {0, 1, 2, 3}));
      assertEquals("invalid", mat.getCell("status").getChar(2).getString());
      assertEquals("=sensors", mat.getCell("name").getChar(0).getString());
    }
  }

  @Test
  void csvHasARowForEachUser() throws IOException {
    Path file = folder.resolve("r.csv");
    List<JsonValue> results = solveBatch(file);
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      List<NamedCsvRecord> rows = csv.stream().toList();
      assertEquals(2 + 2 + 1 + 4, rows.size());
      assertEquals("'=sensors", rows.get(0).getField("name"));
      assertEquals("", rows.get(2).getField("tau"));
      assertEquals(
          results.get(3).get("users").list().get(3).get("throughput").number(),
          Double.parseDouble(rows.get(8).getField("throughput")));
    }
  }

  @Test
  void jsonIsAListForABatchAndJsonLinesAreAsPrinted() throws IOException {
    solveBatch(folder.resolve("r.json"));
    assertEquals(4, JsonValue.parse(Files.readString(folder.resolve("r.json"))).list().size());
    Path lines = folder.resolve("r.jsonl");
    Run run = Run.withInput(batch(), "solve", "-", "--json", "--out", lines);
    assertEquals(run.out(), Files.readString(lines));
  }

  @Test
  void oneProblemHasNoAxisOfProblems() {
    Path file = folder.resolve("one.npz");
    assertEquals(0, Run.of("solve", SolveCommandTest.SENSORS, "--out", file).code());
    assertEquals(List.of(), numbers(file, "value").shape());
    assertEquals(List.of(2, 2), numbers(file, "energyCovariance").shape());
  }

  @Test
  void badInputWritesNoFile() {
    Path file = folder.resolve("none.mat");
    assertEquals(2, Run.withInput("{\n}", "solve", "-", "--out", file).code());
    assertFalse(Files.exists(file));
  }

  private static String batch() throws IOException {
    String sensors = SolveCommandTest.sensorsLine().replace("two sensors", "=sensors");
    String paper = Files.readString(Path.of("examples/paper.json")).replace("\n", "");
    return sensors
        + sensors.replace("35 dBm", "0 dBm")
        + "oops\n"
        + paper.replace("max-sum", "max-min");
  }

  private static List<JsonValue> solveBatch(Path file) throws IOException {
    Run run = Run.withInput(batch(), "solve", "-", "--json", "--out", file);
    assertEquals(2, run.code(), run.err());
    return run.out().lines().map(JsonValue::parse).toList();
  }

  private static ComplexMatrix covariance(List<JsonValue> results) {
    return results.get(3).get("users").list().get(2).get("covariance").matrix();
  }

  private static Numbers numbers(Path file, String name) {
    return (Numbers) ArrayFile.of(file).read(name, "");
  }
}
