package wpcn.internal.io.channels;

import static wpcn.internal.io.channels.AxisName.ANTENNA;
import static wpcn.internal.io.channels.AxisName.DRAW;
import static wpcn.internal.io.channels.AxisName.FIRST_SLICE;
import static wpcn.internal.io.channels.AxisName.PART;
import static wpcn.internal.io.channels.AxisName.RECEIVER;
import static wpcn.internal.io.channels.AxisName.STATION;
import static wpcn.internal.io.channels.AxisName.USER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds names for the axes under which some arrays fit, the likeliest first. */
final class AxisSearch {
  /** Pairs that are tried on the arrays themselves, which takes a pass over their cells. */
  private static final int MAX_TRIALS = 100;

  /** The uplink's guesses that are paired with each of the downlink's. */
  private static final int PARTNERS = 8;

  /** A reading that is this much odder than the best is not worth showing. */
  private static final double MAX_EXTRA_ODDNESS = 2.5;

  /** What the user has said of one link outweighs any guess. */
  private static final double GIVEN = -100;

  private record Pairing(String downlink, @Nullable String uplink, double oddness) {}

  private AxisSearch() {}

  /** {@return up to {@code most} readings that are wanted, which differ in the downlink's axes} */
  static List<ChannelSet> readings(
      ChannelArrays arrays, ChannelLayout layout, Predicate<ChannelSet> wanted, int most) {
    List<Pairing> pairings = pairings(arrays, layout);
    pairings.sort(Comparator.comparingDouble(Pairing::oddness));
    List<ChannelSet> found = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    double limit = Double.POSITIVE_INFINITY;
    for (Pairing pairing : pairings.subList(0, Math.min(MAX_TRIALS, pairings.size()))) {
      if (found.size() == most || pairing.oddness() > limit) {
        break;
      }
      ChannelSet channels =
          ChannelSet.ifFitting(arrays, layout.withAxes(pairing.downlink(), pairing.uplink()));
      if (channels != null && wanted.test(channels) && shown.add(pairing.downlink())) {
        found.add(channels);
        limit = Math.min(limit, pairing.oddness() + MAX_EXTRA_ODDNESS);
      }
    }
    return found;
  }

  /** {@return a reading's flags, with the sizes that they give} */
  static String describe(ChannelSet reading) {
    return reading.layout().axesFlags() + " (" + ChannelSummary.sizes(reading) + ")";
  }

  private static List<Pairing> pairings(ChannelArrays arrays, ChannelLayout layout) {
    List<Pairing> pairings = new ArrayList<>();
    List<AxisGuess> downlinks = AxisGuess.all(arrays.downlink().values(), Direction.DOWNLINK);
    NamedArray uplink = arrays.uplink();
    if (uplink == null) {
      downlinks.forEach(
          down -> pairings.add(new Pairing(AxisName.join(down.names()), null, down.oddness())));
      return pairings;
    }
    Map<SharedSizes, List<Rated>> uplinks =
        AxisGuess.all(uplink.values(), Direction.UPLINK).stream()
            .map(guess -> Rated.of(guess, layout))
            .sorted(Comparator.comparingDouble(Rated::oddness))
            .collect(Collectors.groupingBy(rated -> SharedSizes.of(rated.guess())));
    for (AxisGuess guess : downlinks) {
      Rated down = Rated.of(guess, layout);
      uplinks.getOrDefault(SharedSizes.of(guess), List.of()).stream()
          .limit(PARTNERS)
          .filter(up -> down.isGiven() || up.isGiven() || dropAlike(guess, up.guess()))
          .forEach(
              up ->
                  pairings.add(
                      new Pairing(
                          down.text(),
                          up.text(),
                          down.oddness() + up.oddness() + unlikeness(guess, up.guess()))));
    }
    return pairings;
  }

  /** What must be the same in both links. */
  private record SharedSizes(long users, long antennas, List<Integer> draws) {
    static SharedSizes of(AxisGuess guess) {
      return new SharedSizes(guess.size(USER), guess.size(ANTENNA), guess.lengths(DRAW));
    }
  }

  /** Picking slices of two axes that disagree would only hide that the links do not match. */
  private static boolean dropAlike(AxisGuess down, AxisGuess up) {
    long first = down.size(FIRST_SLICE);
    long second = up.size(FIRST_SLICE);
    return first == second || first == 1 || second == 1;
  }

  /** People store both links alike. */
  private static double unlikeness(AxisGuess down, AxisGuess up) {
    return (down.place(DRAW) == up.place(DRAW) ? 0 : 1.5)
        + (down.place(USER) == up.place(USER) ? 0 : 0.25)
        + (down.names().indexOf(PART) == up.names().indexOf(PART) ? 0 : 0.5)
        + (down.size(STATION) == up.size(RECEIVER) ? 0 : 0.5);
  }

  /** A guess, or the user's own words if they say the same. */
  private record Rated(AxisGuess guess, String text, double oddness) {
    static Rated of(AxisGuess guess, ChannelLayout layout) {
      String given = layout.axes(guess.direction());
      return given != null && agrees(AxisName.parse(given, guess.direction()), guess)
          ? new Rated(guess, given.replaceAll("\\s", ""), GIVEN)
          : new Rated(guess, AxisName.join(guess.names()), guess.oddness());
    }

    private static boolean agrees(List<AxisName> given, AxisGuess guess) {
      if (given.size() != guess.names().size()) {
        return false;
      }
      for (int axis = 0; axis < given.size(); axis++) {
        int length = guess.shape().get(axis);
        AxisName name = given.get(axis);
        if (name.slice() >= length
            || (length > 1 && name.role() != guess.names().get(axis).role())) {
          return false;
        }
      }
      return true;
    }

    boolean isGiven() {
      return oddness < 0;
    }
  }
}
