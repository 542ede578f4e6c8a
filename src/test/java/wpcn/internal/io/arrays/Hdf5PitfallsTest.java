package wpcn.internal.io.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static wpcn.internal.io.arrays.ArrayFixtures.FOLDER;
import static wpcn.internal.io.arrays.ArrayFixtures.entries;
import static wpcn.internal.io.arrays.ArrayFixtures.read;
import static wpcn.internal.io.arrays.ArrayFixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.io.arrays.Variable.Cells;

/** Ordinary HDF5 files that are easy to misread, each against a file with the right numbers. */
class Hdf5PitfallsTest {
  /** The real and imaginary parts of one draw: three users with 4×2 or 2×4 matrices. */
  private static final int DRAW = 2 * 3 * 4 * 2;

  @ParameterizedTest
  @CsvSource({
    "unlimited-axis1.h5, ref.npz",
    "maxshape-larger.h5, ref.npz",
    "libver-v114.h5, ref.npz",
    "userblock-1024.h5, ref.npz",
    "named-type.h5, ref.npz",
    "lzf-shuffle.h5, lzf-shuffle-ref.npz",
    "octave-hdf5.h5, num2cell-ref.mat"
  })
  void isReadAsItsReference(String name, String reference) {
    assertEquals(file(reference).isMatlab(), file(name).isMatlab());
    for (String link : List.of("G", "H")) {
      assertEquals(pitfall(reference, link).shape(), pitfall(name, link).shape());
      assertEquals(entries(pitfall(reference, link)), entries(pitfall(name, link)));
    }
  }

  @Test
  void anUnwrittenChunkHoldsZeros() {
    List<Double> read = entries(pitfall("unwritten-chunk.h5", "G"));
    assertEquals(entries(pitfall("ref.npz", "G")).subList(0, 4 * DRAW), read.subList(0, 4 * DRAW));
    assertEquals(Collections.nCopies(DRAW, 0.0), read.subList(4 * DRAW, read.size()));
  }

  @Test
  void anUnwrittenChunkHoldsItsFillValue() {
    List<Double> read = entries(pitfall("fill-nan.h5", "G"));
    List<Double> reference = entries(pitfall("ref.npz", "G"));
    for (int re = 0; re < reference.size(); re += 2) {
      assertEquals(re < 4 * DRAW ? reference.get(re) : Double.NaN, read.get(re));
    }
  }

  @Test
  void aFlippedBitFailsItsChecksum() {
    String reason = refusal(FOLDER.resolve("pitfalls/fletcher-changed.h5"), "G");
    assertTrue(reason.endsWith("damaged: a chunk's Fletcher-32 checksum is wrong"), reason);
  }

  @Test
  void aPlainFileKeepsItsAxesUnderMatlabsName(@TempDir Path folder) throws IOException {
    ArrayFile file = ArrayFile.of(Files.copy(FOLDER.resolve("h5py.h5"), folder.resolve("a.mat")));
    assertFalse(file.isMatlab());
    assertEquals(List.of(2, 5, 4, 2), file.read("G", "").shape());
  }

  @Test
  void referencesAreCellsInColumnMajorOrder() {
    Cells grid = (Cells) read("references.h5", "grid");
    assertEquals(List.of(2, 3), grid.shape());
    for (int cell = 0; cell < 6; cell++) {
      assertEquals(
          entries(read("references.h5", "/user " + cell % 5)), entries(grid.cells().get(cell)));
    }
  }

  @Test
  void anAttributeWithNoValueCountsAsAbsent() {
    assertEquals(List.of(1.0, 2.0), entries(read("attributes.h5", "empty")));
  }

  @Test
  void packingFollowsTheTypeOfAComplexNumbersParts() {
    assertEquals(
        List.of(1.0, 2.0, Double.NaN, Double.NaN), entries(read("attributes.h5", "single")));
    assertEquals(List.of(65535.0, 2.0), entries(read("attributes.h5", "unsigned")));
  }

  @Test
  void chunksMayOverhangOnlySoFar() {
    assertEquals(Collections.nCopies(32, 0.0), entries(read("overhanging.h5", "few")));
    String reason = refusal(FOLDER.resolve("overhanging.h5"), "many");
    assertTrue(reason.contains("decompress to more than the limit of 256"), reason);
  }

  private static ArrayFile file(String name) {
    return ArrayFile.of(FOLDER.resolve("pitfalls").resolve(name));
  }

  private static Variable pitfall(String name, String variable) {
    return file(name).read(variable, "");
  }
}
