package wpcn.internal.io.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

class JsonMessagesTest {
  private static final String ANTENNA = "📡";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1, }              | not valid JSON at column 8: a trailing comma before the closing }
          {"u": {"a": 1,}}        | u: not valid JSON at column 14: a trailing comma before the closing }
          {"u": [[1, 2,], [3]]}   | u[0]: not valid JSON at column 13: a trailing comma before the closing ]
          {"u": [{"a": 1},]}      | u: not valid JSON at column 16: a trailing comma
          {"a": 1},               | a trailing comma follows the JSON value, at column 9
          {"a": 1} {}             | more text follows the JSON value, at column 10
          {"a": 1,, "b": 2}       | not valid JSON at column 9: two commas in a row
          {"a": 1 "b": 2}         | not valid JSON at column 9: a comma is missing
          {"u": [1 2]}            | u: not valid JSON at column 10: a comma is missing
          {"a": 1, b: 2}          | not valid JSON at column 10: Unexpected character ('b'
          {"a": 1, 'b': 2}        | not valid JSON at column 10: keys and texts go in plain double quotes
          {"a": 1, // why}        | not valid JSON at column 10: JSON has no comments
          {"u": {"a": 1           | u: not valid JSON at column 14: Unexpected end-of-input
          {"a": 1, "b": True}     | b: not valid JSON
          {"a": 1, "b": 'x'}      | b: not valid JSON at column 15: keys and texts
          {"a": 35dBm}            | a: not valid JSON at column 9
          {"a": "📡📡",}          | not valid JSON at column 11: a trailing comma
          """)
  void aSyntaxErrorIsBlamedOnItsOwnPlace(String text, String start) {
    assertTrue(fault(text).startsWith(start), fault(text));
  }

  @Test
  void aTrailingCommaIsFoundOnItsOwnLineOfALongText() {
    String text = "{\r\n" + "\r\n".repeat(40_000) + "  \"a\": 1,\r\n}";
    assertTrue(
        fault(text).startsWith("not valid JSON at line 40002, column 9: a trailing"), fault(text));
  }

  @ParameterizedTest
  @CsvSource({
    "remarks,",
    "comment,",
    "notes,",
    "date,",
    "author,",
    "id,",
    "circuitPower,",
    "'',",
    "default, defaults",
    "max_power, maxPower",
    "slto, slot",
    "noise, noisePower",
    "usr, users",
    "tau, tau0",
    "P_max, maxPower",
    "objectve, objective"
  })
  void onlyAKeyThatIsNearIsSuggested(String typed, String meant) {
    List<String> known =
        List.of("name", "objective", "maxPower", "noisePower", "slot", "tau0", "defaults", "users");
    String advice =
        meant == null ? "no known key is like it" : "the nearest known key is \"" + meant + '"';
    assertEquals("unknown key \"" + typed + "\"; " + advice, Names.unknownKey(typed, known));
  }

  @Test
  void aFewKnownKeysAreListed() {
    assertTrue(Names.unknownKey("abs", List.of("re", "im")).endsWith("the known keys are re, im"));
  }

  @Test
  void limitsCountCharacters() {
    String longest = ANTENNA.repeat(Names.MAX_LENGTH);
    assertFalse(Names.isTooLong(longest));
    assertTrue(Names.isTooLong(longest + "x"));
    assertEquals(longest, JsonDocument.of("", "{\"name\": \"" + longest + "\",}").salvageName());
    assertEquals("\"x" + ANTENNA.repeat(59) + "...\"", Names.quote("x" + longest));
  }

  private static String fault(String text) {
    return assertThrows(InputException.class, () -> JsonValue.parse(text)).reason();
  }
}
