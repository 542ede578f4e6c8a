package wpcn.internal.io.channels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

/** The files' entries are given by the formula in make_fixtures.py. */
class ChannelsTest {
  private static final Path FIXTURES = Path.of("src/test/resources/wpcn/internal/io/arrays");

  @ParameterizedTest
  @CsvSource({
    "v6.mat,,", "v7-single.mat,,", "v7-draw-cells.mat,,", "v6-user-cells.mat,,",
        "v7-struct.mat,,data.",
    "v73.mat,,", "v73-single.mat,,", "v73-draw-cells.mat,,", "v73-struct.mat,,data.", "plain.npz,,",
    "big-endian-fortran.npz,,", "adjoint.npz,,", "h5py.h5,,", "G.npy,H.npy,"
  })
  void everyFormatGivesTheSameEntries(String file, String second, String struct) {
    String prefix = struct == null ? "" : struct;
    ChannelSet channels =
        new ChannelFiles(
                FIXTURES.resolve(file),
                second == null ? null : FIXTURES.resolve(second),
                prefix + "G",
                prefix + "H",
                null,
                null,
                null,
                null)
            .read(layout(file.startsWith("adjoint")), true);
    assertEquals(List.of(5, 2), List.of(channels.users(), channels.draws()));
    for (int d = 0; d < 2; d++) {
      for (int k = 0; k < 5; k++) {
        assertEquals(expected(4, 2, 1000 * d + 100 * k), channels.downlink(k, d));
        assertEquals(expected(2, 3, 1000 * d + 100 * k + 5000), channels.uplink(k, d));
      }
    }
    assertEquals(List.of(), channels.doubts());
  }

  @Test
  void realArraysWithNoAxisOfDrawsAreOneProblem() {
    Path file = FIXTURES.resolve("real-one-draw.npz");
    ChannelSet channels =
        new ChannelFiles(file, null, null, null, null, null, null, null)
            .read(ChannelLayout.DEFAULT, true);
    assertFalse(channels.hasDrawAxis());
    assertEquals(5412 * 0x1p-20, channels.uplink(4, 0).re(1, 2));
    assertEquals(0, channels.uplink(4, 0).im(1, 2));
  }

  @Test
  void matlabMayDropAxesOfLengthOne() {
    ChannelSet channels = of(array(1e-3, 4, 2), array(1e-3, 2, 3), true, false);
    assertEquals(List.of(1, 1), List.of(channels.users(), channels.draws()));
    assertEquals(7, of(array(1e-3, 4, 1, 1, 7), array(1e-3, 1, 1, 1, 7), true, false).draws());
  }

  @Test
  void usersInCellsMayDifferInAntennas() {
    Cells down = new Cells(List.of(2, 1), List.of(array(1e-3, 4, 1), array(1e-3, 4, 3)));
    Cells up = new Cells(List.of(1, 2), List.of(array(1e-3, 1, 2), array(1e-3, 3, 2)));
    assertEquals(3, of(down, up, true, false).uplink(1, 0).rows());
    Cells wrong = new Cells(List.of(1, 2), List.of(array(1e-3, 1, 2), array(1e-3, 2, 2)));
    assertMentions(() -> of(down, wrong, true, false), "G{2} is 4×3, H{2} is 2×2");
  }

  @Test
  void aMisfitShowsWhatWasFoundWhatWasExpectedAndTheFlag() {
    assertMentions(
        () -> of(array(1e-3, 5, 2, 4), array(1e-3, 5, 3, 2), false, false),
        "G is 5×2×4 and H is 5×3×2",
        "G is K×N_T×N_U and H is K×N_U×N_R",
        "add --receive-by-transmit; the shapes then fit");
    assertMentions(
        () -> of(array(1e-3, 4, 2, 5), array(1e-3, 2, 3, 5), true, true),
        "G is N_U×N_T×K and H is N_R×N_U×K",
        "leave out --receive-by-transmit");
    assertMentions(() -> of(array(1, 4, 2), array(1, 2, 3), false, false), "number of axes");
    assertMentions(() -> of(array(1, 0, 0), array(1, 2, 3), true, false), "G is empty");
    assertMentions(() -> of(array(1, 1, 1, 2000), array(1, 1, 1, 2000), true, false), "limit");
  }

  @Test
  void doubtsTheOtherConventionAndMissingPathLoss() {
    List<String> doubts = of(array(1, 2, 4, 3), array(1e-4, 4, 2, 3), true, false).doubts();
    assertEquals(2, doubts.size());
    assertTrue(doubts.get(0).contains("add --receive-by-transmit"));
    assertTrue(doubts.get(1).startsWith("the downlink's mean power gain is 0 dB"));
  }

  @Test
  void anEntryThatIsNotFiniteIsNamedAsItsOwnerCounts() {
    Numbers down = new Numbers(List.of(2, 1, 1, 2), true, i -> i == 3 ? Double.NaN : 0, i -> 0);
    ChannelSet channels = of(down, array(0, 1, 1, 1, 2), true, false);
    assertEquals(2, channels.downlink(0, 0).rows());
    assertMentions(() -> channels.downlink(0, 1), "G(2,1,1,2): must be a finite number");
  }

  private static ComplexMatrix expected(int rows, int columns, int offset) {
    double[][] re = new double[rows][columns];
    double[][] im = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        re[i][j] = (offset + 10 * i + j) * 0x1p-20;
        im[i][j] = -(offset + 10 * i + j + 1) * 0x1p-20;
      }
    }
    return ComplexMatrix.of(re, im);
  }

  private static Numbers array(double entry, Integer... shape) {
    return new Numbers(List.of(shape), true, i -> entry, i -> 0);
  }

  private static ChannelSet of(Variable down, Variable up, boolean matlab, boolean adjoint) {
    return ChannelSet.of(
        new ChannelArrays(new NamedArray("G", down), new NamedArray("H", up), null, null, matlab),
        layout(adjoint));
  }

  private static ChannelLayout layout(boolean adjoint) {
    return new ChannelLayout(null, null, adjoint, false, false);
  }

  private static void assertMentions(Runnable action, String... parts) {
    String message = assertThrows(InputException.class, action::run).reason();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }
}
