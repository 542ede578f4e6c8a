package wpcn.internal.io.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import wpcn.internal.io.arrays.npy.NpyHeader;
import wpcn.internal.io.arrays.tree.NumberCoding;

class NumberCodingTest {
  @Property(seed = "1", tries = 300)
  void integersRoundAsBigIntegerDoes(@ForAll long bits) {
    byte[] data = ByteBuffer.allocate(Long.BYTES).putLong(bits).array();
    for (int bytes : new int[] {1, 2, 4, 8}) {
      assertEquals(
          new BigInteger(data, 0, bytes).doubleValue(),
          NumberCoding.integer(bytes, true, ByteOrder.BIG_ENDIAN).read(data, 0));
      assertEquals(
          new BigInteger(1, data, 0, bytes).doubleValue(),
          NumberCoding.integer(bytes, false, ByteOrder.BIG_ENDIAN).read(data, 0));
    }
  }

  @Test
  void matlabsLargestIntegersStayPositive(@TempDir Path folder) throws IOException {
    Matrix large = Mat5.newMatrix(1, 2, MatlabType.UInt64);
    large.setLong(0, -1);
    large.setLong(1, 3);
    Path file = folder.resolve("a.mat");
    Mat5.writeToFile(Mat5.newMatFile().addArray("G", large), file.toFile());
    assertEquals(
        List.of(0x1p64, 0.0, 3.0, 0.0), ArrayFixtures.entries(ArrayFile.of(file).read("G", "")));
  }

  @Test
  void readsNumpysHalfPrecision(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("G.npy");
    Files.write(file, new NpyHeader(">f2", false, List.of(4)).toBytes());
    Files.write(file, HexFormat.of().parseHex("c10000017bfffc00"), StandardOpenOption.APPEND);
    assertEquals(
        List.of(-2.5, 0.0, 0x1p-24, 0.0, 65504.0, 0.0, Double.NEGATIVE_INFINITY, 0.0),
        ArrayFixtures.entries(ArrayFile.of(file).read("G", "")));
  }
}
