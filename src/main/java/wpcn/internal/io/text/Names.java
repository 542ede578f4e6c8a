package wpcn.internal.io.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wpcn.internal.io.InputException;

/** Names as users write them, and users' text as messages show it. */
public final class Names {
  /** The characters in a problem's name. A NumPy file pads every name to the longest. */
  public static final int MAX_LENGTH = 1000;

  /** A message shows this much of a user's text. */
  private static final int SHOWN_LENGTH = 60;

  /** The paper's symbols, which are no few edits from their keys; in lower case, without "_". */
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

  private Names() {}

  /**
   * {@return whether a name has more than {@link #MAX_LENGTH} characters, as Unicode counts them}
   */
  public static boolean isTooLong(String name) {
    return name.codePointCount(0, name.length()) > MAX_LENGTH;
  }

  /** {@return the constant's name in files and flags: MAX_SUM is "max-sum"} */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** {@return the names of all of an enum's constants} */
  public static List<String> all(Class<? extends Enum<?>> type) {
    return Arrays.stream(type.getEnumConstants()).map(Names::of).toList();
  }

  /** {@return the constant with this name, in either case} The error lists the choices. */
  public static <E extends Enum<E>> E parse(Class<E> type, String text) {
    String name = text.strip().replace('_', '-');
    for (E constant : type.getEnumConstants()) {
      if (of(constant).equalsIgnoreCase(name)) {
        return constant;
      }
    }
    throw new InputException(
        "must be one of " + String.join(", ", all(type)) + ", but is " + quote(text));
  }

  /** {@return the known name that is fewest edits away, ignoring case, or that a symbol means} */
  public static String nearest(String name, Collection<String> known) {
    String typed = shorten(name).toLowerCase(Locale.ROOT);
    String meant = KEY_OF_SYMBOL.get(typed.replace("_", ""));
    if (meant != null && known.contains(meant)) {
      return meant;
    }
    return known.stream()
        .min(Comparator.comparingDouble(key -> unlikeness(typed, key.toLowerCase(Locale.ROOT))))
        .orElseThrow();
  }

  /** {@return the reason to give for an unknown key, which names the nearest known one} */
  public static String unknownKey(String key, Collection<String> known) {
    return "unknown key " + quote(key) + "; the nearest known key is " + quote(nearest(key, known));
  }

  /** {@return a user's text for a message: quoted, shortened and printable} */
  public static String quote(String text) {
    return '"' + printable(shorten(text)) + '"';
  }

  /** {@return the text with what could steer a terminal, such as a line end, spelled out} */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (isHidden(c)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                shown.appendCodePoint(c);
              }
            });
    return shown.toString();
  }

  private static boolean isHidden(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR
        // The zero-width joiners are part of ordinary writing in several scripts.
        || (type == Character.FORMAT && c != 0x200c && c != 0x200d);
  }

  private static String shorten(String text) {
    return text.length() <= SHOWN_LENGTH ? text : text.substring(0, SHOWN_LENGTH) + "...";
  }

  /** Edits per letter, so that "noise" is nearer to "noisepower" than to "name". */
  private static double unlikeness(String typed, String key) {
    double edits = (double) distance(typed, key) / Math.max(typed.length(), key.length());
    boolean part = Math.min(typed.length(), key.length()) > 2;
    return part && (key.contains(typed) || typed.contains(key)) ? edits / 2 : edits;
  }

  /** Levenshtein's distance, one row at a time. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
