package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static wpcn.internal.io.arrays.ArrayFixtures.FOLDER;
import static wpcn.internal.io.arrays.ArrayFixtures.refusal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "8004952a, pickle",
    "80028a0a6cfc9c46f9206aa85019, PyTorch",
    "504152311504, Parquet",
    "d0cf11e0a1b11ae1, Excel",
    "1f8b0800, gzip",
    "000003e80000000100000001000000000000000247003ff0, version 4",
    "232043726561746564206279204f637461766520, Octave's text",
    "4f63746176652d312d4c, Octave's binary",
    "0a3c21444f43545950452068746d6c3e, web page"
  })
  void isNamedByItsContentWhateverItsName(String hex, String kind) throws IOException {
    for (String name : List.of("a", "a.mat", "a.json")) {
      assertNamed(Files.write(folder.resolve(name), HexFormat.of().parseHex(hex)), kind);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.CSV, CSV",
    "a.pkl, pickle",
    "a.s4p, Touchstone",
    "a.ts, Touchstone",
    "a.tfrecord, TFRecord"
  })
  void isNamedByItsExtensionIfItHasNoSignature(String name, String kind) throws IOException {
    assertNamed(Files.writeString(folder.resolve(name), "1,2\n"), kind);
  }

  @ParameterizedTest
  @CsvSource({"model/data.pkl, PyTorch", "xl/workbook.xml, Excel", "G.mat, zip archive"})
  void aZipFileIsNamedByItsMembers(String member, String kind) throws IOException {
    Path file = folder.resolve("a.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry(member));
    }
    assertNamed(file, kind);
  }

  @Test
  void storedFilesAreNamed() {
    assertNamed(FOLDER.resolve("octave-v4.mat"), "version 4");
  }

  @Test
  void hdf5InsideAnotherFormatIsNotRead() throws IOException {
    String hdf5 = Files.readString(FOLDER.resolve("h5py.h5"), ISO_8859_1);
    String tar = "\0".repeat(257) + "ustar" + "\0".repeat(250);
    String julia = String.format("%-512s", "HDF5-based Julia Data Format");
    assertNamed(Files.writeString(folder.resolve("a.tar"), tar + hdf5, ISO_8859_1), "tar");
    assertNamed(Files.writeString(folder.resolve("a.h5"), julia + hdf5, ISO_8859_1), "Julia");
  }

  @ParameterizedTest
  @ValueSource(strings = {"v6.mat", "v73.mat", "plain.npz", "G.npy", "h5py.h5", "records.nc"})
  void anArrayFileIsReadUnderAnyName(String name) throws IOException {
    Path file = Files.copy(FOLDER.resolve(name), folder.resolve("channels.dat"));
    assertTrue(ArrayFile.hasArrayName(file));
    assertEquals(ArrayFixtures.read(name, "G").shape(), ArrayFile.of(file).read("G", "").shape());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE", "UTF-32BE", "UTF-32LE"})
  void jsonIsLeftToItsReader(String charset) throws IOException {
    for (String text : List.of("{\"slot\": 1}", "\ufeff\r\n [{}]")) {
      Path file = Files.writeString(folder.resolve("a.csv"), text, Charset.forName(charset));
      assertFalse(ArrayFile.hasArrayName(file));
    }
    assertFalse(ArrayFile.hasArrayName(Files.writeString(folder.resolve("a.json"), "slot: 1")));
    assertFalse(ArrayFile.hasArrayName(folder.resolve("missing.json")));
  }

  private static void assertNamed(Path file, String kind) {
    assertTrue(ArrayFile.hasArrayName(file));
    String reason = refusal(file, "G").substring(file.toString().length());
    assertTrue(reason.substring(0, reason.indexOf(';')).contains(kind), reason);
    assertTrue(reason.endsWith(ForeignFile.WHAT_IS_READ), reason);
  }
}
