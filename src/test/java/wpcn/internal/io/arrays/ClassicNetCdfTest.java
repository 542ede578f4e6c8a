package wpcn.internal.io.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static wpcn.internal.io.arrays.ArrayFixtures.entries;
import static wpcn.internal.io.arrays.ArrayFixtures.refusal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.internal.io.InputException;

/** Odd and damaged files. {@link H5pyComparisonTest} compares sound ones with netCDF4. */
class ClassicNetCdfTest {
  /** From make_fixtures.py: the text "label", and three records of the shorts F and G. */
  private static final Path RECORDS = ArrayFixtures.FOLDER.resolve("records.nc");

  private static final List<Double> G = entries(ArrayFile.of(RECORDS).read("G", ""));

  @TempDir Path folder;

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a.nc"), bytes);
  }

  @Test
  void recordsAreCountedFromTheLengthOfAStreamedFile() throws IOException {
    byte[] streamed = ByteBuffer.wrap(Files.readAllBytes(RECORDS)).putInt(4, -1).array();
    Variable read = ArrayFile.of(write(streamed)).read("G", "");
    assertEquals("3×3 (dimensions \"time\", \"user\")", read.describe());
    assertEquals(8, ((Variable.Numbers) read).re().applyAsDouble(8));
    assertEquals(G, entries(read));
    assertTrue(refusal(write(Arrays.copyOf(streamed, streamed.length - 4)), "G").contains("early"));
  }

  @Test
  void textIsRefused() {
    assertTrue(refusal(RECORDS, "label").contains("holds text"));
  }

  /** The last two bytes are padding. */
  @Test
  void everyTruncationIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(RECORDS);
    for (int length = 1; length < whole.length - 2; length++) {
      String reason = refusal(write(Arrays.copyOf(whole, length)), "G");
      assertTrue(reason.contains("truncated"), length + ": " + reason);
    }
  }

  /** Any word may become any count, and none is allocated on trust. */
  @Test
  void aChangedWordIsReadWithinTheFileOrRefusedInWords() throws IOException {
    byte[] whole = Files.readAllBytes(RECORDS);
    Random random = new Random(1);
    for (int at = 4; at < whole.length; at += 4) {
      for (int word : new int[] {0, -1, -2, 1 << 24, Integer.MAX_VALUE, random.nextInt(16)}) {
        Path file = write(ByteBuffer.wrap(whole.clone()).putInt(at, word).array());
        try {
          assertTrue(((Variable.Numbers) ArrayFile.of(file).read("G", "")).count() < whole.length);
        } catch (InputException e) {
          assertTrue(
              e.reason().matches("(?s).*(too early|not valid|limit is|no variable|holds text).*"),
              at + ", " + word + ": " + e.reason());
        }
      }
    }
  }
}
