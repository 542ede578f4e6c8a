package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.npy.NpyHeader;

class DamagedArraysTest {
  /** In an uncompressed MAT file: the header, a tag, the flags with their tag, and another tag. */
  private static final int FIRST_LENGTH = 128 + 8 + 16 + 8;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"v6.mat", "v7-draw-cells.mat", "v73.mat", "plain.npz", "H.npy", "h5py.h5"})
  void everyTruncationIsRefused(String name) throws IOException {
    byte[] whole = bytes(name);
    for (int length = whole.length - 1; length >= 0; length -= 1 + whole.length / 60) {
      assertTrue(refusal(name, Arrays.copyOf(whole, length), "H").startsWith(folder.toString()));
    }
  }

  @Test
  void aChangedByteFailsTheChecksum() throws IOException {
    byte[] npz = bytes("plain.npz");
    npz[600] ^= 1;
    assertTrue(refusal("a.npz", npz, "G").endsWith("its checksum is wrong"));
    byte[] mat = bytes("v7-single.mat");
    mat[mat.length - 1] ^= 1;
    assertTrue(refusal("a.mat", mat, "H").contains("damaged"));
  }

  @Test
  void aNumpyHeaderCannotPromiseTooMuch() throws IOException {
    byte[] huge = new NpyHeader("<c16", false, List.of(65536, 65536, 4)).toBytes();
    assertTrue(refusal("a.npy", huge, "G").contains("65536×65536×4 entries, but the limit is"));
    byte[] hollow = new NpyHeader("<c16", false, List.of(8000, 8000)).toBytes();
    assertTrue(refusal("a.npy", hollow, "G").contains("less than the 1024000000 bytes"));
    byte[] pickle = new NpyHeader("|O", false, List.of(2)).toBytes();
    assertTrue(refusal("a.npy", pickle, "G").contains("pickled"));
  }

  @Test
  void aMatHeaderCannotPromiseTooMuchEvenInsideACell() throws IOException {
    assertTrue(refusal("a.mat", patched("v6.mat", FIRST_LENGTH, 1 << 30), "G").contains("limit"));
    assertTrue(refusal("a.mat", patched("v6.mat", FIRST_LENGTH, 1 << 20), "G").contains("agree"));
    byte[] cells = patched("v6-user-cells.mat", FIRST_LENGTH, 500_000);
    assertTrue(refusal("a.mat", cells, "G").contains("agree"));
    byte[] inner = patched("v6-user-cells.mat", FIRST_LENGTH + 48, 1 << 30);
    assertTrue(refusal("a.mat", inner, "G").contains("1073741824×2×2 entries"));
  }

  /** Each patch is of a size: in an LZ4 chunk's header, or in the chunk index's header. */
  @ParameterizedTest
  @CsvSource({
    "lz4.h5, 000000000000050000000500, 4, a filter promises more bytes than a chunk has",
    "lz4.h5, 000000000000050000000500, 12, a chunk cannot be decompressed",
    "growing.h5, 45414844, 44, a header's checksum is wrong"
  })
  void anHdf5SizeIsNotAllocatedOnTrust(String name, String mark, int offset, String cause)
      throws IOException {
    assertEquals(List.of(2, 5, 4, 2), ArrayFixtures.read(name, "G").shape());
    int at = HexFormat.of().formatHex(bytes(name)).indexOf(mark) / 2 + offset;
    String reason = refusal(name, patched(name, at, 0x7f7f7f7f), "G");
    assertTrue(reason.endsWith(cause), reason);
  }

  @Test
  void aChangedBitUnderChecksumsIsRefusedOrChangesNothing() throws IOException {
    byte[] whole = bytes("checked.h5");
    List<Double> right = ArrayFixtures.entries(ArrayFixtures.read("G.npy", "G"));
    assertEquals(right, ArrayFixtures.entries(ArrayFixtures.read("checked.h5", "G")));
    for (int at = 0; at < whole.length; at += 3) {
      byte[] changed = whole.clone();
      changed[at] ^= (byte) (1 << (at % 8));
      Path file = Files.write(folder.resolve("changed.h5"), changed);
      try {
        assertEquals(right, ArrayFixtures.entries(ArrayFile.of(file).read("G", "")));
      } catch (InputException e) {
        assertTrue(e.reason().matches(".*(damaged|not a MAT, NumPy, HDF5).*"), e.reason());
      }
    }
  }

  @Test
  void aFileThatWasNeverClosedIsRefused() throws IOException {
    assertTrue(refusal("a.h5", bytes("unclosed.h5"), "G").contains("still open for writing"));
  }

  @Test
  void saysWhatIsThereInstead() throws IOException {
    byte[] file = bytes("v7-struct.mat");
    assertTrue(refusal("a.mat", file, "G").contains("it has \"data\", \"note\", \"mask\""));
    assertTrue(refusal("a.mat", file, "data").endsWith("fields: \"G\", \"H\""));
    assertTrue(refusal("a.mat", file, "mask").contains("logical"));
    assertTrue(refusal("a.mat", "# Created by Octave".getBytes(ISO_8859_1), "G").contains("-v7"));
  }

  @Test
  void readsABigEndianMatFile() throws IOException {
    Path file = folder.resolve("big.mat");
    try (Sink sink = Sinks.newStreamingFile(file.toFile()).order(ByteOrder.BIG_ENDIAN)) {
      Mat5.newWriter(sink).writeMat(Mat5.newMatFile().addArray("G", Mat5.newComplexScalar(3, -4)));
    }
    assertEquals('M', Files.readAllBytes(file)[126]);
    Variable.Numbers read = (Variable.Numbers) ArrayFile.of(file).read("G", "");
    assertEquals(-4, read.im().applyAsDouble(0));
  }

  private static byte[] bytes(String name) throws IOException {
    return Files.readAllBytes(ArrayFixtures.FOLDER.resolve(name));
  }

  private static byte[] patched(String name, int at, int value) throws IOException {
    return ByteBuffer.wrap(bytes(name)).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value).array();
  }

  private String refusal(String name, byte[] content, String variable) throws IOException {
    Path file = Files.write(Files.createTempFile(folder, "", name), content);
    return ArrayFixtures.refusal(file, variable);
  }
}
