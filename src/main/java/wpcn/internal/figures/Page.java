package wpcn.internal.figures;

import java.util.List;

/**
 * A document in one markup language. All that it is given is plain text, but for subscripts written
 * as in {@code P_{max}}.
 */
interface Page {
  /** The first line of every page, by which a later run knows that it may replace the file. */
  String MARK = "<!-- Written by wpcn figures; a new run replaces it. -->";

  void heading(int level, String text);

  void paragraph(String text);

  /** A list in which each entry is a lead in bold and the text after it. */
  void points(List<List<String>> entries);

  void command(String text);

  void table(TextTable table);

  void figure(Figure figure, String svg);

  String text();

  /** Such as "a, b and c". */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
