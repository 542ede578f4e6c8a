package wpcn.internal.io.channels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.ComplexMatrix;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;

class ChannelLayoutTest {
  private static final ChannelLayout RECIPROCAL = new ChannelLayout(null, null, false, true, false);
  private static final Pattern PROPOSAL =
      Pattern.compile("--downlink-axes (\\S+) --uplink-axes (\\S+) \\(");

  /** Each entry's digits are its own indices, so a misplaced one shows. */
  @Property(tries = 300, seed = "11")
  void anyOrderOfAxesGivesTheSameChannels(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Integer> sizes = new HashMap<>();
    for (String axis : List.of("slow", "fast", "user", "antenna", "station", "receiver")) {
      sizes.put(axis, 1 + random.nextInt(3));
    }
    sizes.put("1", 3);
    boolean conjugated = random.nextBoolean();
    List<String> down = shuffledAxes("station", sizes, random);
    List<String> up = shuffledAxes("receiver", sizes, random);
    ChannelSet channels =
        of(
            stored(down, sizes, random),
            stored(up, sizes, random),
            random.nextBoolean(),
            new ChannelLayout(flag(down), flag(up), conjugated, false, false));
    int fast = size(sizes, "fast");
    assertEquals(size(sizes, "slow") * fast, channels.draws());
    assertEquals(size(sizes, "user"), channels.users());
    for (int draw = 0; draw < channels.draws(); draw++) {
      for (int user = 0; user < channels.users(); user++) {
        ComplexMatrix g = channels.downlink(user, draw);
        ComplexMatrix h = channels.uplink(user, draw);
        assertEquals(
            List.of(size(sizes, "station"), size(sizes, "antenna"), size(sizes, "receiver")),
            List.of(g.rows(), g.columns(), h.columns()));
        for (int own = 0; own < g.columns(); own++) {
          int start =
              100_000 + 10_000 * (draw / fast) + 1000 * (draw % fast) + 100 * user + 10 * own;
          for (int far = 0; far < g.rows(); far++) {
            assertEquals(start + far, g.re(far, own));
            assertEquals(conjugated ? -0.5 : 0.5, g.im(far, own));
          }
          for (int far = 0; far < h.columns(); far++) {
            assertEquals(start + far, h.re(own, far));
            assertEquals(conjugated ? -0.5 : 0.5, h.im(own, far));
          }
        }
      }
    }
  }

  /** The sites are the slow digit of the station's antennas, and the part adds 100,000. */
  @Property(tries = 200, seed = "13")
  void partsAndSitesAreJoinedInAnyOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Integer> sizes = new HashMap<>(Map.of("1", 2));
    for (String axis : List.of("slow", "fast", "user", "antenna", "draw")) {
      sizes.put(axis, 1 + random.nextInt(3));
    }
    List<String> axes = shuffledAxes("draw", sizes, random);
    Numbers both = stored(axes, sizes, random);
    Numbers real = new Numbers(both.shape(), both.columnMajor(), both.re(), i -> 0);
    String flag = String.join(",", axes).replaceAll("slow|fast", "station").replace("1", "part");
    ChannelSet channels =
        of(real, null, random.nextBoolean(), new ChannelLayout(flag, null, false, true, false));
    int fast = size(sizes, "fast");
    int user = size(sizes, "user") - 1;
    int draw = size(sizes, "draw") - 1;
    ComplexMatrix g = channels.downlink(user, draw);
    assertEquals(size(sizes, "slow") * fast, g.rows());
    assertEquals(size(sizes, "antenna"), g.columns());
    for (int far = 0; far < g.rows(); far++) {
      for (int own = 0; own < g.columns(); own++) {
        int entry = 10_000 * (far / fast) + 1000 * (far % fast) + 100 * user + 10 * own + draw;
        assertEquals(entry, g.re(far, own));
        assertEquals(100_000 + entry, g.im(far, own));
        assertEquals(100_000 + entry, channels.uplink(user, draw).im(own, far));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 8 2    | 3 2 8   | user,station,part --uplink-axes user,part,receiver
          2 3 8    | 2 3 8   | part,user,station --uplink-axes part,user,receiver
          2 3 8 1  | 2 3 1 8 | part,user,station,antenna --uplink-axes part,user,antenna,receiver
          30 3 8 2 | 30 3 8 2 | draw,user,station,part --uplink-axes draw,user,receiver,part
          """)
  void anUnnamedPartAxisIsOfferedFirst(String down, String up, String axes) {
    String said;
    try {
      said = of(signed(down), signed(up), false, ChannelLayout.DEFAULT).doubts().get(0);
    } catch (InputException misfit) {
      said = misfit.reason();
    }
    assertEquals(
        axes + " (",
        PROPOSAL
            .matcher(said)
            .results()
            .findFirst()
            .orElseThrow()
            .group()
            .substring("--downlink-axes ".length()),
        said);
  }

  @Test
  void anAxisThatIsNamedRaisesNoDoubtUnlessItIsSliced() {
    for (String last : List.of("part", "antenna", "draw", "0")) {
      ChannelLayout layout = new ChannelLayout("user,station," + last, null, false, true, false);
      assertEquals(
          last.equals("0") ? 1 : 0, of(signed("3 8 2"), null, false, layout).doubts().size());
    }
  }

  @Test
  void aComplexUplinkShowsThatAUserHasTwoAntennas() {
    Numbers up = new Numbers(List.of(3, 2, 5), false, i -> 1e-4, i -> 1e-4);
    assertEquals(List.of(), of(signed("3 4 2"), up, false, ChannelLayout.DEFAULT).doubts());
  }

  @Test
  void anEmptyArrayIsCalledSo() {
    assertFails(
        () -> of(signed("0 4 2"), signed("0 2 5"), false, ChannelLayout.DEFAULT), "is empty");
  }

  private static Numbers signed(String shape) {
    return new Numbers(lengths(shape), false, i -> 0.01 * Math.sin(i), i -> 0);
  }

  @Property(tries = 100, seed = "12")
  void everyProposalFits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Integer> shape = new ArrayList<>(random.ints(5, 1, 7).boxed().toList());
    Numbers down = counting(shape.toArray(Integer[]::new));
    Collections.shuffle(shape, random);
    Numbers up = counting(shape.toArray(Integer[]::new));
    String message =
        assertThrows(InputException.class, () -> of(down, up, false, ChannelLayout.DEFAULT))
            .reason();
    List<MatchResult> proposals = PROPOSAL.matcher(message).results().toList();
    assertFalse(proposals.isEmpty(), message);
    for (MatchResult axes : proposals) {
      ChannelSet channels =
          of(down, up, false, new ChannelLayout(axes.group(1), axes.group(2), false, false, false));
      assertTrue(message.contains(axes.group() + ChannelSummary.sizes(channels)), message);
    }
  }

  /** Cell c holds 1000 c plus the position within it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 1 3   | 4 2     |                          | 3 | 1 | 2000
          1 1 3 5 | 4 2     |                          | 3 | 5 | 14000
          1 1 3   | 4 2 5   |                          | 3 | 5 | 2032
          1 1 3   | 4 2 1 5 |                          | 3 | 5 | 2032
          1 1 1 5 | 4 2 3   |                          | 3 | 5 | 4016
          1 3 5   | 4 2     |                          | 3 | 5 | 14000
          3 1 5   | 4 2     |                          | 3 | 5 | 14000
          3 5     | 4 2     |                          | 3 | 5 | 14000
          1 1     | 4 2 5   |                          | 1 | 5 | 32
          5 3     | 4 2     | draw,user,station,antenna | 3 | 5 | 14000
          5 1     | 2 4 3   | draw,antenna,station,user | 3 | 5 | 4016
          5 1     | 2 4 3   | draw,0,antenna,station,user | 3 | 5 | 4016
          5 1     | 2 4 3   | antenna,station,user     | 3 | 5 | 4016
          1 3     | 2 4 5   | antenna,station,1        | 3 | 1 | 2008
          1 5     | 2 4 3   | 2,antenna,station,user   | 3 | 1 | 2016
          1 3     | 4 2     | user,station,antenna,0   | 3 | 1 | 2000
          """)
  void cellsAreUsersUnlessTheyAreNamed(
      String outer, String inner, @Nullable String axes, int users, int draws, double last) {
    List<Integer> shape = lengths(outer);
    List<Numbers> cells = new ArrayList<>();
    for (int c = 0; c < shape.stream().reduce(1, (a, b) -> a * b); c++) {
      int offset = 1000 * c;
      cells.add(new Numbers(lengths(inner), true, i -> offset + i, i -> 0));
    }
    ChannelSet channels =
        of(new Cells(shape, cells), null, true, new ChannelLayout(axes, null, false, true, false));
    assertEquals(
        List.of(users, draws, 4, 2),
        List.of(
            channels.users(),
            channels.draws(),
            channels.stationAntennas(0),
            channels.userAntennas(0, 0)));
    assertEquals(last, channels.downlink(users - 1, draws - 1).re(0, 0));
  }

  @Test
  void aReciprocalUplinkIsTheTransposeAndNotTheAdjoint() {
    Numbers down = new Numbers(List.of(1, 2, 3), false, i -> i, i -> 10 + i);
    ChannelSet channels = of(down, null, false, new ChannelLayout(null, null, true, true, false));
    assertEquals(
        List.of(5.0, -15.0),
        List.of(channels.downlink(0, 0).re(2, 1), channels.downlink(0, 0).im(2, 1)));
    assertEquals(
        List.of(5.0, -15.0),
        List.of(channels.uplink(0, 0).re(1, 2), channels.uplink(0, 0).im(1, 2)));
  }

  @Test
  void powerGainsOfSingleAntennasNeedOnlyUsersAndDraws() {
    Numbers gains = new Numbers(List.of(2, 3), false, i -> i == 1 ? -60 : i * i, i -> 0);
    ChannelSet channels =
        of(gains, null, false, new ChannelLayout("draw,user", null, false, true, true));
    assertEquals(5, channels.uplink(2, 1).re(0, 0));
    assertFails(
        () -> channels.downlink(1, 0), "G[0,1]: must be a power gain, which is not negative");
  }

  /**
   * The gain at position i is (i + 1)², so the amplitude of user 1 in draw 2 tells the position.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          draw,user,station | 5 3 4 | 1     | 0
          draw,user,station | 5 3 4 | 3     | 1
          draw,user,station | 5 3 4 | 1 3   | 1
          draw,user,station | 5 3 4 | 5 3   | 7
          draw,user,station | 5 3 4 | 3 5   | 7
          draw,user,station | 5 3 4 | 5 3 1 | 7
          draw,user,station | 3 3 4 | 3 1   | 1
          draw,user,station | 3 3 4 | 3 1 1 | 2
          draw,user,station | 3 3 4 | 3 3   | 7
          station,user,draw | 4 3 3 | 3 3   | 5
          draw,draw,user,station | 2 2 3 4 | 2 2 3 | 7
          draw,draw,user,station | 2 2 3 4 | 4 3 | 7
          """)
  void aGainIsMatchedToUsersAndDraws(String axes, String link, String gain, int position) {
    ChannelSet channels = withGain(axes, link, gain);
    assertEquals(position + 1, channels.downlink(1, 2).re(0, 0));
    assertEquals(position + 1, channels.uplink(1, 2).re(0, 0));
  }

  @Test
  void aGainOfAnotherShapeIsRefused() {
    for (String shape : List.of("4", "5", "5 4", "5 3 4", "0")) {
      assertFails(() -> withGain("draw,user,station", "5 3 4", shape), "G has 3 users and 5 draws");
    }
  }

  @ParameterizedTest
  @CsvSource({"-40dB, 1e-4", "−40 db, 1e-4", "1e-4, 1e-4", "+10dB, 10", ".5, 0.5"})
  void aGainIsALevelOrARatio(String text, double gain) {
    assertTrue(PathGain.isValue(text));
    assertEquals(
        gain, ((Numbers) PathGain.parse(text).values()).re().applyAsDouble(0), 1e-15 * gain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          user,station       | --downlink-axes names 2 axes, but G has 3
          user,station,0,0   | --downlink-axes names 4 axes, but G has 3
          user,user,station  | --downlink-axes: names user twice
          user,station,part  | part holds a real and an imaginary part, but has length 5
          part,station,part  | --downlink-axes: names part twice
          user,antenna,draw  | --downlink-axes: names no station axis
          user,receiver,draw | "receiver" is not an axis of the downlink
          user,,station      | "" is not an axis
          user,station,-1    | "-1" is not an axis
          user,station,5     | the index 5 is past the end of an axis of length 5
          """)
  void faultyAxesAreRefused(String axes, String cause) {
    assertFails(
        () -> of(counting(3, 4, 5), null, false, new ChannelLayout(axes, null, false, true, false)),
        cause);
  }

  @Test
  void drawsOnSeveralAxesMustPairUp() {
    ChannelLayout layout =
        new ChannelLayout("draw,draw,station", "draw,draw,receiver", false, false, false);
    assertFails(
        () -> of(counting(2, 3, 4), counting(3, 2, 4), false, layout),
        "[2, 3], but the uplink's have [3, 2]");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e30, 600", "1e200, 4000", "1.7e308, 6165"})
  void aHugeGainIsPrintedAsItIs(double entry, int decibels) {
    assertEquals(
        1,
        doubts(i -> entry, i -> 0).stream()
            .filter(text -> text.contains("gain is " + decibels + " dB"))
            .count());
  }

  @Test
  void onlyTinyRealPositiveEntriesLookLikePowerGains() {
    assertTrue(doubts(i -> 1e-5 * i, i -> 0).get(0).endsWith("add --power-gains"));
    assertEquals(List.of(), doubts(i -> 1e-2, i -> 0));
    assertEquals(List.of(), doubts(i -> 1e-5, i -> 1e-6));
    assertEquals(List.of(), doubts(i -> i % 2 == 0 ? 1e-5 : -1e-5, i -> 0));
    assertEquals(List.of(), doubts(i -> 0, i -> 0));
    assertTrue(doubts(i -> -60, i -> 0).get(0).contains("levels in dB"));
  }

  private static List<String> doubts(IntToDoubleFunction re, IntToDoubleFunction im) {
    return of(new Numbers(List.of(3, 4, 1), false, re, im), null, false, RECIPROCAL).doubts();
  }

  private static ChannelSet withGain(String axes, String link, String gain) {
    return ChannelSet.of(
        new ChannelArrays(
            new NamedArray("G", new Numbers(lengths(link), false, i -> 1, i -> 0)),
            null,
            new NamedArray(
                "beta", new Numbers(lengths(gain), false, i -> (i + 1.0) * (i + 1), i -> 0)),
            null,
            false),
        new ChannelLayout(axes, null, false, true, false));
  }

  /** An axis of users or of their antennas is sometimes left out if its length is 1. */
  private static List<String> shuffledAxes(
      String farEnd, Map<String, Integer> sizes, Random random) {
    List<String> axes = new ArrayList<>(List.of("slow", "fast", "user", "antenna", farEnd, "1"));
    Collections.shuffle(axes, random);
    int slow = axes.indexOf("slow");
    int fast = axes.indexOf("fast");
    axes.set(Math.min(slow, fast), "slow");
    axes.set(Math.max(slow, fast), "fast");
    axes.removeIf(
        axis ->
            List.of("user", "antenna").contains(axis)
                && size(sizes, axis) == 1
                && random.nextBoolean());
    return axes;
  }

  private static String flag(List<String> axes) {
    return String.join(",", axes).replaceAll("slow|fast", "draw");
  }

  private static Numbers stored(List<String> axes, Map<String, Integer> sizes, Random random) {
    Map<String, Integer> digits =
        Map.of("1", 100_000, "slow", 10_000, "fast", 1000, "user", 100, "antenna", 10);
    boolean columnMajor = random.nextBoolean();
    IntToDoubleFunction re =
        position -> {
          int entry = 0;
          int rest = position;
          for (int step = 0; step < axes.size(); step++) {
            String axis = axes.get(columnMajor ? step : axes.size() - 1 - step);
            entry += digits.getOrDefault(axis, 1) * (rest % size(sizes, axis));
            rest /= size(sizes, axis);
          }
          return entry;
        };
    return new Numbers(
        axes.stream().map(axis -> size(sizes, axis)).toList(), columnMajor, re, i -> 0.5);
  }

  private static int size(Map<String, Integer> sizes, String axis) {
    return sizes.getOrDefault(axis, 1);
  }

  private static List<Integer> lengths(String text) {
    return Pattern.compile(" ").splitAsStream(text).map(Integer::valueOf).toList();
  }

  private static Numbers counting(Integer... shape) {
    return new Numbers(List.of(shape), false, i -> i, i -> 0);
  }

  private static ChannelSet of(
      Variable down, @Nullable Variable up, boolean matlab, ChannelLayout layout) {
    return ChannelSet.of(
        new ChannelArrays(
            new NamedArray("G", down),
            up == null ? null : new NamedArray("H", up),
            null,
            null,
            matlab),
        layout);
  }

  private static void assertFails(Runnable action, String cause) {
    String message = assertThrows(InputException.class, action::run).reason();
    assertTrue(message.contains(cause), message);
  }
}
