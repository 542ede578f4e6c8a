package wpcn.internal.io.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import wpcn.internal.io.InputException;

/** Names as users write them, and users' text as messages show it. */
public final class Names {
  /** The characters in a problem's name. A NumPy file pads every name to the longest. */
  public static final int MAX_LENGTH = 1000;

  /** A message shows this much of a user's text. */
  private static final int SHOWN_LENGTH = 60;

  /** A message lists the known keys if there are no more than this. */
  private static final int LISTED_KEYS = 6;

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

  /** {@return whether a user's text names this constant, in either case} */
  public static boolean matches(Enum<?> constant, String text) {
    return of(constant).equalsIgnoreCase(text.strip().replace('_', '-'));
  }

  /** {@return the constant with this name, in either case} The error lists the choices. */
  public static <E extends Enum<E>> E parse(Class<E> type, String text) {
    for (E constant : type.getEnumConstants()) {
      if (matches(constant, text)) {
        return constant;
      }
    }
    throw new InputException(
        "must be one of " + String.join(", ", all(type)) + ", but is " + quote(text));
  }

  /** {@return the reason to give for an unknown key, which names a known one that is like it} */
  public static String unknownKey(String key, Collection<String> known) {
    String advice =
        NearestName.of(shorten(key), known)
            .map(name -> "the nearest known key is " + quote(name))
            .orElse(
                known.size() <= LISTED_KEYS
                    ? "the known keys are " + String.join(", ", known)
                    : "no known key is like it");
    return "unknown key " + quote(key) + "; " + advice;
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
    return text.codePoints().skip(SHOWN_LENGTH).findAny().isEmpty()
        ? text
        : text.substring(0, text.offsetByCodePoints(0, SHOWN_LENGTH)) + "...";
  }
}
