package wpcn.internal.io.results.saved;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.csv.Csv;
import wpcn.internal.io.results.ResultField;
import wpcn.internal.io.results.ResultFields;
import wpcn.internal.io.results.ResultValues;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.TextInput;

/** Reads a CSV result file, which has a row for each user and no matrices. */
final class SavedRows {
  private SavedRows() {}

  static SavedResults read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        BufferedReader text = new BufferedReader(TextInput.open(in))) {
      return read(
          CsvReader.builder()
              .fieldSeparator(separator(text))
              .allowExtraFields(true)
              .allowMissingFields(true)
              .ofCsvRecord(text)
              .stream()
              .filter(row -> !String.join("", row.getFields()).isBlank())
              .toList());
    } catch (IOException e) {
      throw InputException.reading(file, e);
    } catch (UncheckedIOException e) {
      throw InputException.reading(file, Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw new InputException(file.toString(), "is not a table. " + SavedResults.NOT_OURS);
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** A spreadsheet may have chosen another separator, and a byte-order mark, which this skips. */
  private static char separator(BufferedReader text) throws IOException {
    char[] start = new char[64];
    text.mark(start.length);
    String begun = new String(start, 0, Math.max(0, text.read(start)));
    text.reset();
    long unused = text.skip(begun.length() - TextInput.withoutMark(begun).length());
    String found = begun.replaceAll("[^,;\t]", "");
    return found.isEmpty() ? ',' : found.charAt(0);
  }

  private static int column(List<String> header, String key) {
    return header.stream().map(name -> name.strip().equalsIgnoreCase(key)).toList().indexOf(true);
  }

  private static SavedResults read(List<CsvRecord> rows) {
    List<String> header = rows.isEmpty() ? List.of() : rows.get(0).getFields();
    for (String key : List.of("problem", "status", "stopReason", "userAntennas")) {
      if (column(header, key) < 0) {
        throw new InputException(
            "has no column \"" + key + "\" in its first row. " + SavedResults.NOT_OURS);
      }
    }
    Map<String, List<CsvRecord>> problems = new LinkedHashMap<>();
    for (CsvRecord row : rows.subList(1, rows.size())) {
      if (row.getFieldCount() != header.size()) {
        throw new InputException(
            "line " + row.getStartingLineNumber(),
            "has " + row.getFieldCount() + " cells, but the first row has " + header.size());
      }
      String problem = row.getField(column(header, "problem"));
      problems.computeIfAbsent(problem, key -> new ArrayList<>()).add(row);
    }
    List<ResultField> fields = ResultFields.ALL.stream().filter(ResultField::isInCsv).toList();
    List<ResultValues> results = new ArrayList<>();
    for (List<CsvRecord> users : problems.values()) {
      Map<ResultField, @Nullable Object> values = new HashMap<>();
      for (ResultField field : fields) {
        int column = column(header, field.key());
        if (column >= 0) {
          List<Object> cells = users.stream().map(row -> cell(field, row, column)).toList();
          values.put(field, field.lists() > 0 ? cells : cells.get(0));
        }
      }
      results.add(SavedResults.fromFlat(values));
    }
    return new SavedResults(results, fields, results.size() != 1);
  }

  private static Object cell(ResultField field, CsvRecord row, int column) {
    String text = row.getField(column);
    if (field.kind() == ResultField.Kind.TEXT) {
      return Csv.unguarded(field == ResultFields.NAME ? text : text.strip());
    }
    try {
      return text.isBlank() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "line " + row.getStartingLineNumber() + ", " + field.key(),
          "must be a number, but is " + Names.quote(text));
    }
  }
}
