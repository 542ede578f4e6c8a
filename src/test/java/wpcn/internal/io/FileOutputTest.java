package wpcn.internal.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import wpcn.Objective;
import wpcn.internal.io.csv.Csv;

class FileOutputTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = folder.resolve("result.csv");
    AtomicFile.writeString(file, "old");
    InputException error =
        assertThrows(
            InputException.class,
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }));
    assertEquals(file + ": cannot be written: disk full", error.getMessage());
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALink() throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.writeString(link, "new \u00b5");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new \u00b5", Files.readString(file));
  }

  @Test
  void csvKeepsTextAsTextAndNumbersAsNumbers() {
    StringWriter out = new StringWriter();
    new Csv(out, List.of("a", "b", "c", "d", "e"))
        .row("=1+1", -1.5, Double.NaN, Objective.MAX_MIN, "x,\"y\"");
    assertEquals("a,b,c,d,e\n'=1+1,-1.5,,max-min,\"x,\"\"y\"\"\"\n", out.toString());
  }
}
