package wpcn.internal.chart;

import java.util.regex.Pattern;

/**
 * Subscripts, written as in {@code P_{max}}. They must pass through the chart library, which knows
 * only plain strings. A subscript's ends become a character without width, and the writer of each
 * format splits the string there.
 */
public final class Subscripts {
  /** A subscript's size, as a share of the text's. */
  static final float SIZE = 0.72f;

  /** How far a subscript is lowered, as a share of the text's size. */
  static final float DROP = 0.22f;

  private static final String EDGE = "\u200C";
  private static final Pattern MARKUP = Pattern.compile("_\\{([^{}]+)}");

  private Subscripts() {}

  /** For plain text: "Pmax". */
  public static String flatten(String text) {
    return MARKUP.matcher(text).replaceAll("$1");
  }

  /** For text that is already escaped for HTML or Markdown. */
  public static String toHtml(String text) {
    return MARKUP.matcher(text).replaceAll("<sub>$1</sub>");
  }

  static String encode(String label) {
    return MARKUP.matcher(printable(label)).replaceAll(EDGE + "$1" + EDGE);
  }

  /** The pieces of an encoded label. Those at odd positions are subscripts. */
  static String[] pieces(String encoded) {
    return encoded.split(EDGE, -1);
  }

  /** XML cannot hold control characters or lone surrogates, even escaped. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF" + EDGE + "]", " ");
  }
}
