package wpcn.internal.io.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.regex.Pattern;
import wpcn.internal.io.text.Names;

/**
 * Why a text is not JSON, in words for someone who typed it.
 *
 * @param offset where in the text the fault is
 * @param betweenMembers whether it lies between the members of a list or object, and in none
 */
record SyntaxFault(int offset, String cause, boolean betweenMembers) {
  /** What Jackson adds for programmers: its source marker, and features to enable. */
  private static final Pattern JARGON =
      Pattern.compile(
          " \\((start marker|for \\w+ starting) at .*|[:,] [Ee]nable .*| \\(not recognized .*"
              + "|: was expecting \\(JSON String.*|, from `.*`(?=\\))",
          Pattern.DOTALL);

  static SyntaxFault of(String text, JsonProcessingException e, JsonLocation location) {
    int at = (int) Math.max(0, Math.min(text.length(), location.getCharOffset()));
    String message = e.getOriginalMessage();
    if (at < text.length() && message.startsWith("Unexpected c")) {
      char found = text.charAt(at);
      int before = at - 1;
      while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
        before--;
      }
      boolean afterComma = before >= 0 && text.charAt(before) == ',';
      if (afterComma && (found == '}' || found == ']')) {
        return new SyntaxFault(
            before, "a trailing comma before the closing " + found + "; remove it", true);
      }
      if (afterComma && found == ',') {
        return new SyntaxFault(at, "two commas in a row; remove one", true);
      }
      if (found == '#' || text.startsWith("//", at) || text.startsWith("/*", at)) {
        return new SyntaxFault(at, "JSON has no comments; remove this one", true);
      }
      if (found == '\'' || found == '“' || found == '‘') {
        return new SyntaxFault(at, "keys and texts go in plain double quotes (\")", false);
      }
      if (message.contains("expecting comma") && "\"{[-0123456789".indexOf(found) >= 0) {
        return new SyntaxFault(at, "a comma is missing before this", true);
      }
    }
    return new SyntaxFault(at, Names.printable(JARGON.matcher(message).replaceAll("")), false);
  }

  /** {@return whether it is a unit or other word that follows a number, as in 35 dBm unquoted} */
  boolean touchesValue(String text) {
    String before = text.substring(0, offset).stripTrailing();
    return offset < text.length()
        && !before.isEmpty()
        && Character.isDigit(before.charAt(before.length() - 1))
        && "}]".indexOf(text.charAt(offset)) < 0;
  }

  /** {@return such as "line 3, column 14", in characters; a text of one line has no line} */
  static String place(String text, int offset) {
    int lineStart =
        Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
    String column = "column " + (text.codePointCount(lineStart, offset) + 1);
    return text.indexOf('\n') < 0 && lineStart == 0
        ? column
        : "line " + (text.substring(0, lineStart).lines().count() + 1) + ", " + column;
  }
}
