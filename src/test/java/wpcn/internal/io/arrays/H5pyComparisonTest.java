package wpcn.internal.io.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Numbers;

/**
 * Reads the files of .ci/hdf5/write_cases.py, and compares every number with h5py's. The stored
 * cases come from {@code write_cases.py h5py-cases.zip 120 0}; CI writes many more.
 */
class H5pyComparisonTest {
  private static final String CASES =
      System.getProperty("h5py.cases", "src/test/resources/wpcn/internal/io/arrays/h5py-cases.zip");
  private static final String REFUSED = "refused ";

  @TempDir Path folder;

  @Test
  void everyFileIsReadAsH5pyReadsItOrRefusedWithItsCause() throws IOException {
    compare(CASES);
  }

  /**
   * The cases come from {@code write_netcdf_cases.py netcdf-cases.zip 80 0}, and a masked entry is
   * NaN.
   */
  @Test
  void netCdfIsUnpackedAsItsOwnLibraryUnpacksIt() throws IOException {
    compare(System.getProperty("netcdf.cases", ArrayFixtures.FOLDER + "/netcdf-cases.zip"));
  }

  private void compare(String archive) throws IOException {
    List<String> differences = new ArrayList<>();
    try (ZipFile zip = new ZipFile(archive)) {
      List<String> cases = new String(bytes(zip, "cases.tsv"), UTF_8).lines().toList();
      assertTrue(cases.stream().anyMatch(line -> line.contains("\t[")));
      for (String line : cases) {
        String[] fields = line.split("\t", -1);
        difference(zip, fields[0], fields[1], fields[2])
            .ifPresent(difference -> differences.add(difference + " in " + line));
      }
    }
    assertEquals("", String.join("\n", differences));
  }

  private Optional<String> difference(ZipFile zip, String name, String variable, String outcome)
      throws IOException {
    Path file = Files.write(folder.resolve("case.h5"), bytes(zip, name));
    Numbers read;
    try {
      read = (Numbers) ArrayFile.of(file).read(variable, "");
    } catch (InputException e) {
      boolean right =
          outcome.startsWith(REFUSED) && e.reason().contains(outcome.substring(REFUSED.length()));
      return right ? Optional.empty() : Optional.of(e.reason());
    }
    if (!read.shape().toString().equals(outcome) || read.columnMajor()) {
      return Optional.of("read as " + read.describe());
    }
    ByteBuffer expected = ByteBuffer.wrap(bytes(zip, name + ".c16")).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; expected.hasRemaining(); i++) {
      List<Double> theirs = List.of(expected.getDouble(), expected.getDouble());
      List<Double> ours = List.of(read.re().applyAsDouble(i), read.im().applyAsDouble(i));
      if (!ours.equals(theirs)) {
        return Optional.of("entry " + i + " is " + ours + " and not " + theirs);
      }
    }
    return Optional.empty();
  }

  private static byte[] bytes(ZipFile zip, String name) throws IOException {
    try (InputStream in = zip.getInputStream(zip.getEntry(name))) {
      return in.readAllBytes();
    }
  }
}
