package wpcn.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;

/**
 * Builds maps, lists, strings, doubles and {@link JsonToken}s (true, false, null) from JSON text.
 * Jackson's own tree would add a quarter of a second to start-up, and its errors name no path.
 */
final class JsonTree {
  /** A problem nests six deep. */
  private static final int MAX_DEPTH = 32;

  /** Inner lists hold users, rows or entries, and objects a few keys: all far fewer than this. */
  private static final int MAX_MEMBERS = 65_536;

  /** What Jackson adds for programmers: its source marker, and features to enable. */
  private static final Pattern JARGON =
      Pattern.compile(
          " \\((start marker|for \\w+ starting) at .*|[:,] [Ee]nable .*| \\(not recognized .*"
              + "|: was expecting \\(JSON String.*|, from `.*`(?=\\))",
          Pattern.DOTALL);

  /** NaN is let through so that the reader of the field can refuse it by name. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  private final JsonParser parser;

  private JsonTree(JsonParser parser) {
    this.parser = parser;
  }

  /** {@return the one value that the text holds} */
  static Object parse(String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonTree(parser).whole(text.indexOf('\n') >= 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return an object's text under a key, if that comes before any fault in the JSON} */
  static @Nullable String peek(String text, String key) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        if (parser.nextToken() == JsonToken.VALUE_STRING && key.equals(parser.currentName())) {
          return parser.getText();
        }
        parser.skipChildren();
      }
      return null;
    } catch (IOException fault) {
      return null;
    }
  }

  private Object whole(boolean manyLines) throws IOException {
    Object value = null;
    try {
      if (parser.nextToken() == null) {
        throw new InputException("is empty");
      }
      value = value(0);
      if (parser.nextToken() != null) {
        throw trailing(parser.currentTokenLocation(), manyLines);
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
      if (value != null) {
        throw trailing(at, manyLines);
      }
      String cause = JARGON.matcher(e.getOriginalMessage()).replaceAll("");
      throw error(
          parser.getParsingContext(),
          "not valid JSON at " + place(at, manyLines) + ": " + Names.printable(cause));
    }
  }

  private Object value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw error(parser.getParsingContext(), "is nested more than " + MAX_DEPTH + " deep");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> list(depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      default -> parser.currentToken();
    };
  }

  private Map<String, Object> object(int depth) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    JsonStreamContext context = parser.getParsingContext();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (members.containsKey(key)) {
        throw error(context, "is given twice");
      }
      requireRoom(context, members.size());
      parser.nextToken();
      members.put(key, value(depth + 1));
    }
    return members;
  }

  private List<Object> list(int depth) throws IOException {
    List<Object> items = new ArrayList<>();
    JsonStreamContext context = parser.getParsingContext();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (depth > 0) {
        requireRoom(context, items.size());
      }
      items.add(value(depth + 1));
    }
    return items;
  }

  private static void requireRoom(JsonStreamContext container, int size) {
    if (size == MAX_MEMBERS) {
      throw error(container.getParent(), "has more than " + MAX_MEMBERS + " entries");
    }
  }

  private static InputException trailing(JsonLocation at, boolean manyLines) {
    return new InputException(
        "more text follows the JSON value, at "
            + place(at, manyLines)
            + "; a batch is a .jsonl file with one value on each line");
  }

  private static String place(JsonLocation at, boolean manyLines) {
    return (manyLines ? "line " + at.getLineNr() + ", " : "") + "column " + at.getColumnNr();
  }

  private static InputException error(JsonStreamContext context, String reason) {
    return JsonValue.error(path(context), reason);
  }

  private static String path(JsonStreamContext context) {
    if (context.inRoot()) {
      return "";
    }
    String parent = path(context.getParent());
    if (context.inArray()) {
      return context.hasCurrentIndex() ? parent + "[" + context.getCurrentIndex() + "]" : parent;
    }
    return context.hasCurrentName() ? JsonValue.child(parent, context.getCurrentName()) : parent;
  }
}
