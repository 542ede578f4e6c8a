package wpcn.internal.io.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.InputException;

class JsonDocumentsTest {
  private static final String RECORD = "{\"name\": \"a\", \"users\": []}";
  private static final Path PIPE = Path.of("-");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingAndLineEndReadsAlike(String encoding) throws IOException {
    // The second half of this character's pair is the one that stands for bad bytes.
    String name = "5 \u00b5W \ud83d\udc80";
    for (String mark : List.of("", "\ufeff")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String line = "{\"name\": \"" + name + "\"}" + end;
        byte[] lines = (mark + line + end + mark + line).getBytes(Charset.forName(encoding));
        byte[] whole = (mark + line.replace(":", ":" + end)).getBytes(Charset.forName(encoding));
        assertEquals(List.of(name, name), names(PIPE, lines));
        assertEquals(List.of(name), names(PIPE, whole));
        assertEquals(List.of(name), names(Files.write(folder.resolve("a.json"), whole), whole));
      }
    }
  }

  @Test
  void aCodePageIsReadOnlyAsFarAsUnitsNeed() throws IOException {
    byte[] bytes = "{\"name\": \"\u00b5\"}".getBytes(ISO_8859_1);
    assertEquals(List.of("\u00b5"), names(Files.write(folder.resolve("a.json"), bytes), bytes));
    Path unsure =
        Files.write(folder.resolve("b.json"), "{\"name\": \"\u00e9\"}".getBytes(ISO_8859_1));
    assertEquals(List.of(unsure.toString()), names(unsure, bytes));
  }

  @Test
  void aBadLineCostsOnlyItselfWhereverItStands() {
    for (String bad :
        List.of(
            "{\"users\": [",
            "{\"na",
            "{\"name\": \"\u00ff\"}",
            "\u0000x{}",
            "[1]",
            "[",
            "[1,",
            "}",
            "{" + "x".repeat(40_000))) {
      assertEquals(List.of("line 1", "a"), names(bad, RECORD), bad);
      assertEquals(List.of("a", "line 3", "a"), names(RECORD, "", bad, RECORD), bad);
      assertEquals(List.of("a", "line 2"), names(RECORD, bad), bad);
    }
  }

  @Test
  void aValueOfManyLinesIsOneDocumentAndAListIsMany() {
    assertEquals(List.of("a"), names("{\"name\": \"a\", \"users\": [", "{\"weight\": 1}", "]}"));
    assertEquals(List.of("a", "a"), names("[", RECORD + ",", RECORD, "]"));
  }

  @Test
  void nothingAtAllIsAnError() {
    assertEquals(
        "standard input: is empty",
        assertThrows(InputException.class, () -> names(" ", "")).reason());
  }

  private static List<String> names(String... lines) {
    return names(PIPE, String.join("\n", lines).getBytes(ISO_8859_1));
  }

  /** Each document's name, or the line of one that is faulty. */
  private static List<String> names(Path file, byte[] piped) {
    InputStream in = new ByteArrayInputStream(piped);
    List<String> names = new ArrayList<>();
    try (JsonDocuments documents = JsonDocuments.open(file, in, 1000)) {
      while (documents.hasNext()) {
        JsonDocument document = documents.next();
        try {
          names.add(document.parse().get("name").text());
        } catch (InputException e) {
          names.add(document.where().replace("standard input, ", ""));
        }
      }
    }
    return names;
  }
}
