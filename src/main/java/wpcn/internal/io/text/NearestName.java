package wpcn.internal.io.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds the known name that someone probably meant. */
final class NearestName {
  /** Edits per letter. Beyond this, words have only chance in common, as "note" and "name" do. */
  private static final double MAX_UNLIKENESS = 0.4;

  /** The paper's symbols, which are no few edits from their keys; as {@link #plain} gives them. */
  private static final Map<String, String> KEY_OF_SYMBOL =
      Map.of(
          "k", "users",
          "nt", "stationAntennas",
          "nr", "receiverAntennas",
          "nu", "userAntennas",
          "pmax", "maxPower",
          "pc", "circuitPower",
          "tmax", "slot",
          "g", "downlink",
          "h", "uplink");

  private NearestName() {}

  /** {@return the name that a symbol means or that is fewest edits away, if any is near} */
  static Optional<String> of(String name, Collection<String> known) {
    String typed = plain(name);
    String meant = KEY_OF_SYMBOL.get(typed);
    if (meant != null && known.contains(meant)) {
      return Optional.of(meant);
    }
    return known.stream()
        .filter(key -> unlikeness(typed, plain(key)) <= MAX_UNLIKENESS)
        .min(Comparator.comparingDouble(key -> unlikeness(typed, plain(key))));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Edits per letter. A part of a name is near it, as "noise" is to "noisepower". */
  private static double unlikeness(String typed, String key) {
    double edits = (double) distance(typed, key) / Math.max(typed.length(), key.length());
    boolean part =
        (typed.length() > 2 && key.contains(typed)) || (key.length() > 2 && typed.contains(key));
    return part ? edits * MAX_UNLIKENESS : edits;
  }

  /** The letters to add, drop, replace or swap with a neighbour (Damerau and Levenshtein). */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
